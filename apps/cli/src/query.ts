import { type Answer, fit, load, type Table, type TableModel } from '@oade/auto';
import type { QueryFlags } from './flags.js';
import { readChunks } from './input.js';
import { checkOutput, goesToFile, writeOutput } from './output.js';
import type { Piece } from './terminal/aligned.js';
import { Messages } from './terminal/messages.js';
import { plural } from './terminal/text.js';
import { columnOptions, readTraining, train } from './training.js';

export type Result = Piece & Answer;

/** Throws if a model cannot be asked what the flags ask. */
type Rehearsal = (model: TableModel) => Promise<unknown>;

const CHUNK_CELLS = 1 << 15;

/** The pieces start … end − 1 that `count` rows are worked in. */
export function* spans(count: number, width: number): Iterable<[start: number, end: number]> {
  const size = Math.ceil(CHUNK_CELLS / width);
  for (let start = 0; start < count; start += size) yield [start, Math.min(count, start + size)];
}

export function loadModel(path: string, { backend, threads }: QueryFlags, messages: Messages): Promise<TableModel> {
  return load(path, { backend, threads, onNote: messages.note });
}

/** Fits DATA for one query. */
export async function fitFirst(
  data: string,
  flags: QueryFlags,
  messages: Messages,
  rehearse?: Rehearsal,
): Promise<{ model: TableModel; table: Table }> {
  const { table, valid } = await readTraining(data, flags, messages);
  if (rehearse) {
    // Independent columns need no training, so a mistyped name or value is found before the wait.
    const { backend, threads } = flags;
    const quick = { family: 'independent', evaluate: false, backend, threads, onNote: messages.note } as const;
    await rehearse(await fit(table, { ...columnOptions(flags, table), ...quick }));
  }
  return { table, model: await train(table, flags, messages, { valid, evaluate: false }) };
}

/** Writes results as they come, with their notes and progress, and says how many were approximate. */
export async function deliver(
  results: AsyncIterable<Result>,
  flags: QueryFlags,
  messages: Messages,
  { label, rows }: { readonly label: string; readonly rows?: number },
): Promise<void> {
  const moveBar = messages.bar(label);
  const showsProgress = goesToFile(flags);
  let [done, estimated, total, least] = [0, 0, 0, Infinity];
  async function* watched(): AsyncIterable<Piece> {
    messages.status(`${label}…`);
    for await (const result of results) {
      for (const note of result.notes) messages.note(note);
      for (const size of result.effectiveSampleSizes.filter(Number.isFinite)) {
        [estimated, total, least] = [estimated + 1, total + size, Math.min(least, size)];
      }
      yield result;
      done += result.table.rowCount;
      if (!showsProgress) continue;
      if (rows === undefined) messages.status(`${label}… ${plural(done, 'row')}`);
      else moveBar(done / rows);
    }
  }
  await writeOutput(watched(), flags, messages);
  if (estimated === 0) return;
  messages.say(
    `note: Approximate in ${plural(estimated, 'row')}, by importance sampling: the effective sample size is ` +
      `${(total / estimated).toFixed(1)} on average and ${least.toFixed(1)} at least. [--particles]`,
  );
}

interface RowQuery {
  readonly label: string;
  answer(model: TableModel, rows: Table): Promise<Result>;
  readonly rehearse?: Rehearsal;
}

/** Answers for each row of DATA, a chunk at a time. With a saved model, DATA is never held whole. */
export async function answerRows(
  data: string,
  flags: QueryFlags,
  { label, answer, rehearse }: RowQuery,
): Promise<void> {
  const messages = new Messages(flags);
  await checkOutput(flags, [flags.model, flags.valid]);

  async function* streamed(model: TableModel): AsyncIterable<Result> {
    for await (const chunk of readChunks(data, flags)) {
      for (const note of chunk.notes) messages.note(note);
      yield answer(model, chunk);
    }
  }
  if (flags.model !== undefined) {
    return deliver(streamed(await loadModel(flags.model, flags, messages)), flags, messages, { label });
  }

  const { model, table } = await fitFirst(data, flags, messages, rehearse);
  async function* sliced(): AsyncIterable<Result> {
    for (const span of spans(table.rowCount, table.columns.length)) {
      // The fit has already given its notes on these cells.
      yield { ...(await answer(model, table.slice(...span))), notes: [] };
    }
  }
  return deliver(sliced(), flags, messages, { label, rows: table.rowCount });
}
