import type { ColumnSummary, Summary, TableModel } from '@oade/auto';
import type { ImageModel } from '@oade/auto/images';
import { Grid } from './terminal/grid.js';
import { plural } from './terminal/text.js';

const ENDINGS: Record<Summary['stopped'], string> = {
  finished: '',
  patience: ', until validation stopped improving',
  time: ', until the time ran out',
  aborted: ', until interrupted',
};

const VALUES_WIDTH = 48;

function dataOf(model: TableModel | ImageModel): string {
  const { rows, columns, modelledColumns } = model.summary;
  if (model.kind === 'images') {
    const { width, height, channels } = model.shape;
    const kind = channels > 1 ? 'colour' : model.binary ? 'black-and-white' : 'grey';
    return `${plural(rows, `${kind} image`)} of ${width}×${height}`;
  }
  const modelled = modelledColumns < columns ? ` (${modelledColumns} modelled)` : '';
  const { orderBy, groupBy } = model.summary;
  const order = orderBy === undefined ? '' : `, ordered by ${JSON.stringify(orderBy)}`;
  const groups = groupBy === undefined ? '' : `, grouped by ${JSON.stringify(groupBy)}`;
  return `${plural(rows, 'row')} × ${plural(columns, 'column')}${modelled}${order}${groups}`;
}

function trainingOf({ family, shares, steps, stopped }: Summary): string {
  if (shares) {
    const parts = Object.entries(shares).map(([name, share]) => `${Math.round(100 * share)}% ${name}`);
    return `, which chose ${parts.length > 1 ? parts.join(' and ') : `${Object.keys(shares)[0]} alone`}${ENDINGS[stopped]}`;
  }
  if (family === 'forest') return ENDINGS[stopped];
  return steps > 0 ? `, trained for ${plural(steps, 'step')}${ENDINGS[stopped]}` : '';
}

export function summaryLines(model: TableModel | ImageModel): string[] {
  const { family, heldOut } = model.summary;
  const heading = `${family} on ${dataOf(model)}${trainingOf(model.summary)}`;
  if (!heldOut) return [heading];
  const [item, each, parts] = model.kind === 'images' ? ['image', 'an image', 'pixels '] : ['row', 'a row', 'columns'];
  const figures = [heldOut.logLikelihood, heldOut.baseline].map((figure) => figure.toFixed(2));
  const [own, baseline] = figures.map((figure) => figure.padStart(Math.max(...figures.map(({ length }) => length))));
  const estimate = heldOut.approximate ? '  (approximate, by importance sampling)' : '';
  return [
    heading,
    `Log-likelihood of ${plural(heldOut.rows, `held-out ${item}`)}, in nats ${each} (higher is better):`,
    `  this model           ${own}${heldOut.bound ? '  (an estimate of a lower bound)' : estimate}`,
    `  independent ${parts}  ${baseline}`,
  ];
}

export function valuesOf(column: ColumnSummary): string {
  const { kind, min, max, step, distinct = 0, commonest = [], states = [], holds } = column;
  if (holds) return `${holds}, not modelled`;
  const also = states.length > 0 ? `; also ${states.slice(0, 3).join(', ')}${states.length > 3 ? ', …' : ''}` : '';
  if (kind === 'number') return `${min} to ${max}, in steps of ${step}${also}`;
  if (kind === 'date') return `${min} to ${max}${also}`;
  const listed = `${commonest.map((text) => text || '(empty)').join(', ')}${distinct > commonest.length ? ', …' : ''}`;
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
