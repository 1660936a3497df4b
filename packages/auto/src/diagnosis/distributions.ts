import type { NumberVariable, Rows, Schema } from '@oade/core';
import { clamp, columnOf, ordinaryCells, ordinaryPart, range, snapToGrid } from '@oade/core/internal';
import { categoryLabels, decodeValue, type Encoding, schemaOf } from '@oade/tables';
import { spread } from '../held-out.js';
import type { Links } from './links.js';

const BINS = 20;
const TAIL = 0.01;
const LABELS = 7;
const PAIRS = { most: 3, points: 300, leastStrength: 0.1, leastValues: 12 };

type Sides<T> = Readonly<Record<'real' | 'synthetic', T>>;

/** The share of the real and of the synthetic values in each bin of a column. */
export type Distribution = Sides<readonly number[]> & {
  readonly name: string;
  /** The share that the two have in common: 1 if they are the same. */
  readonly overlap: number;
} & (
    | {
        /** The outer bins also hold whatever lies beyond them. */
        readonly edges: readonly number[];
        /** For dates: the middles of the outer bins, as the column spells them. */
        readonly ends?: readonly [first: string, last: string];
      }
    | {
        /** A bin past the last label holds all other values. */
        readonly labels: readonly string[];
      }
  );

/** Some real and synthetic rows, in two number columns that are closely linked. */
export interface Pair extends Sides<readonly (readonly [number, number])[]> {
  readonly names: readonly [string, string];
}

const ordinaryOf = (schema: Schema, rows: Rows, column: number): Float64Array =>
  ordinaryCells(schema.variables[column], columnOf(rows, column));

const knownOf = (schema: Schema, rows: Rows, column: number): Float64Array =>
  ordinaryOf(schema, rows, column).filter((value) => !Number.isNaN(value));

function compare(values: Sides<Float64Array>, bins: number, binOf: (value: number) => number) {
  const [real, synthetic] = [values.real, values.synthetic].map((own) => {
    const shares = range(bins).map(() => 0);
    for (const value of own) shares[clamp(binOf(value), 0, bins - 1)] += 1 / own.length;
    return shares;
  });
  return { real, synthetic, overlap: real.reduce((total, share, bin) => total + Math.min(share, synthetic[bin]), 0) };
}

/** Equal bins of whole steps, so that none holds more points of the grid than another. */
function edgesOf(variable: NumberVariable, real: Float64Array): number[] {
  const sorted = real.toSorted();
  const endsAt = (tail: number): number[] =>
    [tail, 1 - tail].map((share) => snapToGrid(variable, sorted[Math.round(share * (sorted.length - 1))]));
  const inner = endsAt(TAIL);
  const [low, high] = inner[0] < inner[1] ? inner : endsAt(0);
  const step = variable.step || (high - low) / BINS || 1;
  const points = Math.round(high / step - low / step) + 1;
  const perBin = Math.ceil(points / BINS);
  return range(Math.ceil(points / perBin) + 1).map((bin) => low + (bin * perBin - 0.5) * step);
}

/** The bins span the real values, or with `spansBoth` all of them. */
export function compareColumns(encoding: Encoding, rows: Sides<Rows>, spansBoth = false): Distribution[] {
  const schema = schemaOf(encoding);
  const dates = new Set(encoding.columns.filter(({ kind }) => kind === 'date').map(({ name }) => name));
  return schema.variables.flatMap((variable, column): Distribution | [] => {
    const { name } = variable;
    const values = { real: knownOf(schema, rows.real, column), synthetic: knownOf(schema, rows.synthetic, column) };
    if (values.real.length === 0) return [];
    if (variable.type === 'category') {
      const all = categoryLabels(encoding, column);
      const own = all.filter(({ share }) => share === 1).slice(0, all.length > LABELS + 1 ? LABELS : undefined);
      const bins = own.length + Number(own.length < all.length);
      return { name, labels: own.map(({ label }) => label), ...compare(values, bins, (level) => level) };
    }
    const edges = edgesOf(variable, spansBoth ? Float64Array.from([...values.real, ...values.synthetic]) : values.real);
    const width = edges[1] - edges[0];
    if (!(width > 0) || !edges.every(Number.isFinite)) return [];
    const spelled = (value: number): string =>
      String(decodeValue(encoding, column, spansBoth ? value : Math.min(value, ordinaryPart(variable).max)));
    const ends = dates.has(name)
      ? ([spelled(edges[0] + width / 2), spelled(edges[edges.length - 1] - width / 2)] as const)
      : undefined;
    return {
      name,
      edges,
      ends,
      ...compare(values, edges.length - 1, (value) => Math.floor((value - edges[0]) / width)),
    };
  });
}

/** Some points of two columns, if the real rows have any. */
export function pairOf(schema: Schema, rows: Sides<Rows>, [a, b]: readonly [number, number]): Pair[] {
  const [real, synthetic] = [rows.real, rows.synthetic].map((own) => {
    const [xs, ys] = [a, b].map((column) => ordinaryOf(schema, own, column));
    const complete = range(own.count).filter((row) => !Number.isNaN(xs[row] + ys[row]));
    return spread(complete, PAIRS.points).map((row) => [xs[row], ys[row]] as const);
  });
  const names = [schema.variables[a].name, schema.variables[b].name] as const;
  return real.length > 0 ? [{ names, real, synthetic: synthetic.slice(0, real.length) }] : [];
}

/** The most closely linked pairs of numbers. No column is in two. */
export function comparePairs(encoding: Encoding, rows: Sides<Rows>, { names, strengths }: Links): Pair[] {
  const schema = schemaOf(encoding);
  const indices = names.map((name) => schema.variables.findIndex((variable) => variable.name === name));
  const isNumber = (a: number): boolean =>
    encoding.columns.some(({ name, kind }) => name === names[a] && kind === 'number');
  const free = new Set(
    range(names.length).filter(
      (a) => isNumber(a) && new Set(knownOf(schema, rows.real, indices[a])).size >= PAIRS.leastValues,
    ),
  );
  const ranked = [...free]
    .flatMap((a) => [...free].filter((b) => a < b && strengths[a][b] >= PAIRS.leastStrength).map((b) => [a, b]))
    .sort(([a, b], [c, d]) => strengths[c][d] - strengths[a][b]);
  const pairs: Pair[] = [];
  for (const [a, b] of ranked) {
    if (!free.has(a) || !free.has(b) || pairs.length === PAIRS.most) continue;
    for (const used of [a, b]) free.delete(used);
    pairs.push(...pairOf(schema, rows, [indices[a], indices[b]]));
  }
  return pairs;
}
