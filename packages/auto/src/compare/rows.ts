// What is wrong with whole rows: broken rules, and repeats.

import { quote, range, rowOf } from '@oade/core/internal';
import { type Rule, Rulebook } from '@oade/structure';
import { columnsOf } from '@oade/structure/internal';
import { encodeRows, type Note, schemaOf, type Table } from '@oade/tables';
import { countRepeats, exactIn, keysIn, namesIn, plural } from '@oade/tables/internal';
import { unitsOf } from '../held-to-rules.js';
import { type Candidate, percent } from './finding.js';
import type { Samples } from './samples.js';
import { testShare } from './share-test.js';
import { bothSides, type Tally } from './tests.js';

const MOST_RULED_ROWS = 20_000;
const MOST_COPY_ROWS = 500_000;

export function compareRules(samples: Samples, ignore: readonly string[]): Candidate[] {
  const { encoding: known, rules, table } = samples.baseline;
  const matched = namesIn(known, samples.tables.new);
  const tested = rules.filter((rule) => columnsOf(rule).every((name) => matched.has(name) && !ignore.includes(name)));
  if (tested.length === 0) return [];
  const encoding = exactIn(known, () => true);
  const units = unitsOf(encoding);
  const rulebook = new Rulebook(schemaOf(encoding), { rules: tested, rows: table.rowCount, units });
  const picked = samples.someRows({ count: samples.tables.new.rowCount }, MOST_RULED_ROWS);
  const { rows } = encodeRows(encoding, samples.tables.new.take(picked));
  const breakers = new Map<Rule, number[]>(tested.map((rule) => [rule, []]));
  for (const k of range(rows.count))
    for (const rule of rulebook.broken(rowOf(rows, k))) breakers.get(rule)?.push(picked[k]);
  return [...breakers].flatMap(([rule, broken]) =>
    testShare(samples, {
      ...{ kind: 'rule', column: matched.get(rule.column) as string, among: tested.length, onlyUp: true },
      tallies: {
        old: { count: (1 - rule.share) * table.rowCount, of: table.rowCount },
        new: { count: broken.length, of: rows.count },
      },
      says: (share) => `The rule ${rule.text} is broken in ${share} of the rows, such as row ${broken[0] + 1}`,
    }),
  );
}

const repeatsIn = (table: Table, names: readonly string[]): Tally => ({
  count: countRepeats(table, names),
  of: table.rowCount,
});

/** A longer table has more repeats by chance, so both are cut to one length. */
export function compareRepeats(samples: Samples, ignore: readonly string[]): Candidate[] {
  const { baseline, tables } = samples;
  const { encoding, model } = baseline;
  const matched = new Map([...namesIn(encoding, tables.new)].filter(([name]) => !ignore.includes(name)));
  if (matched.size === 0) return [];
  const length = Math.min(tables.old.rowCount, tables.new.rowCount);
  const cut = bothSides(tables, (table) => table.take(samples.someRows({ count: table.rowCount }, length)));
  const tallies = { old: repeatsIn(cut.old, [...matched.keys()]), new: repeatsIn(cut.new, [...matched.values()]) };
  if (model) {
    // Drawn rows repeat only by chance. A file from before repeats were counted is allowed many.
    const { repeatedRows, rows } = model.summary;
    const share = repeatedRows === undefined ? 0.2 : Math.min(1, (repeatedRows / rows) * Math.max(1, length / rows));
    tallies.old = { count: Math.max(tallies.old.count, share * length), of: length };
  }
  const ofRows = testShare(samples, {
    ...{ kind: 'repeats', column: null, among: 1, onlyUp: true, tallies },
    says: (share) =>
      `Of ${length < tables.new.rowCount ? `${length} rows picked at random` : 'the rows'}, ${share} repeat another`,
  });
  const keys = model ? [] : encoding.columns.filter(({ kind, name }) => kind === 'id' && matched.has(name));
  return [
    ...ofRows,
    ...keys.flatMap(({ name }) => compareKey(samples, name, matched.get(name) as string, keys.length)),
  ];
}

function compareKey(samples: Samples, known: string, name: string, among: number): Candidate[] {
  const tallyOf = (table: Table, column: string): Tally => {
    const keys = keysIn(table, column).filter((key) => key !== undefined);
    return { count: keys.length - new Set(keys).size, of: keys.length };
  };
  const tallies = { old: tallyOf(samples.tables.old, known), new: tallyOf(samples.tables.new, name) };
  if (tallies.old.count > 0) return [];
  const says = (share: string): string => `In column ${quote(name)}, ${share} of the keys repeat another`;
  return testShare(samples, { kind: 'repeats', column: name, among, tallies, says });
}

/** It is no fault in a file that grows, but is one in synthetic rows, or in last month's file sent again. */
export function noteOnCopies({ baseline, tables, columns }: Samples): Note[] {
  if (baseline.model || columns.length === 0) return [];
  const keysOf = (table: Table, names: readonly string[]): string[] =>
    range(table.rowCount).map((row) => names.map((name) => table.cell(row, name)).join('\0'));
  if (tables.old.rowCount + tables.new.rowCount > MOST_COPY_ROWS) return [];
  const old = new Set(
    keysOf(
      tables.old,
      columns.map(({ column }) => column.name),
    ),
  );
  const copies = keysOf(
    tables.new,
    columns.map(({ name }) => name),
  ).filter((key) => old.has(key)).length;
  const byChance = 1 - old.size / tables.old.rowCount;
  if (copies <= Math.max(0.01, 3 * byChance) * tables.new.rowCount) return [];
  const message = `${plural(copies, 'row')} of the new table, or ${percent(copies / tables.new.rowCount)}, are in the old one too.`;
  return [{ level: 'note', message }];
}
