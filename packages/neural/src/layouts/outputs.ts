import { type CellReader, InputError, type Rows } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import type { Head } from '@oade/heads';
import { outlineRows } from '@oade/heads/internal';
import { concat, constant, mul, neg, reshape, slice, sub, type Tensor } from '@oade/tensor';
import type { Columns } from './columns.js';

/** Columns with heads of one kind. Their parameters are the rows start … of the output, as [head size, columns]. */
export interface Group {
  readonly columns: readonly number[];
  readonly headSize: number;
  readonly start: number;
}

/** How a network's output, a matrix [size, N], describes the cells of N rows. */
export interface OutputLayout {
  readonly size: number;
  readonly targetSize: number;
  readonly groups: readonly Group[];
  /** The columns in the order of the groups. */
  readonly grouped: readonly number[];
  /** Each column's head. */
  readonly heads: readonly Head[];
  /** The column that each output describes. */
  readonly owners: Int32Array;
  /** The size of the largest head. */
  readonly widest: number;
  /** The outputs that describe a column, repeated up to the length `widest`. */
  outputsOf(column: number): Float32Array;
  initialBias(rows: Rows): Float32Array;
  /** [targetSize, N]. */
  encodeTargets(batch: Columns): Float32Array;
  /**
   * Each cell's −log p, plus `meanWeight` times a number's squared error: [..., columns, N], with the columns as in
   * `grouped`.
   */
  costs(parameters: Tensor, targets: Tensor, meanWeight?: number): Tensor;
  /** The same for one group, from its own part of the output and all of the targets. */
  groupCosts(group: Group, parameters: Tensor, targets: Tensor): Tensor;
  /** Reads a whole output. */
  reader(parameters: Float32Array): CellReader;
  /** Reads only the outputs that `outputsOf` names for one column. */
  columnReader(parameters: Float32Array): CellReader;
}

/** Splits the columns, by the kinds of their heads, into groups. */
export type Grouping = (kinds: readonly string[]) => number[][];

export const byKind: Grouping = (kinds) =>
  [...new Set(kinds)].map((kind) => range(kinds.length).filter((column) => kinds[column] === kind));

function costsOfKind(heads: readonly Head[], parameters: Tensor, targets: Tensor, meanWeight: number): Tensor {
  const [leading, count, [first]] = [targets.shape.slice(0, -2), targets.shape.at(-1) as number, heads];
  const byCell = (x: Tensor): Tensor => reshape(x, [...leading, -1, heads.length, count]);
  const facts = first.constants.flatMap((_, c) => heads.map((head) => head.constants[c]));
  const constants = facts.length > 0 ? constant(facts, [first.constants.length, heads.length, 1]) : undefined;
  const { logProb, squaredError } = first.score(byCell(parameters), byCell(targets), constants);
  const cost = squaredError && meanWeight > 0 ? sub(mul(squaredError, meanWeight), logProb) : neg(logProb);
  return reshape(cost, [...leading, heads.length, count]);
}

export function outputLayout(heads: readonly Head[], grouping = byKind): OutputLayout {
  // For each column: its first output and target, and the distance from each to the next.
  const places: { output: number; target: number; stride: number }[] = [];
  let size = 0;
  let targetSize = 0;
  const groups = grouping(heads.map(({ kind }) => kind)).map((columns): Group => {
    const [head, start, stride] = [heads[columns[0]], size, columns.length];
    if (columns.some((column) => heads[column].size !== head.size || heads[column].targetSize !== head.targetSize)) {
      throw new InputError(`Heads of the kind "${head.kind}" differ in size. Give each size a kind of its own.`);
    }
    for (const [i, column] of columns.entries()) places[column] = { output: size + i, target: targetSize + i, stride };
    size += head.size * stride;
    targetSize += head.targetSize * stride;
    return { columns, headSize: head.size, start };
  });
  function groupCosts({ columns }: Group, parameters: Tensor, targets: Tensor, meanWeight = 0): Tensor {
    const ofGroup = slice(targets, -2, places[columns[0]].target, heads[columns[0]].targetSize * columns.length);
    return costsOfKind(
      columns.map((column) => heads[column]),
      parameters,
      ofGroup,
      meanWeight,
    );
  }
  const outputOf = (column: number, p: number): number => places[column].output + p * places[column].stride;
  const widest = heads.reduce((most, head) => Math.max(most, head.size), 0);
  const owners = new Int32Array(size);
  for (const [j, head] of heads.entries()) for (let p = 0; p < head.size; p++) owners[outputOf(j, p)] = j;

  return {
    size,
    targetSize,
    groups,
    grouped: groups.flatMap(({ columns }) => columns),
    heads,
    owners,
    widest,
    outputsOf: (column) => Float32Array.from({ length: widest }, (_, p) => outputOf(column, p % heads[column].size)),
    initialBias(rows: Rows): Float32Array {
      const bias = new Float32Array(size);
      const some = size > 0 ? outlineRows(rows) : rows;
      for (const [j, head] of heads.entries()) {
        for (const [p, value] of head.initialBias(columnOf(some, j)).entries()) bias[outputOf(j, p)] = value;
      }
      return bias;
    },
    encodeTargets(batch: Columns): Float32Array {
      const count = batch[0].length;
      const targets = new Float32Array(targetSize * count);
      for (const [j, { target, stride }] of places.entries()) {
        heads[j].writeTargets(batch[j], targets, target * count, stride * count);
      }
      return targets;
    },
    costs(parameters, targets, meanWeight = 0): Tensor {
      const costs = groups.map((group) => {
        const part = slice(parameters, -2, group.start, group.headSize * group.columns.length);
        return groupCosts(group, part, targets, meanWeight);
      });
      return concat(costs, -2);
    },
    groupCosts,
    reader(data: Float32Array): CellReader {
      const count = data.length / size;
      return (row, column, temperature = 1) => {
        const { output, stride } = places[column];
        return heads[column].distribution({ data, start: output * count + row, stride: stride * count }, temperature);
      };
    },
    columnReader(data: Float32Array): CellReader {
      const stride = data.length / widest;
      return (row, column, temperature = 1) => heads[column].distribution({ data, start: row, stride }, temperature);
    },
  };
}

/** The log-probability of each complete row, from a reader of every cell given those before it. */
export function sumLogProbs(read: CellReader, { count, width, values }: Rows): Float64Array {
  const totals = new Float64Array(count);
  for (let j = 0; j < width; j++)
    for (let i = 0; i < count; i++) totals[i] += read(i, j).logProb(values[i * width + j]);
  return totals;
}
