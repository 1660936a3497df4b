import { type Accuracy, impute, type QueryOptions, type Rows, takeRows } from '@oade/core';
import { columnOf, range, rowOf, watchedItems, within } from '@oade/core/internal';
import { encodeRows, type Note, type Table } from '@oade/tables';
import { spellerIn } from '@oade/tables/internal';
import { judge } from '../context/surprises.js';
import { viewOf } from '../context/view.js';
import { asLearned } from '../held-to-rules.js';
import { type Fix, findFixes } from '../mending/fixes.js';
import { type Fitted, shown } from './answer.js';
import { byFold } from './by-fold.js';
import { weighRules } from './check-rules.js';
import { laterDates } from './later-dates.js';
import { straySurprise, suspectSurprise } from './oddness.js';
import { because, cellTextsOf, type WhyOption } from './why.js';

export interface CheckOptions extends QueryOptions, WhyOption {
  /** Lists this many, the worst, whether or not they are suspect. */
  readonly top?: number;
  /** Lists each row's worst cell, suspect or not. */
  readonly all?: boolean;
  /** Lists every cell that is not blank. A wrong cell makes its row's other cells surprising too. */
  readonly everyCell?: boolean;
  /** A column of your own IDs, which is listed beside `row`. */
  readonly key?: string;
}

/** A cell, by its indices in a chunk and in the schema. */
interface Place {
  readonly row: number;
  readonly column: number;
  readonly surprise: number;
}

/** A line of the answer. */
export interface Finding {
  /** From 1. */
  readonly row: number;
  readonly key?: string;
  readonly column: string;
  readonly value: string;
  readonly expected: string;
  readonly surprise: number;
  readonly rule?: string;
  readonly fix?: Fix;
  readonly because?: string;
  readonly effectiveSampleSize: number;
}

export interface Findings extends Accuracy {
  readonly findings: readonly Finding[];
  readonly fixes: readonly Fix[];
  /** How many rows have a suspect cell, whether or not they are listed. */
  readonly suspectCount: number;
  readonly notes: readonly Note[];
}

/** From this probability, a fix makes its cell the suspect of its row. */
const LIKELY = 0.5;
/** It then leads the others by this much. */
const LEAD = 0.01;

/** The sort is stable, so equals stay in the order of their rows. */
export const worst = <T extends { surprise: number }>(cells: T[], top?: number): T[] =>
  cells.sort((a, b) => b.surprise - a.surprise).slice(0, top);

function choose({ count, width, values }: Rows, { top, all, everyCell }: CheckOptions, least: number) {
  const isSuspect = ({ surprise }: Place): boolean => surprise >= shown(least);
  const places = range(count).flatMap((row) => {
    const cells = range(width).map((column) => ({ row, column, surprise: shown(values[row * width + column]) }));
    const given = cells.filter(({ surprise }) => !Number.isNaN(surprise));
    return everyCell ? given : worst(given, 1);
  });
  const suspects = places.filter(isSuspect);
  return {
    places: worst(all || everyCell || top !== undefined ? places : suspects, top),
    suspectCount: new Set(suspects.map(({ row }) => row)).size,
  };
}

