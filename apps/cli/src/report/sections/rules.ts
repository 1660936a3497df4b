import type { Diagnosis } from '@oade/auto/diagnosis';
import { html } from '@oade/core/internal';
import { obeying } from '../../obeying.js';
import { plural } from '../../terminal/text.js';
import { folded, hint, lead, type Section, table } from '../parts.js';
import { counted, shortened } from '../words.js';

const OPEN_RULES = 20;
const HEADING = { id: 'rules', title: 'Rules: what always holds?' };

const DECLARING = html`Declare one with <code>--rule</code>.`;

function exceptionsInWords(all: number, inexact: number): string {
  if (inexact === 0) return `No row breaks ${all === 1 ? 'it' : 'any of them'}.`;
  return `Some rows break ${all === 1 ? 'it' : `${counted(inexact)} of them`}, and may hold mistakes.`;
}

export function rulesSection({ rules }: Diagnosis): Section {
  if (rules.length === 0) {
    const none = lead('The model has no rules between columns, such as a total that is the sum of its parts.');
    return { ...HEADING, body: html`${none}${hint(DECLARING)}` };
  }
  const inexact = rules.filter(({ share }) => share < 1).length;
  const rows = rules.map(({ text, share }) => [html`<bdi dir="ltr">${shortened(text, 400)}</bdi>`, obeying(share)]);
  const listed = table(['Rule', '>Rows that obey'], rows);
  const arrows = rules.some(({ text }) => text.includes(' -> '))
    ? html`<code>a -&gt; b</code> means that each value of a goes with one value of b. `
    : '';
  const body = html`${lead(`The model's answers are held to ${plural(rules.length, 'rule')}. ${exceptionsInWords(rules.length, inexact)}`)}
${rules.length > OPEN_RULES ? folded('Every rule', listed) : listed}
${hint(html`${arrows}Each share is of the rows that the model learnt from and that have every cell the rule needs. Is a rule missing? ${DECLARING}`)}`;
  return { ...HEADING, body };
}
