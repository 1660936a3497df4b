import type { Calibration, Diagnosis } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { plural } from '../../terminal/text.js';
import { COLOURS, chart, SHARE_AXIS } from '../chart.js';
import { figure, hint, lead, type Section } from '../parts.js';
import { percent } from '../words.js';

const XY = { x: 'stated', y: 'observed' };

function diagonalChart(caption: string, points: Calibration['intervals']): Html {
  const axis = { ...SHARE_AXIS, domain: [0, 1], grid: true, labelArrow: false };
  const diagonal = Plot.link([0], { x1: 0, y1: 0, x2: 1, y2: 1, stroke: COLOURS.plain, strokeDasharray: '4 4' });
  const drawing = chart(caption, {
    height: 270,
    marginTop: 28,
    marginLeft: 42,
    marginBottom: 38,
    x: { ...axis, label: 'How sure it said it was', labelAnchor: 'center' },
    y: { ...axis, label: 'How often it was right' },
    marks: [
      diagonal,
      Plot.line(points, { ...XY, stroke: COLOURS.model }),
      Plot.dot(points, { ...XY, fill: COLOURS.model, r: 3.5 }),
    ],
  });
  return figure(caption, drawing);
}

export function calibrationSection({ calibration: { numbers, intervals, categories, overall } }: Diagnosis): Section {
  const section = { id: 'calibration', title: 'Does it know how sure it is?' };
  const usual = intervals.find(({ stated }) => stated === 0.9);
  if (!usual && !overall) return { ...section, body: lead('The table has too few cells to test this.') };
  const sentences = [
    usual &&
      `Its 90% ranges held the true value for ${percent(usual.observed)} of ${plural(numbers, 'hidden number')}.`,
    overall &&
      `It expected to guess ${percent(overall.stated)} of ${plural(overall.count, 'hidden label')}, and got ${percent(overall.observed)} right.`,
  ];
  const figures = [
    usual && diagonalChart('Ranges for numbers', intervals),
    overall && diagonalChart('Guesses of labels', categories),
  ];
  const body = html`${lead(sentences.filter(Boolean).join(' '))}
<div class="figures">${figures}</div>
${hint('On the dashed line, it is right as often as it says. Below the line it is too sure, and above it too cautious. With few hidden cells, the dots stray by chance.')}`;
  return {
    ...section,
    headline: usual && { figure: percent(usual.observed), text: 'of true values fell in its 90% ranges' },
    body,
  };
}
