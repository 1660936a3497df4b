import type { Comparison } from '@oade/auto/compare';
import { html } from '@oade/core/internal';
import { plural } from '../terminal/text.js';
import { framed } from './frame.js';
import { overlay, scatter } from './overlays.js';
import { hint, lead, legend, type Section } from './parts.js';
import { counted, quoted, shortened } from './words.js';

const MOST = { findings: 100, columns: 24 };
const SIDES = 'old and new';

function findingsSection({ findings, notes }: Comparison): Section {
  const { length } = findings;
  const verdict =
    length === 0 ? 'Nothing that matters.' : `${plural(length, 'change')} ${length === 1 ? 'matters' : 'matter'}.`;
  const items = findings
    .slice(0, MOST.findings)
    .map(({ message }) => html`<li><bdi>${shortened(message, 400)}</bdi></li>\n`);
  const body = html`${lead(verdict)}
${length > 0 ? html`<ul>${items}</ul>` : ''}
${length > MOST.findings ? hint(`These are the first ${MOST.findings}. The command lists all.`) : ''}
${hint('A change is listed if it is too large to be chance, and large enough to matter.')}
${notes.map(({ message }) => hint(shortened(message, 400)))}`;
  return { id: 'findings', title: 'What has changed?', body };
}

function chartSections({ findings, charts }: Comparison): Section[] {
  if (!charts || charts.distributions.length === 0) return [];
  const changed = new Set(findings.map(({ column }) => column));
  const shown = charts.distributions
    .toSorted((a, b) => Number(changed.has(b.name)) - Number(changed.has(a.name)) || a.overlap - b.overlap)
    .slice(0, MOST.columns);
  const some =
    shown.length < charts.distributions.length
      ? ` These are ${shown.length} of ${counted(charts.distributions.length)}.`
      : '';
  const columns = html`${legend('Old', 'New')}
<div class="figures small">${shown.map((own) => overlay(own, SIDES))}</div>
${hint(`The columns that differ most come first.${some} Chance alone leaves gaps, most of all in a small table.`)}`;
  const links = html`${legend('Old', 'New')}
<div class="figures small">${charts.pairs.map((pair) => scatter(pair, SIDES))}</div>
${hint('Each dot is a row.')}`;
  return [
    ...(charts.pairs.length > 0 ? [{ id: 'links', title: 'Which links have changed?', body: links }] : []),
    { id: 'values', title: "How are each column's values spread?", body: columns },
  ];
}

export function comparisonPage(name: string, old: string, comparison: Comparison): string {
  const { rows } = comparison;
  return framed({
    name,
    command: 'oade compare',
    introduction: hint(html`${plural(rows.new, 'row')}, against the ${counted(rows.old)} of ${quoted(old)}.`),
    sections: [findingsSection(comparison), ...chartSections(comparison)],
    how: '',
  });
}
