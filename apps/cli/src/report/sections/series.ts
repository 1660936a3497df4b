import type { Diagnosis, SeriesChart } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { atBothWidths, COLOURS, chart, NARROW } from '../chart.js';
import { hint, lead, legend, type Section } from '../parts.js';
import { quoted } from '../words.js';

function drawing({ name, isDated, points }: SeriesChart, width: number): Html {
  const x = ({ time }: { time: number }): Date | number => (isDated ? new Date(1000 * time) : time);
  const [filled, known] = [true, false].map((isFill) => points.filter(({ low }) => (low !== undefined) === isFill));
  const r = points.length > width / 4 ? 1.5 : 2.5;
  return chart(`${name} over time, with its fills`, {
    width,
    height: 210,
    marginLeft: 50,
    marginBottom: 36,
    x: { label: null, ticks: width > NARROW ? 7 : 3 },
    y: { label: null, grid: true, ticks: 5, tickFormat: '~s' },
    marks: [
      Plot.areaY(points, {
        x,
        y1: ({ low, value }) => low ?? value,
        y2: ({ high, value }) => high ?? value,
        fill: COLOURS.model,
        fillOpacity: 0.22,
      }),
      Plot.line(points, { x, y: 'value', stroke: COLOURS.plain, strokeWidth: 1 }),
      Plot.dot(known, { x, y: 'value', fill: COLOURS.plain, r }),
      Plot.dot(filled, { x, y: 'value', fill: COLOURS.model, r }),
    ],
  });
}

export function seriesSection({ series, summary: { orderBy = '', groupBy } }: Diagnosis): Section | undefined {
  if (!series) return undefined;
  const within = groupBy === undefined ? '' : html`, within each ${quoted(groupBy)}`;
  const figures = series.map(
    (one) => html`<h3>${quoted(one.name)}${one.group === undefined ? '' : html` of ${quoted(one.group)}`}</h3>
${atBothWidths((width) => drawing(one, width))}`,
  );
  const body = html`${lead(html`The rows are read in the order of ${quoted(orderBy)}${within}, so a blank is filled from its neighbours too.`)}
${legend('In the table', 'Filled')}
${figures}
${hint('Each plot shows the stretch around a column’s longest gap. The band should hold the true value nine times in ten.')}`;
  return { id: 'series', title: 'How does it fill a gap in time?', body };
}
