import type { Diagnosis, Links } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { atBothWidths, COLOURS, chart, namesAxis } from '../chart.js';
import { folded, hint, lead, type Section, table } from '../parts.js';
import { counted, percent, quoted } from '../words.js';

const WEAK = 0.05;
const LARGEST_CELL = 46;
const CELL_WITH_TEXT = 22;
const MARGIN_RIGHT = 24;

interface Link {
  readonly from: number;
  readonly to: number;
  readonly strength: number;
}

function grid({ names }: Links, links: readonly Link[], width: number): Html {
  const { axis, room } = namesAxis(names, width);
  const size = Math.min(LARGEST_CELL, Math.floor((width - room - MARGIN_RIGHT) / names.length));
  const spare = Math.max(0, Math.floor((width - 2 * room - size * names.length) / 2));
  const place = { x: 'to', y: 'from' };
  const labelled = size < CELL_WITH_TEXT ? [] : links.filter(({ strength }) => strength >= WEAK);
  return chart('How much each column tells about each other one', {
    width,
    height: room + size * names.length,
    marginTop: room,
    marginLeft: spare + room,
    marginRight: width - spare - room - size * names.length,
    marginBottom: 0,
    x: { ...axis, axis: 'top', tickRotate: -70, padding: 0.06 },
    y: { ...axis, padding: 0.06 },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      Plot.cell(links, { ...place, fill: COLOURS.empty }),
      Plot.cell(links, {
        ...place,
        fill: COLOURS.model,
        fillOpacity: ({ strength }) => Number(strength.toFixed(2)),
        title: ({ from, to, strength }) => `${names[from]} tells ${percent(strength)} about ${names[to]}`,
      }),
      Plot.text(labelled, {
        ...place,
        text: ({ strength }) => String(Math.round(100 * strength)),
        fill: ({ strength }) => (strength > 0.6 ? 'var(--surface)' : 'var(--text)'),
        pointerEvents: 'none',
      }),
    ],
  });
}

export function linksSection({ links, summary }: Diagnosis): Section {
  const section = { id: 'links', title: 'Which columns inform which?' };
  if (!links) return { ...section, body: lead('This kind of model is too slow to compare so many columns.') };
  const { names, strengths } = links;
  if (names.length < 2) return { ...section, body: lead('The model uses only one column.') };
  const all = strengths.flatMap((own, from) =>
    own.flatMap((strength, to) => (from === to ? [] : { from, to, strength })),
  );
  const strong = all.filter(({ strength }) => strength >= WEAK).sort((a, b) => b.strength - a.strength);
  const [first] = strong;
  const best = strong.filter(({ to }, k) => strong.findIndex((other) => other.to === to) === k);
  const rows = best.map(({ from, to, strength }) => [quoted(names[to]), quoted(names[from]), percent(strength)]);
  const some =
    names.length < summary.modelledColumns
      ? ` These are the ${names.length} of ${counted(summary.modelledColumns)} columns that are easiest to fill.`
      : '';
  const body = html`${lead(first ? html`The closest link is from ${quoted(names[first.from])} to ${quoted(names[first.to])}.` : 'No column here says much about another on its own.')}
${atBothWidths((width) => grid(links, all, width))}
${hint(`Each square shows how much the column at the left tells about the one at the top, from 0 for nothing to 100 for everything. A link need not be a cause.${some}`)}
${first ? folded('The best clue to each column', table(['To know', 'Look at', '>It tells'], rows)) : ''}`;
  return { ...section, body };
}
