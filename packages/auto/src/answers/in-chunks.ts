import { checkIn, checkSampleSize, watchedChunks } from '@oade/core/internal';
import type { QueryControl } from '@oade/core/jobs';
import { concatTables, type Table } from '@oade/tables';
import { type Answer, type Fitted, joinAccuracy, joinValues, type TableAnswer } from './answer.js';

// Reading and writing this many cells takes a moment, in which no abort can arrive.
const CHUNK_CELLS = 1 << 18;
/** A cell has its text, its place and its type, and a row has its effective sample size. */
const LEAST_BYTES = { cell: 8, row: 8 };

/** The rows in each chunk of a query. One that nobody watches, or that an executor shares out, is not cut. */
const chunkRows = (width: number, { signal, onProgress, executor }: QueryControl): number =>
  (signal || onProgress) && !executor ? CHUNK_CELLS / width : Infinity;

/** The answer to the rows start … end − 1. */
type AnswerTo<Control, Part> = (start: number, end: number, control: Control) => Promise<Part>;

async function answerChunks<Control extends QueryControl, Part extends Answer>(
  count: number,
  size: number,
  control: Control,
  answer: AnswerTo<Control, Part>,
): Promise<Part[]> {
  // A count that is no whole number is for the query to refuse.
  if (count <= size || !Number.isSafeInteger(count)) return [await answer(0, count, control)];
  const parts: Part[] = [];
  for (const [start, end, ofChunk] of watchedChunks(count, size, control)) {
    await checkIn(ofChunk, 0);
    parts.push(await answer(start, end, ofChunk));
  }
  return parts;
}

/** Refuses a table that memory cannot hold twice: in parts, and joined. */
export const checkRowsFit = (count: number, width: number, advice?: string): void =>
  checkSampleSize(count, 2 * (LEAST_BYTES.cell * width + LEAST_BYTES.row), advice);

/** Makes new rows a chunk at a time, so that only their text is ever held whole. It refuses more than memory holds. */
export function inChunks<Control extends QueryControl, Part extends Answer>(
  count: number,
  width: number,
  control: Control,
  answer: AnswerTo<Control, Part>,
): Promise<Part[]> {
  if (Number.isSafeInteger(count)) checkRowsFit(count, width);
  return answerChunks(count, CHUNK_CELLS / width, control, answer);
}

/** Asks about a table a chunk at a time, or at once if its rows have neighbours. */
export function askInChunks<Control extends QueryControl, Part extends Answer>(
  { learned }: Fitted,
  table: Table,
  control: Control,
  answer: (chunk: Table, control: Control) => Promise<Part>,
): Promise<Part[]> {
  const size = learned.context?.neighbours ? Infinity : chunkRows(table.columns.length, control);
  return answerChunks(table.rowCount, size, control, (start, end, ofChunk) =>
    answer(end - start < table.rowCount ? table.slice(start, end) : table, ofChunk),
  );
}

function joinAnswers(parts: readonly Answer[]): Answer {
  const notes = new Map(parts.flatMap((part) => part.notes).map((note) => [note.message, note]));
  return { notes: [...notes.values()], ...joinAccuracy(parts) };
}

export const joinTables = (parts: readonly TableAnswer[]): TableAnswer =>
  parts.length === 1 ? parts[0] : { table: concatTables(parts.map(({ table }) => table)), ...joinAnswers(parts) };

export const joinScores = (parts: readonly (Answer & { values: Float64Array })[]): Answer & { values: Float64Array } =>
  parts.length === 1 ? parts[0] : { values: joinValues(parts.map(({ values }) => values)), ...joinAnswers(parts) };
