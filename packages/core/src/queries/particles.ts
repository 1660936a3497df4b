import type { CellDistribution } from '../distribution.js';
import { InputError } from '../errors.js';
import type { JobControl } from '../jobs/task.js';
import { clamp, normalizeLogs } from '../math.js';
import type { CellReader } from '../model.js';
import { watchedChunks, watchedItems, within } from '../progress.js';
import { Random } from '../random.js';
import { blankRows, type Rows, takeRows } from '../rows.js';
import type { Bound, NumberVariable } from '../schema.js';
import { loneBlankOf, readLoneBlanks, scoreCandidates } from './lone-blank.js';
import { type Component, groupBy, type Part } from './parts.js';
import { walk } from './walk.js';

export interface QueryOptions {
  /** 0 by default. */
  readonly seed?: number;
  /** Weighted draws for each row that has no exact answer. 256 by default. */
  readonly particles?: number;
  /** Ends the query within a moment. It then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told the share that is done, which rises to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** A query's options, checked and with their defaults. */
export interface Query extends QueryOptions {
  readonly seed: number;
  readonly particles: number;
}

export interface Accuracy {
  /** Whether any row's answer is an importance-sampling estimate. */
  readonly approximate: boolean;
  /** For each row, how many independent draws its estimate is worth; `Infinity` where the answer is exact. */
  readonly effectiveSampleSizes: Float64Array;
}

export interface Proposal extends JobControl {
  readonly particles: number;
  readonly bounds?: readonly Bound[];
  readonly temperature?: number;
  /** Keeps the distribution that each blank was drawn from, where no evidence came after it. */
  readonly keepDistributions?: boolean;
}

/** Weighted completions of one row. */
export interface Particles {
  readonly rows: Rows;
  readonly logWeights: Float64Array;
  distribution(particle: number, column: number): CellDistribution | undefined;
}

const MAX_CELLS = 1 << 20;

export function resolveQuery({ seed = 0, particles = 256, signal, onProgress }: QueryOptions): Query {
  signal?.throwIfAborted();
  if (!Number.isSafeInteger(seed)) throw new InputError(`The seed must be a whole number, not ${seed}.`);
  if (!Number.isInteger(particles) || particles < 1)
    throw new InputError(`particles must be 1 or more, not ${particles}.`);
  return { seed, particles, signal, onProgress };
}

export const exactSizes = (count: number): Float64Array => new Float64Array(count).fill(Infinity);

export const accuracyOf = (effectiveSampleSizes: Float64Array): Accuracy => ({
  approximate: effectiveSampleSizes.some(Number.isFinite),
  effectiveSampleSizes,
});

/** 1 / Σw², for normalised weights. */
export const effectiveSize = (logWeights: Float64Array): number =>
  1 / normalizeLogs(logWeights).reduce((total, weight) => total + weight * weight, 0);

/** Throws if every particle has a weight of 0, as nothing can then be said of the row's blanks. */
export function checkPossible({ logWeights }: Particles): void {
  if (!logWeights.some(Number.isFinite)) throw new InputError('The model finds these conditions impossible together.');
}

/** A stream named by a row's contents, so that its answer is the same in any batch. */
export function randomForRow({ width, values }: Rows, row: number, seed: number): Random {
  const cells = values
    .slice(row * width, (row + 1) * width)
    .map((value) => (Number.isNaN(value) ? Infinity : value + 0));
  return new Random(seed, ...new Uint32Array(cells.buffer));
}

/** Whether some evidence comes after a blank, in the order of some component. */
export function hasLateEvidence({ components }: Part, { width, values }: Rows, row: number): boolean {
  const cells = values.subarray(row * width, (row + 1) * width);
  if (!cells.includes(Number.NaN) || cells.every(Number.isNaN)) return false;
  return components.some(({ order }) =>
    order.some((column, d) => d > 0 && !Number.isNaN(cells[column]) && Number.isNaN(cells[order[d - 1]])),
  );
}

function drawWithin(
  cell: CellDistribution,
  { step }: NumberVariable,
  { low, high }: Bound,
  random: Random,
): [value: number, mass: number] {
  const below = cell.cdf(low - step / 2);
  const mass = Math.max(0, cell.cdf(high) - below);
  return [clamp(cell.quantile(below + random.uniform() * mass), low, high), mass];
}

async function propose(part: Part, rows: Rows, randoms: readonly Random[], proposal: Proposal): Promise<Particles[]> {
  const { particles, bounds = [], temperature, keepDistributions } = proposal;
  const { width } = rows;
  const total = rows.count * particles;
  const sourceOf = (particle: number): number => Math.floor(particle / particles);
  const streams = Array.from({ length: total }, (_, p) => (particles === 1 ? randoms[p] : randoms[sourceOf(p)].fork()));
  const shares = part.components.map(({ share }) => share);
  const completed = blankRows(total, width);
  const logWeights = new Float64Array(total);
  const kept = new Map<number, CellDistribution>();
  const boundOf = new Map(bounds.map((bound) => [bound.column, bound]));

  async function drawLoneBlanks(component: Component, members: readonly number[], control: JobControl): Promise<void> {
    const bySource = groupBy(members.length, rows.count, (i) => sourceOf(members[i])).filter(({ length }) => length);
    const sets = bySource.map((places) => places.map((i) => members[i]));
    const sources = sets.map(([first]) => sourceOf(first));
    const some = takeRows(rows, sources);
    const cells = await readLoneBlanks(component, some, within(control, 0, 0.1));
    const isLast = (i: number): boolean => blanks[sources[i]] === component.order[width - 1];
    const draws = sets.map((set, i) => set.map((particle) => cells[i].draw(streams[particle])));
    // With no evidence after it, every draw has the same weight.
    const scored = draws.map((values, i) => (isLast(i) ? values.slice(0, 1) : values));
    const scores = await scoreCandidates(component, some, scored, within(control, 0.1, 1));
    for (const [i, set] of sets.entries()) {
      const weights = scores[i].map((score, k) => score - cells[i].logProb(scored[i][k]));
      for (const [k, particle] of set.entries()) {
        const at = particle * width + blanks[sources[i]];
        completed.values.set(some.values.subarray(i * width, (i + 1) * width), particle * width);
        completed.values[at] = draws[i][k];
        logWeights[particle] = weights[isLast(i) ? 0 : k];
        if (keepDistributions && isLast(i)) kept.set(at, cells[i]);
      }
    }
  }

  const sharesWork = !part.anyOrder && particles > 1 && bounds.length === 0 && (temperature ?? 1) === 1;
  const blanks = randoms.map((_, row) => (sharesWork ? loneBlankOf(rows, row) : -1));
  // Each component has two groups, of which the second is for rows with one blank.
  const groups = groupBy(
    total,
    2 * shares.length,
    (p) => 2 * streams[p].pick(shares) + Number(blanks[sourceOf(p)] >= 0),
  );
  for (const [members, control, g] of watchedItems(groups, proposal, ({ length }) => length)) {
    if (members.length === 0) continue;
    const component = part.components[g >> 1];
    if (g % 2 === 1) {
      await drawLoneBlanks(component, members, control);
      continue;
    }
    const { variables } = component.model.schema;
    // Bounded cells are evidence too, so they go first where the model allows it.
    const order = part.anyOrder ? Int32Array.from(new Set([...boundOf.keys(), ...component.order])) : component.order;
    const copies = takeRows(rows, members.map(sourceOf));
    const afterEvidence = keepDistributions
      ? members.map(
          (_, i) =>
            new Set(order.subarray(order.findLastIndex((j) => !Number.isNaN(copies.values[i * width + j])) + 1)),
        )
      : undefined;
    const fill = (read: CellReader, place: number, i: number, column: number): number => {
      const [cell, particle, bound] = [read(place, column, temperature), members[i], boundOf.get(column)];
      if (afterEvidence?.[i].has(column)) kept.set(particle * width + column, cell);
      if (!bound) return cell.draw(streams[particle]);
      const [value, mass] = drawWithin(cell, variables[column] as NumberVariable, bound, streams[particle]);
      logWeights[particle] += Math.log(mass);
      return value;
    };
    const evidence = await walk({ ...component, order }, copies, { shown: () => part.anyOrder, fill, bounds }, control);
    members.forEach((particle, i) => {
      logWeights[particle] += evidence[i];
      completed.values.set(copies.values.subarray(i * width, (i + 1) * width), particle * width);
    });
  }
  return randoms.map((_, row) => {
    const [first, end] = [row * particles, (row + 1) * particles];
    return {
      rows: { count: particles, width, values: completed.values.subarray(first * width, end * width) },
      logWeights: logWeights.subarray(first, end),
      distribution: (particle, column) => kept.get((first + particle) * width + column),
    };
  });
}

/**
 * Sequential importance sampling. Each particle picks a component, draws the blanks in its order, and is weighted
 * by the probability of the evidence that it meets on the way. `use` gets the particles of each row in `indices`.
 */
export async function forEachParticleSet(
  part: Part,
  rows: Rows,
  indices: readonly number[],
  randomOf: (row: number) => Random,
  proposal: Proposal,
  use: (row: number, drawn: Particles) => void,
): Promise<void> {
  const chunk = Math.ceil(MAX_CELLS / (proposal.particles * Math.max(rows.width, 32)));
  for (const [start, end, control] of watchedChunks(indices.length, chunk, proposal)) {
    const some = indices.slice(start, end);
    const particleSets = await propose(part, takeRows(rows, some), some.map(randomOf), control);
    for (const [i, drawn] of particleSets.entries()) use(some[i], drawn);
  }
}
