import { InputError } from '@oade/core';
import type { EnsembleControl } from '@oade/core/jobs';
import { fitInJobs } from '@oade/core/jobs';
import { encodeRows, type InferOptions, type Note, schemaOf, type TableLike, toTable } from '@oade/tables';
import { type FamilyName, findFamily } from './families.js';
import { type Encoded, evaluateHeldOut } from './held-out.js';
import { openRuntime, type RuntimeOptions } from './runtime.js';
import { TableModel } from './table-model.js';
import { understand } from './understand.js';

export interface FitOptions extends InferOptions, RuntimeOptions, Omit<EnsembleControl, 'valid'> {
  /** `auto`, the default, is `orderless-nade`. */
  readonly family?: FamilyName;
  /** The family's own options. Those that are left out get defaults that suit the table's size. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Rows that are never trained on, and choose the weights to keep. By default, some of the table's own. */
  readonly valid?: TableLike;
  /** Whether to score held-out rows for the summary. True by default. */
  readonly evaluate?: boolean;
}

/** Learns the joint distribution of a table's columns. */
export async function fit(input: TableLike, settings: FitOptions = {}): Promise<TableModel> {
  const { options, seed = 0, effort, seconds, signal, onProgress, onNote, evaluate = true } = settings;
  signal?.throwIfAborted();
  const family = await findFamily(settings.family ?? 'auto');
  const table = toTable(input);
  const { encoding, notes: kindNotes } = understand(table, settings);
  const schema = schemaOf(encoding);

  const notes: Note[] = [];
  function record(note: Note): void {
    notes.push(note);
    onNote?.(note);
  }
  const training = { table, ...encodeRows(encoding, table) };
  for (const note of [...table.notes, ...kindNotes, ...training.notes]) record(note);

  function encodeValid(given: TableLike): Encoded {
    const own = toTable(given);
    const { rows, notes: ownNotes } = encodeRows(encoding, own);
    if (rows.values.every(Number.isNaN))
      throw new InputError('The validation table has no values that the model knows.');
    for (const note of [...own.notes, ...ownNotes]) record({ ...note, message: `Validation table: ${note.message}` });
    return { table: own, rows };
  }
  const valid = settings.valid && encodeValid(settings.valid);

  const backend = await openRuntime(settings);
  const { threads, executor, ensemble } = settings;
  const context = {
    backend,
    threads,
    executor,
    ensemble,
    valid: valid?.rows,
    seed,
    effort,
    seconds,
    signal,
    onProgress,
  };
  const fitted = await fitInJobs(family, schema, training.rows, options, context);
  const heldOut = evaluate ? await evaluateHeldOut(encoding, fitted, training, valid) : undefined;
  const summary = {
    family: family.name,
    rows: table.rowCount,
    columns: table.columns.length,
    modelledColumns: schema.variables.length,
    seed,
    steps: fitted.training.steps,
    stopped: fitted.training.stopped,
    ...(heldOut && { heldOut }),
  };
  return new TableModel({ model: fitted.model, encoding, summary, backend: backend.name, notes });
}
