import { blankRows, InputError, type Progress, sample, takeRows } from '@oade/core';
import { clamp, range } from '@oade/core/internal';
import {
  type ColumnSummary,
  describeColumns,
  encodeRows,
  type Note,
  schemaOf,
  type Table,
  type TableLike,
  toTable,
} from '@oade/tables';
import { namesIn, withoutTotals } from '@oade/tables/internal';
import { type Understood, understandWithKeys } from '../context/keys.js';
import { checkContextOptions } from '../context/options.js';
import { drawSeries, mostAlike } from '../context/series.js';
import { viewOf } from '../context/view.js';
import { type FitOptions, fitPart } from '../fit.js';
import { load } from '../load.js';
import type { Summary } from '../summary.js';
import { TableModel } from '../table-model.js';
import { type Blanks, findBlanks } from './blanks.js';
import { compareColumns, comparePairs, type Distribution, type Pair } from './distributions.js';
import { type Fills, judgeFills } from './fills.js';
import { hideCells } from './hide.js';
import { type CurvePoint, learningCurve } from './learning-curve.js';
import { checkedRows, isTooCostly, PARTICLES, someRows, studiedRows } from './limits.js';
import { findLinks, type Links } from './links.js';
import { chooseTrial, type Privacy, studyPrivacy } from './privacy.js';
import { type Calibration, type Recovery, recover } from './recovery.js';
import { chartSeries, type SeriesChart } from './series.js';
import { findSuspects, type Suspects } from './suspects.js';

export interface DiagnoseOptions extends Omit<FitOptions, 'evaluate'> {
  /** A model to study, in place of a new fit. It may have trained on the cells that are hidden to test it. */
  readonly model?: TableModel;
  /** Called as each part of the work after the fit begins. */
  readonly onStage?: (stage: 'recovery' | 'links' | 'synthesis' | 'suspects') => void;
}

/** What one model says of a table, and how far to trust it. Plain data. */
export interface Diagnosis {
  readonly rows: number;
  /** The rows that had cells hidden, and that synthetic rows are compared with: all, or a random sample. */
  readonly studiedRows: number;
  readonly columns: readonly ColumnSummary[];
  readonly summary: Summary;
  /** Whether the model was fitted without the hidden cells. If not, `recovery` and `calibration` may flatter it. */
  readonly heldOut: boolean;
  readonly notes: readonly Note[];
  /** The model's columns that the table lacks. They count as no blanks. */
  readonly absent: readonly string[];
  readonly blanks: Blanks;
  readonly fills: Fills;
  /** The model's rules, each with the share of its training rows that obey. */
  readonly rules: readonly { readonly text: string; readonly share: number }[];
  /** Empty for a model that was given, that took no steps, or that has a forest. */
  readonly curve: readonly CurvePoint[];
  readonly recovery: Recovery;
  readonly calibration: Calibration;
  /** Stretches of some columns with their fills, where rows have an order. */
  readonly series?: readonly SeriesChart[];
  readonly syntheticRows: number;
  readonly distributions: readonly Distribution[];
  readonly pairs: readonly Pair[];
  /** Absent if no rows could be held out of the fit, for the reason in `lacksPrivacy`. */
  readonly privacy?: Privacy;
  readonly lacksPrivacy?: 'given model' | 'few rows' | 'neighbours';
  /** These two are absent for a fixed-order model of many columns, for which they would take hours. */
  readonly links?: Links;
  readonly suspects?: Suspects;
}

async function fitWithHoles(
  table: Table,
  options: FitOptions,
  heldOut: ReadonlySet<number>,
  reading: Understood,
): Promise<{ model: TableModel; curve: CurvePoint[] }> {
  const events: Progress[] = [];
  function onProgress(progress: Progress): void {
    events.push(progress);
    options.onProgress?.(progress);
  }
  const part = heldOut.size > 0 ? table.take(range(table.rowCount).filter((row) => !heldOut.has(row))) : undefined;
  const model = await fitPart(table, { ...options, evaluate: false, onProgress }, part, reading).catch((error) => {
    // The family would blame a blank that is not in the user's table.
    if (!(error instanceof InputError && error.message.includes('only on complete rows'))) throw error;
    throw new InputError(
      `${error.message.split(' trains only')[0]} trains only on complete rows, and a report hides some cells from its fit.\n` +
        'Use the default family, or fit first and pass the model.',
    );
  });
  // The trees' progress goes column by column, and is in other units than a network's.
  return { model, curve: ['auto', 'forest'].includes(model.summary.family) ? [] : learningCurve(events) };
}

