import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/eval/html';
import { valuesOf } from '../../describe.js';
import { noteLine } from '../../terminal/messages.js';
import { plural } from '../../terminal/text.js';
import { folded, hint, lead, type Section, table } from '../parts.js';
import { counted, quoted, shortened } from '../words.js';

const OPEN_COLUMNS = 30;
const MOST_NOTES = 20;

export function columnsSection({ columns, summary, notes }: Diagnosis): Section {
  const rows = columns.map((own) => [quoted(own.name), own.kind, counted(own.blanks ?? 0), quoted(valuesOf(own))]);
  const listed = table(['Column', 'Read as', '>Blanks', 'Values'], rows);
  const said = notes.slice(0, MOST_NOTES).map((note) => hint(shortened(noteLine(note), 400)));
  const more = notes.length > MOST_NOTES ? hint(`${plural(notes.length - MOST_NOTES, 'more note')} left out.`) : '';
  const body = html`${lead(html`The model uses ${counted(summary.modelledColumns)} of ${plural(columns.length, 'column')}. If one was misread, correct it with <code>--kind</code>.`)}
${columns.length > OPEN_COLUMNS ? folded('Every column', listed) : listed}
${said}${more}`;
  return { id: 'columns', title: 'How was the table read?', body };
}
