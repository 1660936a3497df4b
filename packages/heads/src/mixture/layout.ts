import type { Head } from '../head.js';
import type { Kernel } from '../kernels/host.js';
import type { Scale } from '../scale/scale.js';

export interface MixtureShape {
  readonly kernel: Kernel;
  readonly components: number;
  /** Room for point masses. Columns with fewer leave some unused, and can then share a graph. */
  readonly atomSlots: number;
}

export interface MixtureHead extends Head {
  readonly scale: Scale;
  readonly shape: MixtureShape;
}

type Block = 'logits' | 'atomLogits' | 'locations' | 'logScales' | 'shift' | 'end';

/** Where each block of parameters starts: K logits, A of the point masses, K locations, K log-scales, and their shift. */
export function mixtureLayout({ components: K, atomSlots: A }: MixtureShape): Record<Block, number> {
  return { logits: 0, atomLogits: K, locations: K + A, logScales: 2 * K + A, shift: 3 * K + A, end: 3 * K + A + 1 };
}
