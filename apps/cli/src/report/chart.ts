import { Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { percent, shortened } from './words.js';

/** The style sheet gives these their values, in light and in dark. */
export const COLOURS = { model: 'var(--model)', plain: 'var(--plain)', warn: 'var(--warn)', empty: 'var(--sunken)' };

export const NARROW = 330;
const WIDE = 760;
const LETTER_WIDTH = 6.6;

export const SHARE_AXIS = { tickFormat: percent, ticks: 5 } as const;

/** An SVG drawing. `description` stands in for it in a screen reader. */
export function chart(description: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML('<html></html>');
  const svg = Plot.plot({ document, width: NARROW, className: 'chart', ariaLabel: description, ...options });
  svg.setAttribute('role', 'img');
  svg.querySelector('style')?.remove();
  return new Html(svg.outerHTML);
}

/** A chart drawn for a phone and for a desk. Scaling one drawing would make its text too small or too large. */
export const atBothWidths = (draw: (width: number) => Html): Html =>
  html`<div class="narrow">${draw(NARROW)}</div><div class="wide">${draw(WIDE)}</div>`;

/** An axis of names, by index, as two may be the same once they are cut to fit. `room` is the margin that they need. */
export function namesAxis(names: readonly string[], width: number): { axis: Plot.ScaleOptions; room: number } {
  const labels = names.map((name) => shortened(name.replace(/\s+/g, ' '), width > NARROW ? 28 : 15));
  return {
    axis: { type: 'band', domain: [...labels.keys()], tickFormat: (k: number) => labels[k], tickSize: 0, label: null },
    room: 12 + Math.ceil(LETTER_WIDTH * Math.max(...labels.map(({ length }) => length))),
  };
}

/** The frame of a chart that has a strip for each column, with its name at the left and room for a figure at the right. */
export function strips(columns: readonly { readonly name: string }[], width: number): Plot.PlotOptions {
  const { axis, room } = namesAxis(
    columns.map(({ name }) => name),
    width,
  );
  const margins = { marginTop: 4, marginBottom: 36, marginLeft: room, marginRight: 44 };
  return { width, height: 40 + 24 * columns.length, ...margins, y: { ...axis, padding: 0.2 } };
}
