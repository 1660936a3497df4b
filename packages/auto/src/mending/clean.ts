import type { QueryOptions } from '@oade/core';
import { within } from '@oade/core/internal';
import { encodeRows, type Note, replaceCells, type Table } from '@oade/tables';
import { fixedCellsIn, plural } from '@oade/tables/internal';
import type { Fitted, TableAnswer } from '../answers/answer.js';
import { findAll, listFindings } from '../answers/check.js';
import { type CheckOptions, type Finding, worst } from '../answers/findings.js';
import { laterDates } from '../answers/later-dates.js';
import { listing } from '../answers/listing.js';
import { conventionalFixes } from './conventions.js';
import { type Fix, isNearlyCertain } from './fixes.js';
import { findRepeats, notesOnRepeats } from './repeats.js';

export interface CleanOptions extends QueryOptions, Pick<CheckOptions, 'key' | 'why'> {}

/** `table` is the mended one. The rows of the other three count from 1. */
export interface Cleaned extends TableAnswer {
  /** `row`, `column`, `old`, `new` and `reason` for each changed cell. */
  readonly changes: Table;
  /** What `check` lists in the mended table. */
  readonly suspects: Table;
  /** `row`, the earlier row that it `repeats`, and the `column` if it repeats only a key. None is removed. */
  readonly repeats: Table;
}

const cellsOf = ({ row, changes }: Fix): string[] => changes.map(({ column }) => `${row} ${column}`);

/** The fixes in the order of their rows, without any that touches a cell of an earlier one. */
function disjoint(fixes: readonly Fix[]): Fix[] {
  const taken = new Set<string>();
  const kept = fixes.filter((fix) => {
    const cells = cellsOf(fix);
    if (cells.some((cell) => taken.has(cell))) return false;
    for (const cell of cells) taken.add(cell);
    return true;
  });
  return kept.sort((a, b) => a.row - b.row);
}

const applied = (table: Table, fixes: readonly Fix[]): Table =>
  replaceCells(
    table,
    fixes.flatMap(({ row, changes }) => changes.map((change) => ({ ...change, row: row - table.firstRow }))),
  );

/** The suspects of the mended table. Only its changed rows are checked again, unless rows have neighbours. */
async function suspectsLeft(
  fitted: Fitted,
  mended: Table,
  before: readonly Finding[],
  changed: readonly number[],
  options: CleanOptions,
): Promise<readonly Finding[]> {
  if (changed.length === 0) return before;
  if (fitted.learned.context?.neighbours) return (await findAll(fitted, [mended], options)).findings;
  const again = await findAll(fitted, [mended.take(changed.map((row) => row - mended.firstRow))], options);
  const isChanged = new Set(changed);
  return worst([
    ...before.filter(({ row }) => !isChanged.has(row - 1)),
    ...again.findings.map((finding) => ({ ...finding, row: changed[finding.row - 1] + 1 })),
  ]);
}

export async function cleanTable(fitted: Fitted, table: Table, given: CleanOptions): Promise<Cleaned> {
  const { seed, particles, signal, onProgress, key, why } = given;
  const options = { seed, particles, signal, onProgress, key, why };
  const weighed: Fix[] = [];
  const first = await findAll(fitted, [table], within(options, 0, 0.9), (fix) => weighed.push(fix));
  const certain = disjoint([...weighed.filter(isNearlyCertain), ...conventionalFixes(fitted, table)]);
  const isFixed = await fixedCellsIn(table);
  const fixes = certain.filter(
    ({ row, changes }) => !changes.some(({ column }) => isFixed(row - table.firstRow, column)),
  );
  const mended = applied(table, fixes);
  const changed = [...new Set(fixes.map(({ row }) => row))];
  // A model that learnt from a slip may doubt the cell that mends it.
  const isMended = new Set(fixes.flatMap(cellsOf));
  const left = (await suspectsLeft(fitted, mended, first.findings, changed, within(options, 0.9, 1))).filter(
    ({ row, column }) => !isMended.has(`${row - 1} ${column}`),
  );

  const keyOf = (row: number): string | undefined =>
    key === undefined ? undefined : table.cell(row - 1 - table.firstRow, key);
  const changes = fixes.flatMap(({ row, changes: ofRow }) =>
    ofRow.map(({ cell, ...change }) => ({ row: row + 1, key: keyOf(row + 1), new: cell.text, ...change })),
  );
  const repeats = findRepeats(fitted, mended, key).map((repeat) => ({ ...repeat, key: keyOf(repeat.row) }));
  const encoded = encodeRows(fitted.encoding, mended);
  const notes: Note[] = [...encoded.notes, ...laterDates(fitted, encoded).notes, ...notesOnRepeats(repeats)];
  if (fixes.length < certain.length) {
    const slips = plural(certain.length - fixes.length, 'slip');
    notes.push({ level: 'note', message: `Left in formulas or merged cells, which are never changed: ${slips}.` });
  }
  onProgress?.(1);
  return {
    table: mended,
    changes: listing(table, changes, ['column', 'old', 'new', 'reason'], key),
    suspects: listFindings(table, left, options),
    repeats: listing(table, repeats, ['repeats', 'column'], key),
    notes,
    approximate: first.approximate,
    effectiveSampleSizes: Float64Array.from(left, ({ effectiveSampleSize }) => effectiveSampleSize),
  };
}
