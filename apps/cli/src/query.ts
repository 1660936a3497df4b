import { type Answer, fit, InputError, loadAny, type Note, type Table, type TableModel, toTable } from '@oade/auto';
import { chunksOf } from '@oade/core/internal';
import type { QueryControl } from '@oade/core/jobs';
import { concatTables } from '@oade/tables';
import { Approximation } from './approximation.js';
import type { GeneralFlags, QueryFlags } from './flags.js';
import { isRereadable, readChunks } from './input.js';
import { checkOutput, checkOutputRows, goesToFile, limitsRows, writeOutput } from './output.js';
import type { Piece } from './terminal/aligned.js';
import { Messages } from './terminal/messages.js';
import { RowMeter } from './terminal/row-meter.js';
import { columnOptions, readTraining, train } from './training.js';

export type Result = Piece & Answer;

/** Throws if a model cannot be asked what the flags ask. */
type Rehearsal = (model: TableModel, table: Table) => Promise<unknown>;

export const rehearseKey = (key?: string): Rehearsal | undefined =>
  key === undefined ? undefined : (model, table) => model.check(table.take([]), { key });

export const CHUNK_CELLS = 1 << 15;
// Enough for 256 jobs at once.
const CLUSTER_CHUNK_CELLS = 1 << 22;

export const namesOf = ({ columns }: TableModel): string[] => columns.map(({ name }) => name);

export async function loadModel(
  path: string,
  { backend, threads, families, rules }: GeneralFlags & Pick<QueryFlags, 'rules'>,
  messages: Messages,
): ReturnType<typeof loadAny> {
  const model = await loadAny(path, { backend, threads, families, onNote: messages.note });
  return rules === false && model.kind === 'table' ? model.withoutRules() : model;
}

export async function loadTableModel(path: string, flags: GeneralFlags, messages: Messages): Promise<TableModel> {
  const model = await loadModel(path, flags, messages);
  if (model.kind === 'table') return model;
  throw new InputError(`${path} is a model of images, which serves sample, inpaint and score.`);
}

/** What a query will do with its model. */
interface Use {
  readonly rehearse?: Rehearsal;
  /** The rows that it writes for each of DATA's. */
  readonly copies?: number;
  /** False if it draws no new rows, not even to tell what is usual. The fit is then quicker. */
  readonly willSample?: boolean;
  /** Whether an order and groups that help are used, as they are by default, or only suggested. */
  readonly context?: 'guess' | 'suggest';
}

/** Fits DATA for one query. */
export async function fitFirst(
  data: string,
  flags: QueryFlags,
  messages: Messages,
  { rehearse, copies = 0, willSample, context = 'guess' }: Use = {},
): Promise<{ model: TableModel; table: Table }> {
  const { table, valid } = await readTraining(data, flags, messages);
  if (copies > 0) checkOutputRows(flags, copies * table.rowCount);
  if (rehearse) {
    // Independent columns need no training, so a mistyped name or value is found before the wait.
    const { backend, threads } = flags;
    // The real fit tells of the rules.
    const onNote = (note: Note): void => {
      if (note.flag !== '--no-rules') messages.note(note);
    };
    const quick = { family: 'independent', evaluate: false, backend, threads, onNote } as const;
    await rehearse(await fit(table, { ...columnOptions(flags, table), ...quick }), table);
  }
  return { table, model: await train(table, flags, messages, { valid, evaluate: false, willSample, context }) };
}

/** Makes results, and says how many rows of the next one are answered. */
type Results = (onRows: (rows: number) => void) => AsyncIterable<Result>;

/** Writes results as they come, with their notes and progress, and says how many were approximate. */
export async function deliver(
  results: AsyncIterable<Result> | Result[] | Results,
  flags: QueryFlags,
  messages: Messages,
  { label, rows }: { readonly label: string; readonly rows?: number | (() => number | undefined) },
): Promise<void> {
  const total = typeof rows === 'function' ? rows : () => rows;
  const meter = goesToFile(flags) ? new RowMeter(label, messages, total) : undefined;
  const approximation = new Approximation('row');
  async function* watched(): AsyncIterable<Piece> {
    messages.status(`${label}…`);
    for await (const result of typeof results === 'function' ? results((more) => meter?.show(more)) : results) {
      for (const note of result.notes) messages.note(note);
      approximation.add(result);
      yield result;
      meter?.add(result.table.rowCount);
    }
  }
  await writeOutput(watched(), flags, messages);
  approximation.report(messages);
}

/** A model, and the rows of DATA to ask it about. */
export interface Subject {
  readonly model: TableModel;
  /** DATA, a chunk at a time. With a saved model it is read as it is needed, and never held whole. */
  chunks(): AsyncIterable<Table>;
  /** Set when DATA was fitted: it is then in memory, and the fit has given its notes on the cells. */
  readonly rows?: number;
  /** The number of rows, once it is known. */
  total(): number | undefined;
}

