import { Html, html } from '@oade/core/internal';
import { nameOf } from '../likelihood/experiment.js';
import type { Result } from '../likelihood/results.js';
import type { Chart } from '../peers/trial.js';
import type { TextTable } from '../table.js';
import { chartFigure } from './chart.js';
import { curvesFigure } from './curves.js';
import type { Picture } from './pictures.js';

export interface Section {
  readonly suite: string;
  readonly table: TextTable;
  readonly charts?: readonly Chart[];
  readonly experiments: readonly { readonly result: Result; readonly gallery: readonly Picture[] | string }[];
}

const STYLE = new Html(`
body { font: 15px/1.45 system-ui, sans-serif; color: #212529; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
h2 { border-bottom: 2px solid; margin-top: 2.5rem }
h4 { margin: 1rem 0 0.25rem }
nav a { margin-right: 1rem }
.scroll { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: 0.2rem 0.6rem; border-bottom: 1px solid #dee2e6 }
td:not(.long) { white-space: nowrap }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: 1rem 1.5rem }
figure { margin: 0 }
figure ul { list-style: none; margin: 0; padding: 0 }
figcaption, li { font-size: 13px }
img { width: 100%; image-rendering: pixelated }
`);

const LONG_CELL = 32;

function tableOf({ head, rows, notes }: TextTable): Html {
  const cellOf = (text: string): Html =>
    text.length > LONG_CELL ? html`<td class="long">${text}</td>` : html`<td>${text}</td>`;
  return html`<div class="scroll"><table>
<thead><tr>${head.map((name) => html`<th>${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cellOf)}</tr>\n`)}</tbody>
</table></div>
<ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>`;
}

const figureOf = ({ caption, source }: Picture): Html =>
  html`<figure><img src="${source}" alt="${caption}"><figcaption>${caption}</figcaption></figure>`;

function sectionOf({ suite, table, experiments, charts = [] }: Section): Html {
  const curves = experiments.flatMap(({ result }) => curvesFigure(result) ?? []);
  const galleries = experiments.flatMap(({ result, gallery }) => {
    if (gallery.length === 0) return [];
    const body =
      typeof gallery === 'string' ? html`<p>${gallery}</p>` : html`<div class="figures">${gallery.map(figureOf)}</div>`;
    return html`<h4>${nameOf(result.experiment)}</h4>${body}\n`;
  });
  const aboutCurves = html`<h3>Learning curves</h3>
<p>Solid lines are the validation loss, and dashed ones the training loss. Neither need equal the NLL: an orderless model's
is taken over training masks, and training measures numbers in standard units.</p>`;
  return html`<h2 id="${suite}">${suite}</h2>
${tableOf(table)}
${charts.length > 0 ? html`<div class="figures">${charts.map(chartFigure)}</div>` : ''}
${curves.length > 0 ? html`${aboutCurves}<div class="figures">${curves}</div>` : ''}
${galleries.length > 0 ? html`<h3>Pictures</h3>${galleries}` : ''}`;
}

/** One page that needs no other file, and runs no script. */
export const reportPage = (sections: readonly Section[]): string =>
  html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>oade benchmarks</title>
<style>${STYLE}</style>
<h1>oade benchmarks</h1>
<p>NLL is the negative log-likelihood in nats a row: lower is better. A time marked "shared" was taken while other work
ran, and is only an upper bound.</p>
<nav>${sections.map(({ suite }) => html`<a href="#${suite}">${suite}</a> `)}</nav>
${sections.map(sectionOf)}
</html>
`.markup;
