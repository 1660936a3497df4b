import type { Runner } from '../likelihood/run.js';
import { type Cost, measure, type Provenance, provenance, rounded } from '../machine.js';
import { hashOf, type Store } from '../store.js';
import { duration, notRun, provenanceNotes, type TextTable } from '../table.js';

export interface Workbench extends Runner {
  readonly dataDir?: string;
  readonly tasksDir?: string;
  /** A folder that is removed when the run ends. */
  scratch(): string;
}

export interface Chart {
  readonly title: string;
  /** The labels of the axes. */
  readonly x: string;
  readonly y: string;
  readonly lines: Readonly<Record<string, readonly (readonly [x: number, y: number])[]>>;
}

/** Each contestant's error and time, and the labels of their axes. */
export interface TradeOff {
  readonly x: string;
  readonly y: string;
  readonly points: readonly { label: string; seconds: number; error: number; isOurs: boolean }[];
}

export interface Outcome {
  readonly figures: Readonly<Record<string, number>>;
  /** Lines to plot in the report. */
  readonly charts?: readonly Chart[];
  /** The peer's name and version. */
  readonly peer?: string;
  /** Those of its fits, with the family's defaults filled in. */
  readonly settings?: readonly object[];
}

/** A finished trial, as stored. */
export interface TrialCell extends Outcome, Provenance {
  readonly name: string;
  readonly spec: object;
  readonly cost: Cost;
}

/** One measurement. A peer runs in the same trial, or in `peers`. */
export interface Trial {
  readonly name: string;
  /** The sizes and settings, as plain data. A change to them makes a new cell. */
  readonly spec: object;
  /** The peers' trials, where several of ours share them. They run first, unless they are stored. */
  readonly peers?: readonly Trial[];
  run(bench: Workbench): Promise<Outcome>;
  /** What follows the name in the suite's table. */
  columns(cell: TrialCell): string[];
}

export type CellOf = (trial: Trial) => TrialCell | undefined;

export interface PeerSuite {
  readonly name: string;
  readonly head: readonly string[];
  readonly trials: readonly Trial[];
  /** The rows of the table, if they are not one for each trial. */
  rows?(cellOf: CellOf): string[][];
  /** Rows that follow them. */
  summary?(cellOf: CellOf): string[][];
  /** A plot for the manual, once every trial has run. */
  tradeOff?(cellOf: CellOf): TradeOff | undefined;
}

/** Something that a trial needs is not on this machine. */
export class Unavailable extends Error {}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** The columns: our time, the other time, and their ratio. */
export function timesCompared(ours: number, other: number, { shared }: Cost): string[] {
  return [duration(ours, shared), duration(other, shared), (ours / other).toFixed(2) + (shared ? ' (shared)' : '')];
}

export const trialKey = ({ spec }: Trial): string => hashOf(spec);

export async function runTrial(trial: Trial, store: Store, bench: Workbench): Promise<TrialCell> {
  const key = trialKey(trial);
  const stored = await store.read<TrialCell>(key);
  if (stored) return stored;
  // --fresh covers only the selected trials.
  for (const peers of trial.peers ?? []) await runTrial(peers, store.ofSuite(), bench);
  const [outcome, cost] = await measure(() => trial.run(bench));
  const figures = Object.fromEntries(Object.entries(outcome.figures).map(([name, value]) => [name, rounded(value)]));
  const cell = { name: trial.name, spec: trial.spec, ...outcome, figures, ...provenance(bench.threads), cost };
  await store.write(key, cell);
  return cell;
}

const storedCells = (suite: PeerSuite, store: Store): Promise<(TrialCell | undefined)[]> =>
  Promise.all(suite.trials.map((trial) => store.read<TrialCell>(trialKey(trial))));

export const chartsOf = async (suite: PeerSuite, store: Store): Promise<Chart[]> =>
  (await storedCells(suite, store)).flatMap((cell) => cell?.charts ?? []);

const lookUpIn =
  ({ trials }: PeerSuite, cells: readonly (TrialCell | undefined)[]): CellOf =>
  (trial) =>
    cells[trials.indexOf(trial)];

export const tradeOffOf = async (suite: PeerSuite, store: Store): Promise<TradeOff | undefined> =>
  suite.tradeOff?.(lookUpIn(suite, await storedCells(suite, store)));

export async function peerTable(suite: PeerSuite, store: Store): Promise<TextTable> {
  const { head, trials } = suite;
  const cells = await storedCells(suite, store);
  const cellOf = lookUpIn(suite, cells);
  const rows =
    suite.rows?.(cellOf) ??
    trials.map(({ name, columns }, i) => (cells[i] ? [name, ...columns(cells[i])] : notRun(head, [name])));
  const done = cells.filter((cell) => cell !== undefined);
  const peers = [...new Set(done.flatMap(({ peer }) => peer?.split(', ') ?? []))];
  return {
    head,
    rows: [...rows, ...(suite.summary?.(cellOf) ?? [])],
    notes: [...provenanceNotes(done), ...(peers.length > 0 ? [`Peers: ${peers.join(', ')}.`] : [])],
  };
}
