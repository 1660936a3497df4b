import type { Cost } from '../machine.js';
import type { Chart } from '../peers/trial.js';
import type { Store } from '../store.js';
import { counted, duration, NOT_RUN, notRun, provenanceNotes, type TextTable } from '../table.js';
import { type Cell, type Score, scoreOf, winnerOf } from './cell.js';
import { cellsOf, type Experiment, gridOf, keyOf, type Options } from './experiment.js';
import { SYNTHETIC } from './synthetic.js';

export interface Choice {
  /** The winner's place in the grid. */
  readonly point: number;
  readonly cell: Cell;
  readonly test: Score;
}

/** What the store holds of an experiment. */
export interface Result {
  readonly experiment: Experiment;
  /** By fold, then by point of the grid. */
  readonly cells: readonly (readonly (Cell | undefined)[])[];
  /** One for each fold, once all are finished. */
  readonly choices?: readonly Choice[];
}

export async function resultOf(experiment: Experiment, store: Store): Promise<Result> {
  const { validRows, testRows, boundDraws } = experiment;
  const cells = [];
  for (const fold of cellsOf(experiment))
    cells.push(await Promise.all(fold.map((spec) => store.read<Cell>(keyOf(spec)))));
  const choices = cells.map((fold) => {
    if (!fold.every((cell): cell is Cell => scoreOf(cell, 'valid', validRows, boundDraws) !== undefined))
      return undefined;
    const point = winnerOf(fold, validRows, boundDraws);
    const test = scoreOf(fold[point], 'test', testRows, boundDraws);
    return test && { point, cell: fold[point], test };
  });
  return { experiment, cells, choices: choices.every((choice) => choice !== undefined) ? choices : undefined };
}

