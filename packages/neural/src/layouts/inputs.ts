import type { NumberVariable, Schema, Variable } from '@oade/core';
import { clamp, ORDINARY, ordinaryCells, ordinaryPart, range, stateCount, stateReader } from '@oade/core/internal';
import { type Profile, type Profiles, Scale } from '@oade/heads';
import type { Columns } from './columns.js';

/** How one column looks to a network. All features of a hidden cell are 0. */
export interface ColumnFeatures {
  readonly size: number;
  /** The features are 1 for each of these codes, or else those of a number on this scale; then 1 for each of these
   * grid indices; then 1 for each of this column's states; and then any mask. */
  readonly codes?: readonly number[];
  readonly scale?: Scale;
  readonly atoms?: readonly number[];
  readonly withStates?: NumberVariable;
  readonly maskLevel?: number;
  /** Weights whose product with the features is 1 when the cell is shown, if the features tell. */
  readonly counter?: readonly number[];
  /** Writes feature f of cell i to start + f · cells.length + i, in an array of zeros. */
  write(cells: Float64Array, features: Float32Array, start: number): void;
}

/** How rows look to a network: a matrix [size, N]. */
export interface InputLayout {
  readonly size: number;
  readonly columns: readonly ColumnFeatures[];
  /** The most features that a column has. */
  readonly widest: number;
  /** The first feature of each column. */
  readonly starts: Int32Array;
  /** The column that each feature describes. */
  readonly owners: Int32Array;
  /** In a masked layout, the weights whose product with a row's features is the number of its shown cells. */
  readonly counter: Float32Array;
  encode(batch: Columns): Float32Array;
}

export const MAX_Z = 5;
const MAX_MASK_LENGTH = 6;

function oneHot(levels: number): ColumnFeatures {
  return {
    size: levels,
    codes: range(levels),
    counter: Array(levels).fill(1),
    write(cells, features, start): void {
      for (let i = 0; i < cells.length; i++) if (cells[i] >= 0) features[start + cells[i] * cells.length + i] = 1;
    },
  };
}

const bit: ColumnFeatures = {
  size: 1,
  codes: [1],
  write(cells, features, start): void {
    for (let i = 0; i < cells.length; i++) features[start + i] = cells[i] | 0;
  },
};

/** A clipped z-score; and, given knots, the normal score of the rank and a ramp from each knot to the next. */
function numberFeatures(scale: Scale): ColumnFeatures {
  const { knots, scores } = scale.profile;
  return {
    size: 1 + (knots.length > 1 ? knots.length : 0),
    scale,
    write(cells, features, start): void {
      const count = cells.length;
      for (let i = 0; i < count; i++) {
        const value = cells[i];
        if (Number.isNaN(value)) continue;
        features[start + i] = clamp(scale.toStandard(value), -MAX_Z, MAX_Z);
        if (knots.length < 2) continue;
        let score = scores[0];
        for (let k = 1; k < knots.length; k++) {
          let ramp = 1;
          if (value < knots[k]) ramp = value > knots[k - 1] ? (value - knots[k - 1]) / (knots[k] - knots[k - 1]) : 0;
          features[start + (k + 1) * count + i] = ramp - 0.5;
          score += ramp * (scores[k] - scores[k - 1]);
        }
        features[start + count + i] = score;
      }
    },
  };
}

/** Adds a feature for each often repeated value. Such a value may name something, as an engine's size names an engine. */
function withAtoms(inner: ColumnFeatures, scale: Scale): ColumnFeatures {
  const atoms = scale.profile.atoms.map((value) => scale.gridIndex(value));
  const places = new Map(atoms.map((index, atom) => [index, inner.size + atom]));
  return {
    ...inner,
    size: inner.size + atoms.length,
    atoms,
    write(cells, features, start): void {
      inner.write(cells, features, start);
      for (let i = 0; i < cells.length; i++) {
        const place = Number.isNaN(cells[i]) ? undefined : places.get(scale.gridIndex(cells[i]));
        if (place !== undefined) features[start + place * cells.length + i] = 1;
      }
    },
  };
}

/** Adds a feature for each state. The number's own features are then 0, as if it were hidden. */
function withStates(inner: ColumnFeatures, variable: NumberVariable): ColumnFeatures {
  const stateOf = stateReader(variable);
  return {
    ...inner,
    size: inner.size + stateCount(variable),
    withStates: variable,
    write(cells, features, start): void {
      inner.write(ordinaryCells(variable, cells), features, start);
      for (let i = 0; i < cells.length; i++) {
        const state = stateOf(cells[i]);
        if (state !== ORDINARY) features[start + (inner.size + state) * cells.length + i] = 1;
      }
    },
  };
}

/** Where a column's features for its states stand among its features. */
export function stateFeatures({ size, withStates, maskLevel }: ColumnFeatures): number[] {
  const count = withStates ? stateCount(withStates) : 0;
  return range(count).map((state) => size - (maskLevel ? 1 : 0) - count + state);
}

/** Adds a feature that is `level` where the cell is shown, which tells a 0 from a hidden cell. */
function withMask(inner: ColumnFeatures, level: number): ColumnFeatures {
  return {
    ...inner,
    size: inner.size + 1,
    maskLevel: level,
    counter: [...Array(inner.size).fill(0), 1 / level],
    write(cells, features, start): void {
      inner.write(cells, features, start);
      const mask = start + inner.size * cells.length;
      for (let i = 0; i < cells.length; i++) features[mask + i] = Number.isNaN(cells[i]) ? 0 : level;
    },
  };
}

function featuresOf(variable: Variable, profile: Profile | null, maskLevel: number, atoms = false): ColumnFeatures {
  if (variable.type === 'category' && variable.levels !== 2) return oneHot(variable.levels);
  let features =
    variable.type === 'number' && profile ? numberFeatures(new Scale(ordinaryPart(variable), profile)) : bit;
  if (atoms && features.scale?.profile.atoms.length) features = withAtoms(features, features.scale);
  if (variable.type === 'number' && variable.states) features = withStates(features, variable);
  return maskLevel > 0 ? withMask(features, maskLevel) : features;
}

export interface InputOptions {
  /** Whether the network is told which cells are shown. */
  readonly masked: boolean;
  /** Whether a number's often repeated values get features of their own. */
  readonly atoms?: boolean;
  /** The order in which the columns' features follow one another. */
  readonly order?: Iterable<number>;
}

export function inputLayout({ variables }: Schema, profiles: Profiles, options: InputOptions): InputLayout {
  // The mask features rise and fall together. Unless their length is bounded, they swamp the rest in a wide table.
  const maskLevel = options.masked ? Math.min(1, MAX_MASK_LENGTH / Math.sqrt(variables.length)) : 0;
  const columns = variables.map((variable, j) => featuresOf(variable, profiles[j], maskLevel, options.atoms));
  const starts = new Int32Array(columns.length);
  const owners: number[] = [];
  for (const column of options.order ?? columns.keys()) {
    starts[column] = owners.length;
    for (let f = 0; f < columns[column].size; f++) owners.push(column);
  }
  return {
    size: owners.length,
    columns,
    widest: columns.reduce((most, { size }) => Math.max(most, size), 0),
    starts,
    owners: Int32Array.from(owners),
    counter: Float32Array.from(owners, (column, f) => columns[column].counter?.[f - starts[column]] ?? 0),
    encode(batch: Columns): Float32Array {
      const count = batch[0].length;
      const features = new Float32Array(owners.length * count);
      for (const [j, column] of columns.entries()) column.write(batch[j], features, starts[j] * count);
      return features;
    },
  };
}
