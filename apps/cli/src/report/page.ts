import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/core/internal';
import { plural } from '../terminal/text.js';
import { framed } from './frame.js';
import { caution, hint } from './parts.js';
import { blanksSection } from './sections/blanks.js';
import { calibrationSection } from './sections/calibration.js';
import { columnsSection } from './sections/columns.js';
import { fillsSection } from './sections/fills.js';
import { learningSection } from './sections/learning.js';
import { linksSection } from './sections/links.js';
import { privacySection } from './sections/privacy.js';
import { recoverySection } from './sections/recovery.js';
import { rulesSection } from './sections/rules.js';
import { seriesSection } from './sections/series.js';
import { suspectsSection } from './sections/suspects.js';
import { syntheticSection } from './sections/synthetic.js';

const SECTIONS = [
  fillsSection,
  blanksSection,
  recoverySection,
  seriesSection,
  calibrationSection,
  suspectsSection,
  rulesSection,
  linksSection,
  syntheticSection,
  privacySection,
  learningSection,
  columnsSection,
];

const SAVED_MODEL = html`This page uses a saved model, which does not record the rows that it learnt from. If these were
among them, it has seen the cells that it is tested on, and will look better here than it is. Without <code>--model</code>,
the test is fair.`;

export function reportPage(name: string, diagnosis: Diagnosis): string {
  const { rows, columns, absent, summary, heldOut } = diagnosis;
  const about = `${plural(rows, 'row')} and ${plural(columns.length - absent.length, 'column')}. A model has learnt how the values of a row go together. This page shows what it found, and how far to trust it.`;
  return framed({
    name,
    command: 'oade report',
    introduction: html`${hint(about)}\n${heldOut ? '' : caution(SAVED_MODEL)}`,
    sections: SECTIONS.flatMap((section) => section(diagnosis) ?? []),
    how: `, with a model of the family ${summary.family}`,
  });
}
