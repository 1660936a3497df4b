import { InputError } from '../errors.js';
import { normalizeLogs } from '../math.js';
import type { Model } from '../model.js';
import { finished, watchedChunks, watchedItems } from '../progress.js';
import { Random } from '../random.js';
import { blankRows, checkRows, type Rows, rowOf } from '../rows.js';
import { type Bound, checkColumns, type Schema } from '../schema.js';
import type { Completion } from './impute.js';
import {
  accuracyOf,
  checkPossible,
  effectiveSize,
  exactSizes,
  forEachParticleSet,
  hasLateEvidence,
  type Query,
  type QueryOptions,
  resolveQuery,
} from './particles.js';
import { groupBy, type Part, partsOf } from './parts.js';

export interface SampleOptions extends QueryOptions {
  /** Ranges that the drawn numbers must lie in. */
  readonly bounds?: readonly Bound[];
  /** Below 1, draws are more typical and less varied. */
  readonly temperature?: number;
  /** The position of the first row in a longer run. Drawing in chunks then gives the same rows as drawing at once. */
  readonly firstRow?: number;
}

// Enough to fill the batches of every member and order, and few enough to start their random streams in a moment.
const ROWS_AT_ONCE = 1 << 16;

function isBlank({ width, values }: Rows, row: number): boolean {
  for (let at = row * width; at < (row + 1) * width; at++) if (!Number.isNaN(values[at])) return false;
  return true;
}

/** One bound for each column, with its ends on the column's grid. */
export function tighten(schema: Schema, bounds: readonly Bound[]): Bound[] {
  return checkColumns(schema, [...new Set(bounds.map(({ column }) => column))]).map((column) => {
    const variable = schema.variables[column];
    if (variable.type !== 'number') throw new InputError(`"${variable.name}" holds categories, which have no ranges.`);
    const { min, max, step } = variable;
    const ofColumn = bounds.filter((bound) => bound.column === column);
    let low = Math.max(...ofColumn.map((bound) => bound.low));
    let high = Math.min(...ofColumn.map((bound) => bound.high));
    if (step > 0) {
      low = min + Math.ceil((Math.max(low, min) - min) / step - 1e-6) * step;
      high = min + Math.floor((Math.min(high, max) - min) / step + 1e-6) * step;
    }
    if (!(low <= high))
      throw new InputError(`No value of "${variable.name}" that the model knows meets the condition.`);
    return { column, low, high };
  });
}

/** The rows, with their blanks replaced by one joint draw each, given their other cells. */
export async function complete(model: Model, rows: Rows, options: SampleOptions = {}): Promise<Completion> {
  checkRows(model.schema, rows);
  const query = resolveQuery(options);
  const { temperature = 1, firstRow = 0 } = options;
  if (!(temperature > 0 && temperature < Infinity))
    throw new InputError(`The temperature must be above 0, not ${temperature}.`);
  const bounds = tighten(model.schema, options.bounds ?? []);
  const parts = partsOf(model);
  const shares = parts.map(({ share }) => share);
  const completed = blankRows(rows.count, rows.width);
  const sizes = exactSizes(rows.count);

  async function drawFrom(
    part: Part,
    members: readonly number[],
    randomOf: (row: number) => Random,
    control: Query,
  ): Promise<void> {
    const isExact = (row: number): boolean => {
      if (!rowOf(rows, row).includes(Number.NaN)) return true;
      if (part.anyOrder) return bounds.length <= 1;
      if (bounds.length > 0) return false;
      return isBlank(rows, row) || (part.components.length === 1 && !hasLateEvidence(part, rows, row));
    };
    const [approximate, direct] = groupBy(members.length, 2, (k) => Number(isExact(members[k])));
    const kinds = [true, false].map((exact) => ({
      exact,
      particles: exact ? 1 : query.particles,
      indices: (exact ? direct : approximate).map((k) => members[k]),
    }));
    for (const [{ exact, particles, indices }, ofKind] of watchedItems(
      kinds,
      control,
      (kind) => kind.particles * kind.indices.length,
    )) {
      await forEachParticleSet(
        part,
        rows,
        indices,
        randomOf,
        { ...ofKind, particles, bounds, temperature },
        (row, drawn) => {
          checkPossible(drawn);
          const chosen = exact ? 0 : randomOf(row).pick(normalizeLogs(drawn.logWeights));
          completed.values.set(rowOf(drawn.rows, chosen), row * rows.width);
          if (!exact) sizes[row] = effectiveSize(drawn.logWeights);
        },
      );
    }
  }

  for (const [start, end, control] of watchedChunks(rows.count, ROWS_AT_ONCE, query)) {
    const randoms = Array.from({ length: end - start }, (_, i) => new Random(query.seed, firstRow + start + i));
    const groups = groupBy(end - start, parts.length, (i) => randoms[i].pick(shares));
    for (const [members, ofPart, k] of watchedItems(groups, control, ({ length }) => length)) {
      const indices = members.map((i) => start + i);
      await drawFrom(parts[k], indices, (row) => randoms[row - start], ofPart);
    }
  }
  return finished(options, { rows: completed, ...accuracyOf(sizes) });
}
