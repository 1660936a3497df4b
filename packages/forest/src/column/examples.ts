import type { Random, Rows } from '@oade/core';
import { clamp, momentsOf, ownWidth, range, startsOf } from '@oade/core/internal';
import type { Completer, Examples } from '@oade/trees/internal';
import type { Layout } from '../layout.js';
import type { ForestOptions } from '../options.js';
import { LEAST_CELLS, levelSums } from './level-sums.js';
import { classesOf, type LevelSums, Target } from './target.js';

/** The table that every column is fitted to. */
export interface Training {
  readonly layout: Layout;
  readonly rows: Rows;
  readonly terms: Float64Array;
  readonly folds: readonly number[];
  /** It has each fold's normal. */
  readonly completer: Completer;
}

/** One column's examples. Their lines are in the nursery. */
export interface Lessons {
  readonly target: Target;
  readonly examples: Examples;
  /** The examples of each fold, with those of states. */
  readonly members: readonly (readonly number[])[];
  /** Those that leave out each fold, and then those of all rows. */
  readonly sums: readonly LevelSums[];
  /** For each example, its cell; that as a class, or in the target's units; and the base's guess, [examples, outputs]. */
  readonly cells: Float64Array;
  readonly values: Float32Array;
  readonly linear: Float32Array;
  /** As `anchored` takes them, if the target has an anchor. */
  readonly anchors: Float32Array;
}

const FAVOUR = 0.2;
/** Most questions show most of a row, as filling and checking do. The rest serve forecasts from a few cells. A few are about a row without its neighbours. */
const HIDING = { lightShare: 0.6, lightest: 0.35, aloneShare: 0.1 };

export const copiesFor = (rows: number, { examples, copies }: ForestOptions): number =>
  Math.round(clamp(examples / Math.max(1, rows), Math.min(2, copies), copies));

function targetOf(layout: Layout, column: number, cells: Float64Array): Target {
  const variable = layout.schema.variables[column];
  if (variable.type === 'number') {
    const { centre, scale } = momentsOf(cells.length > 0 ? cells : Float64Array.of(variable.min));
    return new Target(layout, column, { centre, scale, prior: [] });
  }
  const classes = classesOf(variable);
  const counts = range(classes).map(() => 0.5 / classes);
  for (const code of cells) counts[Math.min(code, classes - 1)]++;
  return new Target(layout, column, {
    centre: 0,
    scale: 1,
    prior: counts.map((count) => count / (cells.length + 0.5)),
  });
}

/** Each row that has the column gives an example as it is, and others with more of its cells hidden. States come last. */
export function writeExamples(
  training: Training,
  column: number,
  options: ForestOptions,
  codes: Uint8Array,
  random: Random,
): Lessons {
  const { layout, rows, terms, folds, completer } = training;
  const { size, starts, stride } = layout;
  const { width, values: table } = rows;
  const { row: completed, variances } = completer;
  const [own, context] = [ownWidth(layout.schema), layout.schema.context ?? []];
  const inFold = range(folds.length - 1).map((fold) =>
    range(folds[fold + 1] - folds[fold]).map((k) => folds[fold] + k),
  );
  const isOrdinary = (row: number): boolean => !Number.isNaN(terms[row * size + starts[column]]);
  const byFold = inFold.map((members) => members.filter(isOrdinary));
  const stated = inFold.map((members) =>
    members.filter((row) => !isOrdinary(row) && !Number.isNaN(table[row * width + column])),
  );
  const ordinary = byFold.flat();
  const target = targetOf(
    layout,
    column,
    Float64Array.from(ordinary, (row) => table[row * width + column]),
  );
  const count = ordinary.length + stated.flat().length;
  const copies = copiesFor(count, options);
  const cells = new Float64Array(count * copies);
  const values = new Float32Array(cells.length);
  const linear = new Float32Array(cells.length * target.width);
  const anchors = new Float32Array(target.anchor ? 2 * cells.length : 0);
  const shown = new Float64Array(width);
  const members = inFold.map((): number[] => []);
  let example = 0;

  function write(row: number, fold: number, rate: number, sums: LevelSums): void {
    completed[size - 1] = 0;
    const isAlone = context.length > 0 && rate > 0 && random.uniform() < HIDING.aloneShare;
    for (let j = 0; j < width; j++) {
      const told = context[j - own];
      const isHidden =
        j === column ||
        (told
          ? told.role === 'part'
            ? Number.isNaN(shown[told.about])
            : isAlone
          : rate > 0 && random.uniform() < rate);
      shown[j] = isHidden ? Number.NaN : table[row * width + j];
      for (let term = starts[j]; term < starts[j + 1]; term++)
        completed[term] = isHidden ? Number.NaN : terms[row * size + term];
    }
    completer.complete(fold);
    layout.writeLine(shown, 0, completed, codes, example * stride);
    target.writeLine(completed, variances, 0, sums, codes, example * stride);
    target.writeGuess(completed, variances, 0, linear, example * target.width);
    target.writeAnchor(completed, variances, 0, anchors, example);
    cells[example] = table[row * width + column];
    const { centre, scale } = target.outline;
    values[example] = target.isCategory
      ? Math.min(cells[example], target.width - 1)
      : (cells[example] - centre) / scale;
    members[fold].push(example++);
  }

  const foldSums = byFold.map((_, fold) => {
    const others = byFold.filter((_, other) => other !== fold).flat();
    return levelSums(layout, rows, terms, column, others, LEAST_CELLS - 1);
  });
  for (const [fold, ofFold] of [...byFold.entries(), ...stated.entries()]) {
    const sums = foldSums[fold];
    for (const row of ofFold) {
      write(row, fold, 0, sums);
      for (let copy = 1; copy < copies; copy++) {
        const isLight = random.uniform() < HIDING.lightShare;
        write(row, fold, isLight ? HIDING.lightest * random.uniform() : Math.sqrt(random.uniform()), sums);
      }
    }
  }
  const examples = { rows: count, copies, favour: FAVOUR, folds: startsOf(byFold.map(({ length }) => length)) };
  return {
    target,
    examples,
    members,
    sums: [...foldSums, levelSums(layout, rows, terms, column, ordinary, LEAST_CELLS)],
    cells,
    values,
    linear,
    anchors,
  };
}
