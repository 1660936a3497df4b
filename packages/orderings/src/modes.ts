import type { ImageShape, Random } from '@oade/core';

/**
 * SFARM's masking modes. Each reveals one region of an image in a uniformly random order, then the rest in the same
 * way. `random` has a single stage, as ARDM has (Hoogeboom et al., 2022).
 */
export const MASKING_MODES = [
  'random',
  'left-to-right',
  'right-to-left',
  'top-to-bottom',
  'bottom-to-top',
  'outside-in',
  'inside-out',
] as const;

export type MaskingMode = (typeof MASKING_MODES)[number];

const inFirstHalf = (at: number, side: number): boolean => at < Math.floor(side / 2);
const inMiddle = (at: number, side: number): boolean => Math.min(at, side - 1 - at) >= Math.round(side / 4);

/** 1 for each pixel that a mode reveals in its first stage. The inside is the middle half of each side. */
export function firstStage(mode: MaskingMode, { width, height }: Pick<ImageShape, 'width' | 'height'>): Uint8Array {
  return new Uint8Array(width * height).map((_, pixel) => {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const [left, top] = [inFirstHalf(x, width), inFirstHalf(y, height)];
    const inside = inMiddle(x, width) && inMiddle(y, height);
    const first: Record<MaskingMode, boolean> = {
      random: true,
      'left-to-right': left,
      'right-to-left': !left,
      'top-to-bottom': top,
      'bottom-to-top': !top,
      'outside-in': !inside,
      'inside-out': inside,
    };
    return Number(first[mode]);
  });
}

/** One moment of a mode's schedule. */
export interface Step {
  /** 1 for each element that has been revealed. */
  readonly shown: Uint8Array;
  /** Each element's chance of being the next. */
  readonly next: Float32Array;
}

/** Draws the state of a schedule after `count` elements. Those that are not `present` are never revealed. */
export function drawStep(first: Uint8Array, present: Uint8Array, count: number, random: Random): Step {
  const sizes = [0, 0];
  for (let j = 0; j < first.length; j++) sizes[1 - first[j]] += present[j];
  const stage = Number(count >= sizes[0]);
  let [left, wanted] = [sizes[stage], count - stage * sizes[0]];
  const chance = 1 / (left - wanted);
  const [shown, next] = [new Uint8Array(first.length), new Float32Array(first.length)];
  for (let j = 0; j < first.length; j++) {
    if (!present[j] || 1 - first[j] > stage) continue;
    if (1 - first[j] < stage) shown[j] = 1;
    // Selection sampling: taking each with chance wanted / left makes all subsets equally likely.
    else if (random.uniform() * left-- < wanted) [shown[j], wanted] = [1, wanted - 1];
    else next[j] = chance;
  }
  return { shown, next };
}

/** The index of the largest first stage that is wholly shown, or −1. A mask that holds one is in its second stage. */
export function completedStage(stages: readonly Uint8Array[], shown: ArrayLike<number>): number {
  let [best, most] = [-1, 0];
  for (const [index, first] of stages.entries()) {
    if (first.some((isFirst, j) => isFirst > shown[j])) continue;
    const size = first.reduce((total, isFirst) => total + isFirst, 0);
    if (size > most) [best, most] = [index, size];
  }
  return best;
}
