import { type Accuracy, InputError, impute, type Model, type QueryOptions, type Rows, takeRows } from '@oade/core';
import { columnOf, range, rowOf, validate, wholeNumber, within } from '@oade/core/internal';
import { encodeRows, type Note, type Table, type TableLike, toTable } from '@oade/tables';
import { withValues } from '@oade/tables/internal';
import { stretchesOf } from '../context/stretches.js';
import { judge } from '../context/surprises.js';
import { viewOf } from '../context/view.js';
import { asLearned } from '../held-to-rules.js';
import { type Fitted, shown, type TableAnswer } from './answer.js';
import { weighRules } from './check-rules.js';
import { askInChunks } from './in-chunks.js';
import { straySurprise, suspectSurprise } from './oddness.js';

export interface CheckOptions extends QueryOptions {
  /** Lists this many, the worst, whether or not they are suspect. */
  readonly top?: number;
  /** Lists each row's worst cell, suspect or not. */
  readonly all?: boolean;
  /** Lists every cell that is not blank. A wrong cell makes its row's other cells surprising too. */
  readonly everyCell?: boolean;
}

/** A cell, by its indices in a chunk and in the schema. */
interface Place {
  readonly row: number;
  readonly column: number;
  readonly surprise: number;
}

/** A line of the answer. */
interface Finding {
  readonly row: number;
  readonly column: string;
  readonly value: string;
  readonly expected: string;
  readonly surprise: number;
  readonly rule: string | null;
  readonly effectiveSampleSize: number;
}

const FIELDS = ['row', 'column', 'value', 'expected', 'surprise'] as const;

/** The sort is stable, so equals stay in the order of their rows. */
const worst = <T extends { surprise: number }>(cells: T[], top?: number): T[] =>
  cells.sort((a, b) => b.surprise - a.surprise).slice(0, top);

function choose({ count, width, values }: Rows, { top, all, everyCell }: CheckOptions, least: number): Place[] {
  const places = range(count).flatMap((row) => {
    const cells = range(width).map((column) => ({ row, column, surprise: shown(values[row * width + column]) }));
    const given = cells.filter(({ surprise }) => !Number.isNaN(surprise));
    return everyCell ? given : worst(given, 1);
  });
  const listsAll = all || everyCell || top !== undefined;
  return worst(listsAll ? places : places.filter(({ surprise }) => surprise >= shown(least)), top);
}

/** A column's best guesses in `others`, each by a version of the model that did not learn from that one of the `rows`. */
async function expectedIn(
  model: Model,
  others: Rows,
  rows: Rows,
  column: number,
  query: QueryOptions,
): Promise<Float64Array> {
  const { models = [model], foldOf = () => 0 } = model.folds ?? {};
  const folds = range(rows.count).map((row) => foldOf(rowOf(rows, row)));
  const values = new Float64Array(rows.count);
  for (const [fold, version] of models.entries()) {
    const members = range(rows.count).filter((row) => folds[row] === fold);
    const { rows: filled } = await impute(version, takeRows(others, members), { ...query, columns: [column] });
    for (const [k, value] of columnOf(filled, column).entries()) values[members[k]] = value;
  }
  return values;
}