export function savedSubject(model: TableModel, data: string, flags: QueryFlags, messages: Messages): Subject {
  let total: number | undefined;
  async function* chunks(): AsyncIterable<Table> {
    for await (const chunk of readChunks(data, flags)) {
      for (const note of chunk.notes) messages.note(note);
      yield chunk;
    }
  }
  async function* largeChunks(): AsyncIterable<Table> {
    let [held, cells, rows] = [[] as Table[], 0, 0];
    for await (const chunk of chunks()) {
      // A late line of JSON may bring a new column.
      if (cells >= CLUSTER_CHUNK_CELLS || chunk.columns.length > held[0]?.columns.length) {
        yield concatTables(held);
        [held, cells] = [[], 0];
      }
      held.push(chunk);
      cells += chunk.rowCount * chunk.columns.length;
      rows += chunk.rowCount;
    }
    total = rows;
    yield concatTables(held);
  }
  return { model, chunks: flags.executor ? largeChunks : chunks, total: () => total };
}

/** Throws before any row is answered if the output cannot hold `copies` rows for each of DATA's. */
export async function checkRoomFor(data: string, flags: QueryFlags, copies: number): Promise<void> {
  if (copies === 0 || !limitsRows(flags) || !(await isRereadable(data))) return;
  for await (const chunk of readChunks(data, flags)) checkOutputRows(flags, copies * (chunk.firstRow + chunk.rowCount));
}

/** Loads the model, or else fits DATA. */
export async function openSubject(
  data: string,
  flags: QueryFlags,
  messages: Messages,
  use: Use = {},
): Promise<Subject> {
  if (flags.model !== undefined) {
    const saved = await loadTableModel(flags.model, flags, messages);
    await checkRoomFor(data, flags, use.copies ?? 0);
    return savedSubject(saved, data, flags, messages);
  }
  const { model, table } = await fitFirst(data, flags, messages, use);
  async function* chunks(): AsyncIterable<Table> {
    const cells = flags.executor ? CLUSTER_CHUNK_CELLS : CHUNK_CELLS;
    for (const span of chunksOf(table.rowCount, cells / table.columns.length)) yield table.slice(...span);
  }
  return { model, chunks, rows: table.rowCount, total: () => table.rowCount };
}

/** An answer without its notes on odd cells, which the subject's fit has given already, for the whole table. */
export function withNewNotes<T extends Answer>({ rows }: Subject, answer: T): T {
  if (rows === undefined) return answer;
  return { ...answer, notes: answer.notes.filter(({ flag }) => flag !== '--na') };
}

export interface RowQuery extends Pick<Use, 'willSample'> {
  readonly label: string;
  answer(model: TableModel, rows: Table, control: QueryControl): Promise<Result>;
  /** Whether the flags name columns, which are then checked before a fit. */
  readonly rehearse?: boolean;
}

/** Where a chunk is answered, and whom to tell how far it has got. */
export const controlOf = (chunk: Table, { executor }: QueryFlags, onRows: (rows: number) => void): QueryControl => ({
  executor,
  onProgress: (share) => onRows(share * chunk.rowCount),
});

/** DATA's chunks, or for a model with neighbours, longer stretches. One that was fitted is in memory, and is one stretch. */
export const stretchesOf = ({ model, chunks, rows }: Subject): ReturnType<TableModel['stretches']> =>
  model.stretches(chunks(), rows === undefined ? undefined : Infinity);

/** The answer to some of its rows. */
export function cutTo(result: Result, start: number, end: number): Result {
  const { table, before, effectiveSampleSizes } = result;
  if (end - start === table.rowCount) return result;
  return {
    ...result,
    table: table.slice(start, end),
    before: before?.slice(start, end),
    effectiveSampleSizes: effectiveSampleSizes.subarray(start, end),
  };
}

/** Writes the answer for each chunk of a subject as it comes. */
export function answerSubject(
  subject: Subject,
  flags: QueryFlags,
  messages: Messages,
  { label, answer }: RowQuery,
): Promise<void> {
  const results: Results = async function* (onRows) {
    for await (const { table, start, end } of stretchesOf(subject)) {
      const result = await answer(subject.model, table, controlOf(table, flags, onRows));
      yield withNewNotes(subject, cutTo(result, start, end));
    }
  };
  return deliver(results, flags, messages, { label, rows: subject.total });
}

/** Answers for each row of DATA, a chunk at a time. */
export async function answerRows(data: string, flags: QueryFlags, query: RowQuery): Promise<void> {
  const messages = new Messages(flags);
  await checkOutput(flags, [flags.model, flags.valid]);
  const rehearse = query.rehearse ? (model: TableModel) => query.answer(model, toTable([]), {}) : undefined;
  return answerSubject(
    await openSubject(data, flags, messages, { rehearse, copies: 1, willSample: query.willSample }),
    flags,
    messages,
    query,
  );
}
