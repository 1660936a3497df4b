import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/eval/html';
import { plural } from '../terminal/text.js';
import { caution, hint } from './parts.js';
import { blanksSection } from './sections/blanks.js';
import { calibrationSection } from './sections/calibration.js';
import { columnsSection } from './sections/columns.js';
import { learningSection } from './sections/learning.js';
import { linksSection } from './sections/links.js';
import { privacySection } from './sections/privacy.js';
import { recoverySection } from './sections/recovery.js';
import { rulesSection } from './sections/rules.js';
import { seriesSection } from './sections/series.js';
import { suspectsSection } from './sections/suspects.js';
import { syntheticSection } from './sections/synthetic.js';
import { STYLE } from './style.js';
import { quoted } from './words.js';

const SECTIONS = [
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

/** One page that needs no other file, and runs no script. */
export function reportPage(name: string, diagnosis: Diagnosis): string {
  const { rows, columns, summary, heldOut } = diagnosis;
  const sections = SECTIONS.flatMap((section) => section(diagnosis) ?? []);
  const headlines = sections.map(
    ({ id, headline }) => headline && html`<a href="#${id}"><b>${headline.figure}</b> ${headline.text}</a>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: oade report</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${quoted(name)}</h1>
${hint(`${plural(rows, 'row')} and ${plural(columns.length, 'column')}. A model has learnt how the values of a row go together. This page shows what it found, and how far to trust it.`)}
${heldOut ? '' : caution(SAVED_MODEL)}
</header>
<nav>${headlines}</nav>
<main>
${sections.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
<footer>Made by <code>oade report</code>, with a model of the family ${summary.family}. This page quotes cells of the table, so
share it with the same care.</footer>
</body>
</html>
`.markup;
}
