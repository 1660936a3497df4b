import type { Diagnosis, Distribution, Pair } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/eval/html';
import * as Plot from '@observablehq/plot';
import { COLOURS, chart, NARROW, namesAxis, SHARE_AXIS } from '../chart.js';
import { figure, hint, lead, legend, type Section } from '../parts.js';
import { counted, percent, quoted, threeDigits } from '../words.js';

const MOST_COLUMNS = 24;
const SMALL = { width: 250, marginTop: 8, marginRight: 14, marginBottom: 22 };

/** Years have no comma, and long numbers are cut short. */
function tickOf(value: number, _: number, ticks: readonly number[]): string {
  const areDistinct = new Set(ticks.map(threeDigits)).size === ticks.length;
  const size = Math.abs(value);
  return areDistinct && (size >= 1e4 || size < 1e-3) ? threeDigits(value) : String(Number(value.toPrecision(12)));
}

const NUMBER_AXIS = { ticks: 4, tickFormat: tickOf as (value: number) => string, labelArrow: false } as const;

function histogram({ name, real, synthetic, edges, ends }: Extract<Distribution, { edges: unknown }>): Html {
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
  return chart(`Real and synthetic values of ${name}`, {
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

function labelBars({ name, real, synthetic, labels }: Extract<Distribution, { labels: unknown }>): Html {
  const { axis, room } = namesAxis(
    real.map((_, bin) => labels[bin] ?? '(all others)'),
    NARROW,
  );
  const y = [...real.keys()];
  return chart(`Real and synthetic values of ${name}`, {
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

function scatter({ names: [across, up], real, synthetic }: Pair): Html {
  const drawing = chart(`${up} against ${across}, real and synthetic`, {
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

export function syntheticSection({ distributions, pairs, syntheticRows }: Diagnosis): Section {
  const section = { id: 'synthetic', title: 'Do its synthetic rows look real?' };
  if (distributions.length === 0) return { ...section, body: lead('The table has no values to compare them with.') };
  const worstFirst = distributions.toSorted((a, b) => a.overlap - b.overlap);
  const typical = worstFirst[Math.floor((worstFirst.length - 1) / 2)].overlap;
  const isWide = distributions.length > MOST_COLUMNS;
  const figures = (isWide ? worstFirst.slice(0, MOST_COLUMNS) : distributions).map((own) =>
    figure(
      html`${quoted(own.name)} <small>${percent(own.overlap)} overlap</small>`,
      'edges' in own ? histogram(own) : labelBars(own),
    ),
  );
  const some = isWide
    ? ` These are the ${MOST_COLUMNS} of ${counted(distributions.length)} columns that differ most.`
    : '';
  const together = html`<h3>Closely linked columns, together</h3><div class="figures small">${pairs.map(scatter)}</div>
${hint('Each dot is a row. The two colours should form the same shape.')}`;
  const body = html`${lead(`The model made up ${counted(syntheticRows)} rows. In a typical column, their values overlap the real ones by ${percent(typical)}.`)}
${legend('Real', 'Synthetic')}
<div class="figures small">${figures}</div>
${hint(`Chance alone leaves gaps, most of all in a small table. The outer bars also hold the few values beyond them.${some}`)}
${pairs.length > 0 ? together : ''}`;
  return { ...section, body };
}
