import { InputError, type QueryOptions } from '@oade/core';
import { type InferOptions, type Note, type Table, type TableLike, toTable } from '@oade/tables';
import { namesIn, withoutTotals } from '@oade/tables/internal';
import { checkNames } from '../conditions.js';
import type { RuleOptions } from '../rules.js';
import { TableModel } from '../table-model.js';
import { type ComparisonCharts, chartsOf } from './charts.js';
import { compareBlanks, compareConstants, compareNames, compareStrays } from './columns.js';
import { type Candidate, type Difference, isSignificant } from './finding.js';
import { blameLinks, changedLinks } from './links.js';
import { compareOffsets } from './offsets.js';
import { compareRepeats, compareRules, noteOnCopies } from './rows.js';
import { baselineOf, Samples } from './samples.js';
import { compareLabels, compareNumbers, hasMovedOn } from './values.js';

/** With a model, only `ignore` and `seed` apply. */
export interface CompareOptions extends InferOptions, Omit<RuleOptions, 'onNote'>, Pick<QueryOptions, 'seed'> {
  /** @internal Adds `charts`. */
  readonly charts?: boolean;
}

export interface Comparison {
  /** Whether there is no finding. */
  readonly ok: boolean;
  readonly findings: readonly Difference[];
  /** The numbers of rows. For a model, those that it learnt from. */
  readonly rows: { readonly new: number; readonly old: number };
  /** What was assumed, and what changed without being a fault. */
  readonly notes: readonly Note[];
  /** @internal */
  readonly charts?: ComparisonCharts;
}

const MOST_LINKED_COLUMNS = 300;
/** In fewer rows, only gross changes can be told from chance. */
const FEW_ROWS = 100;

const plain = ({ kind, column, message }: Candidate): Difference => ({ kind, column, message });

function findDifferences(samples: Samples, ignore: readonly string[], notes: Note[]) {
  const columns = samples.columns.filter(({ column }) => !ignore.includes(column.name));
  const ofCells = [
    ...compareNames(samples, ignore),
    ...compareBlanks(samples, ignore),
    ...compareConstants(samples, ignore),
    ...columns.flatMap((paired) => compareStrays(samples, paired)),
  ].filter(isSignificant);
  const ofRows = compareRepeats(samples, ignore).filter(isSignificant);
  // The other tests take each row for fresh evidence, and would only say the same in many ways.
  const repeats = ofRows.find(({ column }) => column === null);
  if (repeats) {
    notes.push({ level: 'note', message: 'Values, rules and links are not compared while rows repeat.' });
    return { found: [...ofCells, repeats], links: [] };
  }
  const ofValues = columns.flatMap((paired) => {
    const { column } = paired;
    const found =
      'labels' in column ? compareLabels(samples, paired, column) : compareNumbers(samples, paired, column, notes);
    return found.filter(isSignificant).slice(0, 1);
  });
  const changed = new Set([...ofCells, ...ofValues].map(({ column }) => column));
  const steady = columns.filter((paired) => !changed.has(paired.name) && !hasMovedOn(paired));
  if (steady.length > MOST_LINKED_COLUMNS)
    notes.push({ level: 'note', message: `Links are compared among the first ${MOST_LINKED_COLUMNS} columns only.` });
  const links = changedLinks(samples, steady.slice(0, MOST_LINKED_COLUMNS));
  // Beside a column that has changed, any other would seem to have.
  const offsets = changed.size === 0 && links.length === 0 ? compareOffsets(samples, steady) : [];
  const rules = compareRules(samples, ignore);
  return {
    found: [
      ...ofCells,
      ...ofRows,
      ...ofValues,
      ...[...offsets, ...rules].filter(isSignificant),
      ...blameLinks(samples, links),
    ],
    links,
  };
}

function checked(table: Table, side: string): Table {
  if (table.rowCount === 0) throw new InputError(`The ${side} table has no rows.`);
  return table;
}

/** What has changed in a table since an old one, or since the rows that a model learnt from. Nothing is fitted. */
export async function compare(
  input: TableLike,
  old: TableLike | TableModel,
  options: CompareOptions = {},
): Promise<Comparison> {
  const { ignore = [], seed = 0 } = options;
  const table = checked(withoutTotals(toTable(input)), 'new');
  const former = old instanceof TableModel ? old : checked(toTable(old), 'old');
  const names = former instanceof TableModel ? former.columns.map(({ name }) => name) : former.columns;
  const baseline = await baselineOf(former, { ...options, ignore: ignore.filter((name) => names.includes(name)) });
  checkNames(
    baseline.encoding,
    ignore.filter((name) => !table.columns.includes(name)),
  );
  const rows = { new: table.rowCount, old: baseline.model?.summary.rows ?? baseline.table.rowCount };
  const notes = [...baseline.notes];
  if (namesIn(baseline.encoding, table).size === 0)
    return {
      ok: false,
      findings: compareNames({ baseline, tables: { old: baseline.table, new: table } }, ignore).map(plain),
      rows,
      notes,
    };
  if (Math.min(rows.new, rows.old) < FEW_ROWS)
    notes.push({
      level: 'note',
      message: `With only ${Math.min(rows.new, rows.old)} rows, only large changes can be told from chance.`,
    });
  const samples = new Samples(baseline, table, seed);
  const { found, links } = findDifferences(samples, ignore, notes);
  notes.push(...noteOnCopies(samples));
  return {
    ok: found.length === 0,
    findings: found.map(plain),
    rows,
    notes,
    ...(options.charts && { charts: chartsOf(samples, links) }),
  };
}