/** Hides some cells and rows of a table, fits it once, and studies the table and the fit. */
export async function diagnose(input: TableLike, options: DiagnoseOptions = {}): Promise<Diagnosis> {
  const { seed = 0, signal, onStage } = options;
  const table = toTable(input);
  if (table.rowCount === 0) throw new InputError('The table has no rows to report on.');
  const given = options.model && TableModel.fittedOf(options.model);
  const wanted = checkContextOptions(
    options,
    table,
    typeof options.family === 'object' ? options.family.name : (options.family ?? 'auto'),
  );
  const { from } = options;
  const start = from === undefined || from instanceof TableModel ? from : await load(from, options);
  const earlier = given ?? (start && TableModel.fittedOf(start));
  // Hiding cells must not change what a column is taken for.
  const reading = earlier
    ? { encoding: earlier.encoding, keys: earlier.learned.context?.neighbours, notes: [] }
    : understandWithKeys(withoutTotals(table), options, wanted.mode === 'guess' ? wanted : { ...wanted, mode: 'none' });
  const { encoding: known, keys } = reading;
  const width = schemaOf(known).variables.length;
  const indices = someRows(table.rowCount, studiedRows(width, given?.model), seed);
  // A model that exists already may have seen any row.
  const isNew = !earlier;
  const trial = isNew && !keys ? chooseTrial(indices, width, seed) : undefined;
  const [seen, unseen] = [new Set(trial?.seen), new Set(trial?.unseen)];
  const holed = hideCells(
    known,
    table,
    indices.filter((row) => !seen.has(row)),
    seed,
    [keys?.orderBy, keys?.groupBy].filter((name) => name !== undefined),
  );
  const { model, curve } = options.model
    ? { model: options.model, curve: [] }
    : await fitWithHoles(holed, { ...options, from: start }, unseen, reading);

  const fitted = TableModel.fittedOf(model);
  const { encoding, model: joint } = fitted;
  const notes = given ? [...table.notes, ...encodeRows(encoding, table).notes] : model.notes;
  if (given) for (const note of notes) options.onNote?.(note);
  const query = { seed, particles: PARTICLES, signal };
  function stage<T>(name: Parameters<NonNullable<typeof onStage>>[0], work: () => Promise<T>): Promise<T> {
    signal?.throwIfAborted();
    onStage?.(name);
    return work();
  }
  const studied = table.take(indices);
  const real = encodeRows(encoding, studied).rows;
  const { neighbours } = fitted.learned.context ?? {};
  // A row's neighbours may lie outside those that are studied.
  const asked = neighbours ? holed : holed.take(indices);
  const view = viewOf(fitted, asked, encodeRows(encoding, asked));
  const holes = neighbours ? takeRows(view.rows, indices) : view.rows;
  const tested = await stage('recovery', () => recover(view.fitted.model, real, holes, query));
  const links = isTooCostly(joint)
    ? undefined
    : await stage('links', () => findLinks(joint, real, tested.recovery, query));
  const syntheticRows = Math.min(Math.round(clamp(100_000 / real.width, 200, 5000)), mostAlike(fitted));
  const { rows: synthetic } = await stage('synthesis', async () =>
    neighbours
      ? drawSeries(
          fitted,
          neighbours,
          syntheticRows,
          { seed, given: blankRows(1, real.width).values, bounds: [] },
          query,
        )
      : sample(joint, syntheticRows, query),
  );
  const series = await chartSeries(fitted, table, query);
  const others = indices.filter((row) => !seen.has(row) && !unseen.has(row));
  const privacy = trial && (await studyPrivacy(fitted, table, { ...trial, others }, synthetic, query));
  const checked = someRows(table.rowCount, checkedRows(real.width, joint), seed);
  const suspects = isTooCostly(joint)
    ? undefined
    : await stage('suspects', () => findSuspects(model, table, checked, query));
  const blanks = findBlanks(encoding, table, studied);
  const present = namesIn(encoding, table);
  return {
    rows: table.rowCount,
    studiedRows: indices.length,
    columns: describeColumns(encoding, table),
    summary: model.summary,
    heldOut: isNew,
    notes,
    absent: encoding.columns.map(({ name }) => name).filter((name) => !present.has(name)),
    blanks,
    fills: await judgeFills(model, table, blanks, tested.recovery),
    rules: model.rules.map(({ text, share }) => ({ text, share })),
    curve,
    ...tested,
    syntheticRows,
    distributions: compareColumns(encoding, { real, synthetic }),
    pairs: links ? comparePairs(encoding, { real, synthetic }, links) : [],
    ...(privacy ? { privacy } : { lacksPrivacy: !isNew ? 'given model' : keys ? 'neighbours' : 'few rows' }),
    ...(series.length > 0 && { series }),
    links,
    suspects,
  };
}