/** What is suspect in a table's rows from `start` up to `end`, counted in its source. The others are there as neighbours. */
export async function findingsIn(
  fitted: Fitted,
  table: Table,
  options: CheckOptions,
  [start, end]: readonly [number, number],
): Promise<Findings> {
  const { seed, particles, signal, onProgress, key, why } = options;
  const query = { seed, particles, signal, onProgress };
  const [judged, fixed] = why ? [0.7, 0.8] : [0.85, 0.97];
  const span = [Math.max(0, start - table.firstRow), Math.min(table.rowCount, end - table.firstRow)] as const;
  const encoded = encodeRows(fitted.encoding, table);
  const { rows, notes, names, strays, wild } = encoded;
  const view = viewOf(fitted, table, encoded);
  const { model, encoding, rulebook } = view.fitted;
  const { surprises, rows: widened, breaches, ...accuracy } = await judge(view, rows, within(query, 0, judged));
  const later = laterDates(fitted, encoded);
  for (const at of later.places) if (!breaches.has(at)) surprises.values[at] = Math.min(surprises.values[at], 0);
  const verdicts = weighRules(fitted, rows, surprises);
  const indexOf = ({ row, column }: Place): number => row * rows.width + column;
  for (const [column, ofColumn] of strays.entries()) {
    for (const row of [...ofColumn, ...wild[column]])
      surprises.values[row * rows.width + column] = straySurprise(fitted);
  }
  surprises.values.fill(Number.NaN, 0, span[0] * rows.width).fill(Number.NaN, span[1] * rows.width);

  const least = suspectSurprise(fitted);
  const plain = asLearned(view.fitted, widened).rows;
  const examined = { table, encoded, view, rows: widened, plain, surprises, later: later.places };
  const fixes = await findFixes(fitted, examined, span, within(query, judged, fixed));
  const fixAt = new Map<number, Fix>();
  for (const fix of fixes.toSorted((a, b) => a.probability - b.probability)) {
    const row = fix.row - table.firstRow;
    const ofRow = rowOf(surprises, row);
    const columns = fix.changes.map(({ column }) => names.indexOf(column));
    for (const column of columns) fixAt.set(row * rows.width + column, fix);
    if (fix.probability < LIKELY) continue;
    const [blamed] = columns.sort((a, b) => ofRow[b] - ofRow[a]);
    const others = ofRow.filter((surprise, column) => surprise > 0 && column !== blamed);
    ofRow[blamed] = Math.max(ofRow[blamed], least, Math.max(...others) + LEAD);
  }
  const { places, suspectCount } = choose(surprises, options, least);

  const batches = names.flatMap((name, column) =>
    byFold(
      model,
      plain,
      places.filter((place) => place.column === column),
    ).map((batch) => ({ ...batch, column, name: name as string })),
  );
  const findings = new Map<Place, Finding>();
  for (const [{ version, members, column, name }, control] of watchedItems(batches, within(query, fixed, 1))) {
    const others = takeRows(
      widened,
      members.map(({ row }) => row),
    );
    for (const [i, place] of members.entries()) {
      const fellows = fixAt.get(indexOf(place))?.changes.map((change) => names.indexOf(change.column)) ?? [];
      for (const hidden of [column, ...fellows, ...(verdicts.get(indexOf(place))?.hiddenToo ?? [])])
        others.values[i * others.width + hidden] = Number.NaN;
    }
    const guessed = await impute(version, others, { ...within(control, 0, why ? 0.1 : 1), columns: [column] });
    const values = columnOf(guessed.rows, column).map(
      (value, i) => breaches.get(indexOf(members[i]))?.expected ?? value,
    );
    for (const i of rulebook.inapplicable(others)[column]) values[i] = Number.NaN;
    const cellText = (i: number, j: number) => cellTextsOf(table, names)(members[i].row, j);
    const reasons = why ? await because(version, others, column, cellText, within(control, 0.1, 1)) : [];
    const { spelled } = spellerIn(encoding, table, column);
    for (const [i, place] of members.entries()) {
      findings.set(place, {
        row: table.firstRow + place.row + 1,
        key: key === undefined ? undefined : table.cell(place.row, key),
        column: name,
        value: table.cell(place.row, name),
        expected: spelled(values[i]).text,
        surprise: place.surprise,
        rule: verdicts.get(indexOf(place))?.rule ?? breaches.get(indexOf(place))?.rule,
        fix: fixAt.get(indexOf(place)),
        because: reasons[i],
        effectiveSampleSize: accuracy.effectiveSampleSizes[place.row],
      });
    }
  }
  return {
    findings: places.map((place) => findings.get(place) as Finding),
    fixes,
    suspectCount,
    notes: [...notes, ...later.notes],
    ...accuracy,
  };
}
