import { imputeWithIntervals, predict, type QueryOptions } from '@oade/core';
import { columnOf, within } from '@oade/core/internal';
import { encodeRows, type Table } from '@oade/tables';
import { totalRowsOf, withValues } from '@oade/tables/internal';
import { guessesIn } from '../context/guesses.js';
import { viewOf } from '../context/view.js';
import { readingBlanks } from '../held-to-rules.js';
import { type CellPrediction, describeCell, withJson } from '../prediction.js';
import type { Answer, Fitted, Row, TableAnswer } from './answer.js';
import type { FillChoices } from './fill-choices.js';
import type { ImputeOptions } from './impute.js';
import { withInterval } from './intervals.js';
import { tableOfRow, targetIndex } from './rows.js';
import { because, cellTextsOf, type WhyOption } from './why.js';

export type Prediction = CellPrediction & Answer & { readonly because?: string };

export type PredictOptions = Omit<ImputeOptions, 'intervals' | 'draws' | keyof FillChoices> & WhyOption;

const JSON_QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95];

const doesNotApply = (target: string): string => `Column ${JSON.stringify(target)} does not apply`;

export async function predictRow(
  fitted: Fitted,
  row: Row,
  target: string,
  { why, ...query }: QueryOptions & WhyOption,
): Promise<Prediction> {
  const { model, encoding } = fitted;
  const column = targetIndex(fitted, target);
  const table = tableOfRow(fitted, row);
  const { rows, notes, names } = encodeRows(encoding, table, target);
  const { at, ...accuracy } = await predict(model, rows, { ...query, columns: [column] });
  const cell = describeCell(encoding, model.schema.variables[column], at(0, column));
  if (cell.kind !== 'category' && cell.state !== undefined) {
    const likeliest = `Column ${JSON.stringify(target)} is likeliest to hold ${JSON.stringify(cell.state)}.`;
    notes.push({ level: 'warning', message: `${likeliest} The value and the quantiles hold only if it does not.` });
  }
  if (fitted.rulebook.inapplicable(rows)[column].length > 0) {
    notes.push({
      level: 'warning',
      message: `${doesNotApply(target)} in this row. The prediction holds only if it did.`,
    });
  }
  const [reason] = why ? await because(model, rows, column, cellTextsOf(table, names), within(query, 1, 1)) : [];
  const prediction = { ...cell, ...(why && { because: reason }), notes, ...accuracy };
  // JSON has no functions, and would make an object of a typed array.
  return withJson(prediction, () => ({
    ...prediction,
    ...(cell.kind !== 'category' && {
      quantiles: Object.fromEntries(JSON_QUANTILES.map((p) => [p, cell.quantile(p)])),
    }),
    effectiveSampleSizes: [...accuracy.effectiveSampleSizes],
  }));
}

export async function predictTable(
  fitted: Fitted,
  table: Table,
  target: string,
  { round, why, ...options }: PredictOptions,
): Promise<TableAnswer> {
  const query = within(options, 0, why ? 0.05 : 1);
  const column = targetIndex(fitted, target);
  const encoded = encodeRows(fitted.encoding, table, target);
  const view = viewOf(fitted, table, encoded, target);
  const { model, encoding, rulebook } = readingBlanks(view.fitted, encoded, { asked: target });
  const found = await guessesIn(view, encoded.rows, (some, isWhole) =>
    imputeWithIntervals(model, some, { ...(isWhole ? query : within(query, 0, 0)), columns: [column] }),
  );
  const inapplicable = rulebook.inapplicable(view.rows)[column];
  for (const { values, width } of [found.rows, found.low, found.high, found.probability]) {
    for (const row of inapplicable) values[row * width + column] = Number.NaN;
  }
  if (inapplicable.length > 0) {
    encoded.notes.push({
      level: 'note',
      message: `${doesNotApply(target)} in some rows, which get no prediction.`,
      flag: '--no-rules',
    });
  }
  const name = `${encoded.names[column] ?? target}_predicted`;
  const predicted = withValues(encoding, table, { name, column, values: columnOf(found.rows, column), round });
  const { approximate, effectiveSampleSizes } = found;
  const answered = withInterval(fitted, predicted, encoded, found, column, round);
  const answer = { table: answered, notes: encoded.notes, approximate, effectiveSampleSizes };
  if (!why) return answer;
  const texts = cellTextsOf(table, encoded.names);
  const reasons = await because(view.fitted.model, view.rows, column, texts, within(options, 0.05, 1));
  const unanswered = new Set([...inapplicable, ...totalRowsOf(table)]);
  const shown = reasons.map((reason, row) => (unanswered.has(row) ? null : reason));
  return { ...answer, table: answered.withColumn('because', shown) };
}