export function progressOf({ cells, choices }: Result): string {
  const [stored, all] = [cells.flat().filter(Boolean).length, cells.flat().length];
  if (choices) return 'done';
  return stored > 0 ? `unfinished: ${stored} of ${all} fits` : NOT_RUN;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The standard error is over rows for one split, and over folds for several. */
function testNll(choices: readonly Choice[]): { nll: number; standardError: number | null } {
  const values = choices.map(({ test }) => test.nll ?? Infinity);
  const [count, nll] = [values.length, total(values) / values.length];
  if (count === 1) return { nll, standardError: choices[0].test.standardError };
  return { nll, standardError: Math.sqrt(total(values.map((value) => (value - nll) ** 2)) / (count - 1) / count) };
}

/** A list's repeats are counted. */
function describeValue(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === 'object' ? JSON.stringify(value) : String(value);
  const times = (item: unknown): number => value.filter((other) => other === item).length;
  return [...new Set(value)].map((item) => (times(item) > 1 ? `${item}×${times(item)}` : item)).join(',');
}

export const describeOptions = (options: Options): string =>
  Object.entries(options)
    .map(([name, value]) => `${name}=${describeValue(value)}`)
    .join(' ') || 'defaults';

function chosenSettings(experiment: Experiment, choices: readonly Choice[]): string {
  const wins = gridOf(experiment).map((_, point) => choices.filter((choice) => choice.point === point));
  const [most] = wins.toSorted((a, b) => b.length - a.length);
  const folds = choices.length > 1 ? ` in ${most.length} of ${choices.length} folds` : '';
  return describeOptions(most[0].cell.options) + (wins.length > 1 ? ` (best of ${wins.length}${folds})` : '');
}

const signed = (value: number, digits: number): string => `${value < 0 ? '' : '+'}${value.toFixed(digits)}`;

const HEAD = ['Data set', 'Model', 'Recipe', 'Test NLL', 'Paper', 'Gap', 'Settings', 'Fit'];

const BOUND_NOTE = 'An NLL marked ≤ is a Monte Carlo estimate of an upper bound: the mean NLL of one random order.';

const CLUSTER_NOTE =
  'A fit marked (cluster) ran on workers. Its time is the wait for it, queue included, and no measure of speed.';

const RESUMED_NOTE =
  'A fit marked (resumed) took several runs. Its time is their sum, and only the last is sure to have had these threads.';

/** The mean over the folds. */
function fitTime(costs: readonly Cost[]): string {
  const seconds = total(costs.map(({ wallSeconds }) => wallSeconds)) / costs.length;
  if (costs.some(({ cluster }) => cluster)) return `${duration(seconds, false)} (cluster)`;
  if (costs.some(({ resumed }) => resumed)) return `${duration(seconds, false)} (resumed)`;
  const shared = costs.some((cost) => cost.shared);
  return duration(seconds, shared);
}

function rowOf(result: Result): string[] {
  const { experiment, choices } = result;
  const { dataset, label, recipe, boundDraws, inBits } = experiment;
  const reference = experiment.published ?? SYNTHETIC[dataset]?.entropy;
  const figure = reference?.toFixed(2) ?? '';
  const names = [dataset, label, recipe === 'paper' ? "the paper's" : (recipe ?? '')];
  if (!choices) return notRun(HEAD, [...names, progressOf(result), figure], '');
  const [{ rows, outOf, dimensions = Number.NaN }] = choices.map(({ test }) => test);
  const inNats = testNll(choices);
  const [nll, standardError] = [inNats.nll, inNats.standardError ?? 0].map((nats) =>
    inBits ? nats / Math.LN2 / dimensions : nats,
  );
  const error = standardError ? ` ± ${standardError.toFixed(2)}` : '';
  const part = rows < outOf ? ` (${counted(rows)} of ${counted(outOf)} rows)` : '';
  const percent = reference && reference > 0 ? ` (${signed(100 * (nll / reference - 1), 1)}%)` : '';
  return [
    ...names,
    `${boundDraws ? '≤ ' : ''}${nll.toFixed(2)}${error}${inBits ? ' bits/dim' : ''}${part}`,
    figure,
    reference === undefined ? '' : signed(nll - reference, 2) + percent,
    chosenSettings(experiment, choices),
    fitTime(choices.map(({ cell }) => cell.cost)),
  ];
}

export function likelihoodTable(results: readonly Result[]): TextTable {
  const winners = results.flatMap(({ choices = [] }) => choices.map(({ cell }) => cell));
  const caveats = new Set(winners.flatMap(({ dataset, caveat }) => (caveat ? [`${dataset}: ${caveat}`] : [])));
  const synthetic = results.every(({ experiment }) => experiment.dataset in SYNTHETIC);
  const bounded = results.some(({ experiment, choices }) => choices && experiment.boundDraws);
  const local = winners.filter(({ cost }) => !cost.cluster);
  const sets = results.map(({ experiment }) => experiment.dataset);
  return {
    head: synthetic ? HEAD.with(HEAD.indexOf('Paper'), 'Entropy') : HEAD,
    rows: results.map(rowOf).sort(([a], [b]) => sets.indexOf(a) - sets.indexOf(b)),
    notes: [
      ...provenanceNotes(local),
      ...(local.length < winners.length ? [CLUSTER_NOTE] : []),
      ...(local.some(({ cost }) => cost.resumed) ? [RESUMED_NOTE] : []),
      ...caveats,
      ...(bounded ? [BOUND_NOTE] : []),
    ],
  };
}

/** A line of test NLLs for each option that some experiments lie `along`. */
export function likelihoodCharts(results: readonly Result[]): Chart[] {
  const axes = new Set(results.flatMap(({ experiment }) => experiment.along ?? []));
  return [...axes].flatMap((axis) => {
    const done = results.filter(({ experiment, choices }) => choices && experiment.along === axis);
    const points = done.map(
      ({ experiment, choices = [] }) => [Number(experiment.options[axis]), testNll(choices).nll] as const,
    );
    return points.length > 1
      ? { title: done[0].experiment.dataset, x: axis, y: 'test NLL', lines: { '': points } }
      : [];
  });
}
