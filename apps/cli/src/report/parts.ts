import { type Html, html } from '@oade/core/internal';

/** One question that the page answers. */
export interface Section {
  readonly id: string;
  readonly title: string;
  /** The answer in brief, for the top of the page. */
  readonly headline?: { readonly figure: string; readonly text: string };
  readonly body: Html;
}

type Content = Html | string;

export const lead = (text: Content): Html => html`<p class="lead">${text}</p>`;
export const hint = (text: Content): Html => html`<p class="hint">${text}</p>`;
export const caution = (text: Content): Html => html`<p class="caution">${text}</p>`;

export const figure = (caption: Content, chart: Html): Html =>
  html`<figure><figcaption>${caption}</figcaption>${chart}</figure>`;

export const folded = (label: string, content: Html): Html =>
  html`<details><summary>${label}</summary>${content}</details>`;

/** What the two colours of a chart stand for. */
export const legend = (plain: string, model: string): Html =>
  html`<p class="legend"><span><i class="plain"></i>${plain}</span> <span><i class="model"></i>${model}</span></p>`;

/** A heading that starts with `>` is that of a column of numbers. */
export function table(head: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const kinds = head.map((name) => (name.startsWith('>') ? 'number' : 'text'));
  const names = head.map((name) => name.replace(/^>/, ''));
  return html`<div class="scroll"><table class="${head.length > 3 ? 'many' : 'few'}">
<thead><tr>${names.map((name, j) => html`<th class="${kinds[j]}">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, j) => html`<td class="${kinds[j]}" data-name="${names[j]}"><span>${cell}</span></td>`)}</tr>\n`)}</tbody>
</table></div>`;
}
