import { InputError, type Model } from '@oade/core';
import { columnOf, isAnyOrder, range } from '@oade/core/internal';
import type { EnsembleControl } from '@oade/core/jobs';
import { Rulebook } from '@oade/structure';
import { contextSchema, waitsInContext } from '@oade/structure/internal';
import { encodeRows, type InferOptions, type Note, schemaOf, type Table, type TableLike, toTable } from '@oade/tables';
import { countRepeats, withoutTotals, withReach } from '@oade/tables/internal';
import type { AnyFamily } from './any-family.js';
import { sharesOf } from './blend/blend.js';
import { type Understood, understandWithKeys } from './context/keys.js';
import { keysOf, learnContext, trainingRows, withoutInapplicable } from './context/learn.js';
import { type ContextOptions, cannotUseNeighbours, checkContextOptions } from './context/options.js';
import { learnedFrom } from './context/view.js';
import type { FamilyName } from './families.js';
import { chooseFamily, fitRows, suitedFamily } from './fit-rows.js';
import { findGuesswork } from './guesswork.js';
import { type Encoded, evaluateHeldOut } from './held-out.js';
import { holdToRules, notesOnRules, settledColumns } from './held-to-rules.js';
import { load, type ModelInput } from './load.js';
import { learnHabits } from './mending/habits.js';
import { learnBlanks } from './ordinary-blanks.js';
import { type RuleOptions, rulesOfPart } from './rules.js';
import type { RuntimeOptions } from './runtime.js';
import { startingPoint } from './starting-point.js';
import { TableModel } from './table-model.js';

export interface FitOptions
  extends InferOptions,
    RuleOptions,
    ContextOptions,
    RuntimeOptions,
    Omit<EnsembleControl, 'valid'> {
  /** `auto`, the default, blends `forest` with `orderless-nade`, and with `options` is the latter alone. It may also be a family of your own, or the name of one of `families`. */
  readonly family?: FamilyName | AnyFamily | (string & {});
  /** A model to go on from. Its family, its network's shape, and its columns with their kinds and ranges are kept. */
  readonly from?: TableModel | ModelInput;
  /** The family's own options. Those that are left out get defaults that suit the table's size. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Rows that are never trained on, and choose the weights to keep. By default, some of the table's own. */
  readonly valid?: TableLike;
  /** Whether to score held-out rows for the summary. True by default. */
  readonly evaluate?: boolean;
}

/** Learns the joint distribution of a table's columns. */
export async function fit(input: TableLike, settings: FitOptions = {}): Promise<TableModel> {
  return fitPart(input, settings);
}

/** As `fit`. If `part` is given, only its rows are trained on. A `reading` stands in for the table's own, as where cells were hidden. */
export async function fitPart(
  input: TableLike,
  settings: FitOptions,
  part?: Table,
  reading?: Understood,
): Promise<TableModel> {
  const { signal, onNote, from: earlier, evaluate = true } = settings;
  signal?.throwIfAborted();
  const from = earlier === undefined || earlier instanceof TableModel ? earlier : await load(earlier, settings);
  const named = await chooseFamily(settings, 'auto', from?.summary);
  const given = toTable(input);
  const table = withoutTotals(given);
  const start = from && startingPoint(from, table, settings);
  const wanted = checkContextOptions(settings, table, named.name);
  const understood = start ?? reading ?? understandWithKeys(table, settings, wanted);
  const whole = { table, ...encodeRows(understood.encoding, table) };
  const trained = part && withoutTotals(part);
  const training = trained ? { table: trained, ...encodeRows(understood.encoding, trained) } : whole;
  const { encoding, notes: reachNotes } = start
    ? { ...start, notes: [] }
    : withReach(understood.encoding, training.rows);
  const schema = schemaOf(encoding);
  const family = from ? named : await suitedFamily(named, schema, settings.options);

  const notes: Note[] = [];
  function record(note: Note): void {
    notes.push(note);
    onNote?.(note);
  }
  for (const note of [...table.notes, ...understood.notes, ...reachNotes, ...whole.notes]) record(note);

  function encodeValid(rowsToValidate: TableLike): Encoded {
    const validTable = withoutTotals(toTable(rowsToValidate));
    const { rows, notes: cellNotes } = encodeRows(encoding, validTable);
    if (rows.values.every(Number.isNaN))
      throw new InputError('The validation table has no values that the model knows.');
    for (const note of [...validTable.notes, ...cellNotes])
      record({ ...note, message: `Validation table: ${note.message}` });
    return { table: validTable, rows };
  }
  const valid = settings.valid && encodeValid(settings.valid);

  const rules = rulesOfPart(given, encoding, { ...settings, onNote: record }, part);
  const { waits } = new Rulebook(schema, { rules, rows: training.rows.count });
  const keys = 'keys' in understood ? understood.keys : undefined;
  const found = start
    ? { context: start.context, notes: [] }
    : learnContext(training, encoding, { keys, isGuessed: !wanted.asked, hasCalendars: wanted.mode !== 'none' });
  for (const note of found.notes) record(note);
  const context = found.context && withoutInapplicable(found.context, schema, rules);
  const widened = (encoded: Encoded) => trainingRows(encoded, encoding, context, settings.seed ?? 0);
  const wide = context ? contextSchema(schema, context) : schema;
  const data = {
    schema: wide,
    waits: context ? waitsInContext(wide, context, waits) : waits,
    rows: widened(training),
    valid: valid && widened(valid),
    from: start?.model,
  };
  const fitted = await fitRows(family, data, settings);
  if (context && !isAnyOrder(fitted.model)) throw cannotUseNeighbours(family.name);
  const learned = learnedFrom(fitted.model, encoding, context);
  const alone = (model: Model): Model => learnedFrom(model, encoding, context).model;
  const folds = fitted.heldOut.map((fold) => ({ ...fold, model: alone(fold.model) }));
  const heldOut = evaluate
    ? await evaluateHeldOut(encoding, { model: learned.model, heldOut: folds }, training, valid)
    : undefined;
  const settled = settledColumns(rules, schema, context);
  const hasBlanks = (column: number): boolean => columnOf(training.rows, column).includes(Number.NaN);
  const unseen = data.valid
    ? { model: fitted.model, heldOut: [{ model: fitted.model, indices: Int32Array.from(range(data.valid.count)) }] }
    : fitted;
  const isTested = (column: number): boolean =>
    !settled.has(schema.variables[column].name) && (evaluate || hasBlanks(column));
  const guesswork = family.name === 'independent' ? [] : await findGuesswork(unseen, data.valid ?? data.rows, isTested);
  const summary = {
    family: family.name,
    rows: training.table.rowCount,
    columns: table.columns.length,
    repeatedRows: countRepeats(training.table),
    modelledColumns: schema.variables.length,
    ...fitted.outcome,
    ...sharesOf(fitted.model),
    ...keysOf(context),
    ...(guesswork.length > 0 && { guesswork }),
    ...(heldOut && { heldOut }),
  };
  for (const note of notesOnRules(rules)) record(note);
  const ruled = holdToRules(learned, rules, summary.rows);
  const blanks = learnBlanks(ruled, training.table, training);
  const habits = learnHabits(encoding, training.rows);
  return new TableModel({ fitted: { ...ruled, blanks, habits, guesswork }, summary, backend: fitted.backend, notes });
}