async function checkChunk(
  fitted: Fitted,
  table: Table,
  options: CheckOptions,
  [start, end]: readonly [number, number],
): Promise<{ findings: Finding[]; notes: Note[] } & Accuracy> {
  const query = { seed: options.seed, particles: options.particles, signal: options.signal };
  const encoded = encodeRows(fitted.encoding, table);
  const { rows, notes, names, strays, wild } = encoded;
  const view = viewOf(fitted, table, encoded);
  const { model, encoding, rulebook } = view.fitted;
  const {
    surprises,
    rows: widened,
    breaches,
    ...accuracy
  } = await judge(view, rows, within({ ...query, onProgress: options.onProgress }, 0, 0.95));
  const plain = asLearned(view.fitted, widened);
  const verdicts = weighRules(fitted, rows, surprises);
  const breachAt = ({ row, column }: Place) => breaches.get(row * rows.width + column);
  const verdictOn = ({ row, column }: Place) => verdicts.get(row * rows.width + column);
  for (const [column, ofColumn] of strays.entries()) {
    for (const row of [...ofColumn, ...wild[column]])
      surprises.values[row * rows.width + column] = straySurprise(fitted);
  }
  // Rows outside are only there as neighbours.
  surprises.values
    .fill(Number.NaN, 0, Math.max(0, start - table.firstRow) * rows.width)
    .fill(Number.NaN, (end - table.firstRow) * rows.width);
  const places = choose(surprises, options, suspectSurprise(fitted));

  const findings = new Map<Place, Finding>();
  for (const [column, name] of names.entries()) {
    const inColumn = places.filter((place) => place.column === column);
    if (name === undefined || inColumn.length === 0) continue;
    const indices = inColumn.map(({ row }) => row);
    const others = takeRows(widened, indices);
    for (const [i, place] of inColumn.entries()) {
      for (const hidden of [column, ...(verdictOn(place)?.hiddenToo ?? [])])
        others.values[i * others.width + hidden] = Number.NaN;
    }
    const values = await expectedIn(model, others, takeRows(plain.rows, indices), column, query);
    for (const [i, place] of inColumn.entries()) values[i] = breachAt(place)?.expected ?? values[i];
    for (const i of rulebook.inapplicable(others)[column]) values[i] = Number.NaN;
    const pairs = withValues(encoding, table.select([name]).take(indices), { name: 'expected', column, values });
    for (const [i, place] of inColumn.entries()) {
      findings.set(place, {
        row: table.firstRow + place.row + 1,
        column: name,
        value: pairs.cell(i, 0),
        expected: pairs.cell(i, 1),
        surprise: place.surprise,
        rule: verdictOn(place)?.rule ?? breachAt(place)?.rule ?? null,
        effectiveSampleSize: accuracy.effectiveSampleSizes[place.row],
      });
    }
  }
  return { findings: places.flatMap((place) => findings.get(place) ?? []), notes, ...accuracy };
}

/** Of a table that comes in chunks, only the cells that are listed are kept, and progress is that of each chunk. */
export async function checkTable(
  fitted: Fitted,
  input: TableLike | AsyncIterable<Table>,
  options: CheckOptions,
): Promise<TableAnswer> {
  if (options.top !== undefined) validate('top', wholeNumber(1, Number.MAX_SAFE_INTEGER), options.top);
  const chunks =
    Symbol.asyncIterator in Object(input) ? (input as AsyncIterable<Table>) : [toTable(input as TableLike)];
  let findings: Finding[] = [];
  const notes: Note[] = [];
  let style: Table | undefined;
  let approximate = false;
  for await (const { table: chunk, start, end } of stretchesOf(fitted, chunks)) {
    const answered = [chunk.firstRow + start, chunk.firstRow + end] as const;
    // The answer keeps the table's separator and decimal mark.
    style ??= chunk.take([]).select([]);
    for (const found of await askInChunks(fitted, chunk, options, (...part) => checkChunk(fitted, ...part, answered))) {
      for (const finding of found.findings) findings.push(finding);
      if (options.top !== undefined) findings = worst(findings, options.top);
      notes.push(...found.notes);
      approximate ||= found.approximate;
    }
    options.onProgress?.(1);
  }
  if (!style) throw new InputError('There is no table to check.');
  const listed = worst(findings);
  const fields = listed.some(({ rule }) => rule) ? ([...FIELDS, 'rule'] as const) : FIELDS;
  const table = fields.reduce(
    (so, field) =>
      so.withColumn(
        field,
        listed.map((finding) => finding[field]),
      ),
    style,
  );
  const effectiveSampleSizes = Float64Array.from(listed, ({ effectiveSampleSize }) => effectiveSampleSize);
  return { table, notes, approximate, effectiveSampleSizes };
}
