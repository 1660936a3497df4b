import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/core/internal';
import { overlay, scatter } from '../overlays.js';
import { hint, lead, legend, type Section } from '../parts.js';
import { counted, percent } from '../words.js';

const MOST_COLUMNS = 24;
const SIDES = 'real and synthetic';

export function syntheticSection({ distributions, pairs, syntheticRows }: Diagnosis): Section {
  const section = { id: 'synthetic', title: 'Do its synthetic rows look real?' };
  if (distributions.length === 0) return { ...section, body: lead('The table has no values to compare them with.') };
  const worstFirst = distributions.toSorted((a, b) => a.overlap - b.overlap);
  const typical = worstFirst[Math.floor((worstFirst.length - 1) / 2)].overlap;
  const isWide = distributions.length > MOST_COLUMNS;
  const figures = (isWide ? worstFirst.slice(0, MOST_COLUMNS) : distributions).map((own) => overlay(own, SIDES));
  const some = isWide
    ? ` These are the ${MOST_COLUMNS} of ${counted(distributions.length)} columns that differ most.`
    : '';
  const together = html`<h3>Closely linked columns, together</h3><div class="figures small">${pairs.map((pair) => scatter(pair, SIDES))}</div>
${hint('Each dot is a row. The two colours should form the same shape.')}`;
  const body = html`${lead(`The model made up ${counted(syntheticRows)} rows. In a typical column, their values overlap the real ones by ${percent(typical)}.`)}
${legend('Real', 'Synthetic')}
<div class="figures small">${figures}</div>
${hint(`Chance alone leaves gaps, most of all in a small table. The outer bars also hold the few values beyond them.${some}`)}
${pairs.length > 0 ? together : ''}`;
  return { ...section, body };
}
