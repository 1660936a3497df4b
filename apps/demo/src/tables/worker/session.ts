import { type FitOptions, fit, InputError, type Kind, loadAny, type Progress } from '@oade/auto';
import type { Image, ImageModel } from '@oade/auto/images';
import { describeColumns, encodeRows, type InferOptions, inferEncoding } from '@oade/tables';
import { proxy } from 'comlink';
import { RUNTIME } from '../../backend.js';
import type { Kinds, Plan, RowView, Source, TableInfo, Understanding } from '../types.js';
import { Answers } from './answers.js';
import { describeTable, EditedTable, textRows } from './edited-table.js';

/** With neighbours, each edit has the whole table answered again. */
const MOST_ROWS_WITH_NEIGHBOURS = 10_000;
const REPORT_MILLISECONDS = 150;

function inferOptions(chosen: Kinds): InferOptions {
  const entries = Object.entries(chosen);
  return {
    kinds: Object.fromEntries(entries.filter((entry): entry is [string, Kind] => entry[1] !== 'ignored')),
    ignore: entries.filter(([, kind]) => kind === 'ignored').map(([name]) => name),
  };
}

/** One worker's life: it reads a table, then fits or loads one model. */
export class Session {
  readonly #finish = new AbortController();
  #opened?: EditedTable;
  #images?: ImageModel;

  get #edited(): EditedTable {
    if (this.#opened) return this.#opened;
    throw new InputError('Open a table first.');
  }

  async read(source: Source): Promise<TableInfo> {
    this.#opened = await EditedTable.read(source);
    return describeTable(this.#opened.table, source.file.name);
  }

  rows(indices: readonly number[]): RowView[] {
    return textRows(this.#edited.table, indices);
  }

  understand(kinds: Kinds): Understanding {
    const { table } = this.#edited;
    const { encoding, notes } = inferEncoding(table, inferOptions(kinds));
    const strays = encodeRows(encoding, table).notes;
    return { columns: describeColumns(encoding, table), notes: [...table.notes, ...notes, ...strays] };
  }

  /** The runtime fetches and compiles its WebAssembly when it first runs a graph. */
  async #loadRuntime(): Promise<void> {
    const { add, compile, input, openBackend } = await import('@oade/tensor');
    const x = input('x', [1]);
    await compile(await openBackend(RUNTIME), { sum: add(x, x) }).run({ x: Float32Array.of(0) });
  }

  async fit({ kinds, keys, ...plan }: Plan, report: (progress: Progress) => void) {
    let reported = -Infinity;
    function onProgress(progress: Progress): void {
      const isDue = performance.now() - reported > REPORT_MILLISECONDS;
      if (!isDue && progress.validationLoss === undefined) return;
      reported = performance.now();
      report(progress);
    }
    const mayGuess = this.#edited.table.rowCount <= MOST_ROWS_WITH_NEIGHBOURS && !Object.values(keys).includes(null);
    const settings: FitOptions = {
      ...inferOptions(kinds),
      ...plan,
      orderBy: keys.orderBy ?? undefined,
      groupBy: keys.groupBy ?? undefined,
      context: mayGuess ? 'guess' : 'suggest',
      signal: this.#finish.signal,
      onProgress,
    };
    // The download must not count against the time limit. Trees need no runtime, and load it only if a network joins them.
    if (plan.family === 'orderless-nade') await this.#loadRuntime();
    return proxy(new Answers(await fit(this.#edited.table, settings), this.#edited));
  }

  /** Ends the fit early, with the best weights so far. */
  finishNow(): void {
    this.#finish.abort();
  }

  /** Resolves with nothing for a model of images, which answers through `drawImages`. */
  async load(file: Blob) {
    const model = await loadAny(file);
    if (model.kind === 'table') return proxy(new Answers(model, this.#opened));
    this.#images = model;
    return undefined;
  }

  async drawImages(count: number, seed: number): Promise<readonly Image[]> {
    return (await this.#images?.sample(count, { seed }))?.images ?? [];
  }
}
