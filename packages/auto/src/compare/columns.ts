// Which columns there are, and what sort of cells they hold.

import { listOf, quote } from '@oade/core/internal';
import { describeColumns, inferEncoding, type Table } from '@oade/tables';
import { countsOf, keysIn, namesIn } from '@oade/tables/internal';
import { TableModel } from '../table-model.js';
import type { Candidate } from './finding.js';
import { knownIn, type Paired, type Samples } from './samples.js';
import { testShare } from './share-test.js';
import { bothSides } from './tests.js';

const CERTAIN = -Infinity;

export function compareNames(
  { baseline, tables }: Pick<Samples, 'baseline' | 'tables'>,
  ignore: readonly string[],
): Candidate[] {
  const matched = namesIn(baseline.encoding, tables.new);
  const known = new Set([...matched.values(), ...ignore]);
  const missing = baseline.encoding.columns.filter(({ name, kind }) => !matched.has(name) && kind !== 'ignored');
  return [
    ...missing
      .filter(({ name }) => !ignore.includes(name))
      .map(
        ({ name }): Candidate => ({
          kind: 'missing-column',
          column: name,
          message: `Column ${quote(name)} is missing.`,
          logP: CERTAIN,
        }),
      ),
    ...tables.new.columns
      .filter((name) => !known.has(name))
      .map(
        (name): Candidate => ({
          kind: 'new-column',
          column: name,
          message: `Column ${quote(name)} is new.`,
          logP: CERTAIN,
        }),
      ),
  ];
}

export function compareBlanks(samples: Samples, ignore: readonly string[]): Candidate[] {
  const { encoding, model } = samples.baseline;
  const matched = namesIn(encoding, samples.tables.new);
  const described = bothSides(samples.tables, (table) => describeColumns(encoding, table));
  // A model knows the blanks of the columns that it learns, unless its file is from before they were kept.
  const knowsBlanks = (kind: string): boolean =>
    !model ||
    (['number', 'date', 'category', 'empty'].includes(kind) && TableModel.fittedOf(model).blanks !== undefined);
  return encoding.columns.flatMap(({ name: known, kind }, j) => {
    const name = matched.get(known);
    if (name === undefined || kind === 'ignored' || ignore.includes(known) || !knowsBlanks(kind)) return [];
    const tallyOf = (side: 'old' | 'new') => ({
      count: described[side][j].blanks ?? 0,
      of: samples.tables[side].rowCount,
    });
    return testShare(samples, {
      ...{ kind: 'blanks', column: name, among: encoding.columns.length },
      tallies: { old: tallyOf('old'), new: tallyOf('new') },
      says: (share) => `Column ${quote(name)} is ${share} blank`,
    });
  });
}

function examplesOf(table: Table, name: string, rows: readonly number[]): string {
  const counts = countsOf(rows.map((row) => table.cell(row, name)));
  return listOf(
    [...counts].sort(([, a], [, b]) => b - a).map(([text]) => text),
    3,
  );
}

/** Cells that the old column could not have held: words among numbers, or categories that it lacked. */
export function compareStrays(samples: Samples, { column, name, cells, strays }: Paired): Candidate[] {
  const table = samples.tables.new;
  const tallies = {
    old: { count: strays.old.length, of: strays.old.length + knownIn(cells.old).length },
    new: { count: strays.new.length, of: strays.new.length + knownIn(cells.new).length },
  };
  const test = { column: name, among: samples.columns.length, onlyUp: true };
  const examples = (): string => examplesOf(table, name, strays.new);
  if (!('labels' in column)) {
    const says = (share: string): string =>
      `In column ${quote(name)}, ${share} of the cells are no ${column.kind}s, such as ${examples()}`;
    return testShare(samples, { ...test, kind: 'kind', tallies, says });
  }
  const singles = column.labels.filter(({ count }) => count === 1).length;
  const seen = column.labels.reduce((total, { count }) => total + count, 0);
  const found = testShare(samples, {
    ...{ ...test, kind: 'new-categories' },
    tallies: { ...tallies, old: { count: (singles / seen) * tallies.old.of, of: tallies.old.of } },
    says: (share) => `In column ${quote(name)}, ${share} of the cells hold new categories, such as ${examples()}`,
    against: 'by chance',
  });
  if (found.length === 0 || 2 * tallies.new.count < tallies.new.of) return found;
  const [{ kind }] = inferEncoding(table.select([name])).encoding.columns;
  if (kind !== 'number' && kind !== 'date') return found;
  return [
    {
      ...found[0],
      kind: 'kind',
      message: `Column ${quote(name)} holds ${kind}s, such as ${examples()}. It held categories.`,
    },
  ];
}

/** A column that had one value, and has others now. */
export function compareConstants(samples: Samples, ignore: readonly string[]): Candidate[] {
  const { baseline, tables } = samples;
  const matched = namesIn(baseline.encoding, tables.new);
  return baseline.encoding.columns.flatMap((column) => {
    const name = matched.get(column.name);
    if (column.kind !== 'constant' || name === undefined || ignore.includes(column.name)) return [];
    const { strays } = describeColumns({ ...baseline.encoding, columns: [column] }, tables.new)[0];
    const [{ text }] = column.labels;
    const others = keysIn(tables.new, name).flatMap((key, row) => (key === undefined || key === text ? [] : row));
    return testShare(samples, {
      ...{ kind: 'new-categories', column: name, among: baseline.encoding.columns.length },
      tallies: { old: { count: 0, of: tables.old.rowCount }, new: { count: strays ?? 0, of: tables.new.rowCount } },
      says: (share) =>
        `Column ${quote(name)} holds other values than ${quote(text)}, such as ${examplesOf(tables.new, name, others)}, in ${share} of the rows`,
    });
  });
}
