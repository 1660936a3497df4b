import type { CurvePoint, Diagnosis } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import * as Plot from '@observablehq/plot';
import { plural } from '../../terminal/text.js';
import { atBothWidths, COLOURS, chart, SHARE_AXIS } from '../chart.js';
import { hint, lead, legend, type Section } from '../parts.js';

const ENDINGS: Record<Diagnosis['summary']['stopped'], string> = {
  finished: 'as planned',
  patience: 'and stopped when it no longer improved',
  time: 'and stopped when its time ran out',
  aborted: 'and was interrupted',
};

const lines = (curve: readonly CurvePoint[], width: number): Html =>
  chart('The error as training went on', {
    width,
    height: 240,
    marginTop: 28,
    marginLeft: 46,
    marginBottom: 38,
    x: { ...SHARE_AXIS, domain: [0, 1], label: 'Training done', labelAnchor: 'center', labelArrow: false },
    y: { grid: true, nice: true, ticks: 5, label: 'Loss: lower is better', labelArrow: false },
    marks: [
      Plot.line(curve, { x: 'fraction', y: 'training', stroke: COLOURS.plain, strokeWidth: 2 }),
      Plot.line(
        curve.filter(({ validation }) => validation !== undefined),
        { x: 'fraction', y: 'validation', stroke: COLOURS.model, strokeWidth: 2 },
      ),
    ],
  });

export function learningSection({ curve, summary, heldOut }: Diagnosis): Section {
  const section = { id: 'learning', title: 'How did its learning go?' };
  if (summary.steps === 0) return { ...section, body: lead('This kind of model is not trained in steps.') };
  if (summary.family === 'forest' || summary.shares) {
    const share = summary.shares?.['orderless-nade'];
    const network = share ? ` A network joined them, with ${Math.round(100 * share)}% of the weight.` : '';
    const grown = `It grew trees for each column on ${plural(summary.rows, 'row')}, ${ENDINGS[summary.stopped]}.`;
    return { ...section, body: lead(`${grown}${network}`) };
  }
  const trained = `It trained on ${plural(summary.rows, 'row')} for ${plural(summary.steps, 'step')}, ${ENDINGS[summary.stopped]}.`;
  if (curve.length < 2) {
    const why = heldOut ? 'That is too few to draw a curve.' : 'A saved model does not keep its learning curve.';
    return { ...section, body: lead(`${trained} ${why}`) };
  }
  const isValidated = curve.some(({ validation }) => validation !== undefined);
  const reading = isValidated
    ? 'The rows that were set aside are the ones to watch. If their line is still falling at the end, more training may help. If it rises, the model had begun to memorise, and an earlier state was kept.'
    : 'No rows were set aside, so this shows only the rows that it learnt from.';
  const body = html`${lead(trained)}
${isValidated ? legend('Rows that it learnt from', 'Rows set aside') : ''}
${atBothWidths((width) => lines(curve, width))}
${hint(reading)}`;
  return { ...section, body };
}
