import type { ColumnSummary, Summary } from '@oade/auto';
import { Grid } from './terminal/grid.js';
import { plural } from './terminal/text.js';

const ENDINGS: Record<Summary['stopped'], string> = {
  finished: '',
  patience: ', until validation stopped improving',
  time: ', until the time ran out',
  aborted: ', until interrupted',
};

const VALUES_WIDTH = 48;

export function summaryLines({ family, rows, columns, modelledColumns, steps, stopped, heldOut }: Summary): string[] {
  const modelled = modelledColumns < columns ? ` (${modelledColumns} modelled)` : '';
  const training = steps > 0 ? `, trained for ${plural(steps, 'step')}${ENDINGS[stopped]}` : '';
  const model = `${family} on ${plural(rows, 'row')} × ${plural(columns, 'column')}${modelled}${training}`;
  if (!heldOut) return [model];
  const figures = [heldOut.logLikelihood, heldOut.baseline].map((figure) => figure.toFixed(2));
  const [own, baseline] = figures.map((figure) => figure.padStart(Math.max(...figures.map(({ length }) => length))));
  return [
    model,
    `Log-likelihood of ${plural(heldOut.rows, 'held-out row')}, in nats a row (higher is better):`,
    `  this model           ${own}${heldOut.approximate ? '  (approximate, by importance sampling)' : ''}`,
    `  independent columns  ${baseline}`,
  ];
}

function valuesOf({ kind, min, max, step, distinct = 0, commonest = [] }: ColumnSummary): string {
  if (kind === 'number') return `${min} to ${max}, in steps of ${step}`;
  if (kind === 'date') return `${min} to ${max}`;
  const listed = `${commonest.join(', ')}${distinct > commonest.length ? ', …' : ''}`;
  const short = listed.length > VALUES_WIDTH ? `${listed.slice(0, VALUES_WIDTH).replace(/, [^,]*$/, ', ')}…` : listed;
  if (kind === 'category') return `${plural(distinct, 'value')}: ${short}`;
  return kind === 'constant' ? short : 'not modelled';
}

export function columnLines(columns: readonly ColumnSummary[]): string[] {
  const counted = columns.some(({ blanks }) => blanks !== undefined);
  const header = ['column', 'kind', ...(counted ? ['blanks'] : []), 'values'];
  const rows = columns.map((column) => [
    column.name,
    column.kind,
    ...(counted ? [`${column.blanks}`] : []),
    valuesOf(column),
  ]);
  const grid = new Grid(header, rows, { toRight: (column) => counted && column === 2 });
  return [grid.header, ...rows.map((row) => grid.line(row))];
}
