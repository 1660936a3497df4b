// Two sets of rows in one drawing. `sides` names them for a screen reader, as in "old and new".
import type { Distribution, Pair } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { COLOURS, chart, NARROW, namesAxis, SHARE_AXIS } from './chart.js';
import { figure } from './parts.js';
import { percent, quoted, threeDigits } from './words.js';

const SMALL = { width: 250, marginTop: 8, marginRight: 14, marginBottom: 22 };

/** Years have no comma, and long numbers are cut short. */
function tickOf(value: number, _: number, ticks: readonly number[]): string {
  const areDistinct = new Set(ticks.map(threeDigits)).size === ticks.length;
  const size = Math.abs(value);
  return areDistinct && (size >= 1e4 || size < 1e-3) ? threeDigits(value) : String(Number(value.toPrecision(12)));
}

const NUMBER_AXIS = { ticks: 4, tickFormat: tickOf as (value: number) => string, labelArrow: false } as const;

function histogram(
  { name, real, synthetic, edges, ends }: Extract<Distribution, { edges: unknown }>,
  sides: string,
): Html {
  const middles = real.map((_, bin) => (edges[bin] + edges[bin + 1]) / 2);

  const dates = ends?.map((text, k) =>
    Plot.text([text], {
      x: edges.at(-k),
      frameAnchor: 'bottom',
      lineAnchor: 'top',
      dy: 6,
      textAnchor: k ? 'end' : 'start',
      text: () => text,
    }),
  );
  return chart(`The ${sides} values of ${name}`, {
    ...SMALL,
    height: 130,
    marginLeft: 38,
    x: ends ? { axis: null } : { ...NUMBER_AXIS, ...(middles.length <= 4 && { ticks: middles }) },
    y: { ...SHARE_AXIS, ticks: 3, grid: true, zero: true },
    marks: [
      Plot.rectY(real, { x1: edges.slice(0, -1), x2: edges.slice(1), y: real, fill: COLOURS.plain, inset: 0.4 }),
      Plot.line(edges, {
        x: edges,
        y: [...synthetic, synthetic.at(-1)],
        curve: 'step-after',
        stroke: COLOURS.model,
        strokeWidth: 2,
      }),
      dates,
    ],
  });
}

function labelBars({ name, real, synthetic, labels }: Extract<Distribution, { labels: unknown }>, sides: string): Html {
  const { axis, room } = namesAxis(
    real.map((_, bin) => labels[bin] ?? '(all others)'),
    NARROW,
  );
  const y = [...real.keys()];
  return chart(`The ${sides} values of ${name}`, {
    ...SMALL,
    height: 30 + Math.max(16 * real.length, Math.min(100, 34 * real.length)),
    marginLeft: room,
    x: { ...SHARE_AXIS, ticks: 3, grid: true, zero: true },
    y: { ...axis, padding: 0.25 },
    marks: [
      Plot.barX(y, { y, x: real, fill: COLOURS.plain }),
      Plot.tickX(y, { y, x: synthetic, stroke: COLOURS.model, strokeWidth: 3 }),
    ],
  });
}

export function scatter({ names: [across, up], real, synthetic }: Pair, sides: string): Html {
  const drawing = chart(`${up} against ${across}, ${sides}`, {
    ...SMALL,
    height: 210,
    marginLeft: 50,
    inset: 4,
    x: NUMBER_AXIS,
    y: { ...NUMBER_AXIS, grid: true },
    marks: [Plot.dot(real, { fill: COLOURS.plain, r: 2.6 }), Plot.dot(synthetic, { fill: COLOURS.model, r: 1.4 })],
  });
  return figure(html`${quoted(up)} <small>(up) and</small> ${quoted(across)}`, drawing);
}

export const overlay = (own: Distribution, sides: string): Html =>
  figure(
    html`${quoted(own.name)} <small>${percent(own.overlap)} overlap</small>`,
    'edges' in own ? histogram(own, sides) : labelBars(own, sides),
  );
