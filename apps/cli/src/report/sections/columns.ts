import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/core/internal';
import { valuesOf } from '../../describe.js';
import { withFlags } from '../../flag-names.js';
import { plural } from '../../terminal/text.js';
import { folded, hint, lead, type Section, table } from '../parts.js';
import { counted, quoted, shortened } from '../words.js';

const OPEN_COLUMNS = 30;
const MOST_NOTES = 20;

export function columnsSection({ columns, absent, summary, notes }: Diagnosis): Section {
  const rows = columns.map((own) => [
    quoted(own.name),
    own.kind,
    absent.includes(own.name) ? 'Not in the file' : counted(own.blanks ?? 0),
    quoted(valuesOf(own)),
  ]);
  const listed = table(['Column', 'Read as', '>Blanks', 'Values'], rows);
  const said = notes
    .slice(0, MOST_NOTES)
    .map(({ message, flag }) =>
      hint(html`${shortened(withFlags(message), 400)}${flag ? html` To change this, use <code>${flag}</code>.` : ''}`),
    );
  const more = notes.length > MOST_NOTES ? hint(`${plural(notes.length - MOST_NOTES, 'more note')} left out.`) : '';
  const body = html`${lead(html`The model uses ${counted(summary.modelledColumns)} of ${plural(columns.length, 'column')}. If one was misread, correct it with <code>--kind</code>.`)}
${columns.length > OPEN_COLUMNS ? folded('Every column', listed) : listed}
${said}${more}`;
  return { id: 'columns', title: 'How was the table read?', body };
}
