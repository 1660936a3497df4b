import type { Diagnosis, Fills } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import { plural } from '../../terminal/text.js';
import { folded, hint, lead, type Section, table } from '../parts.js';
import { counted, percent, quoted } from '../words.js';

type Column = Fills['columns'][number];

const OPEN_COLUMNS = 15;
const HEADING = { id: 'fills', title: 'Can I trust the fills?' };

const lessError = (ratio = 1): string => `${percent(1 - ratio)} less error`;

function verdictOf({ verdict, ratio }: Column): Html {
  return {
    good: html`<b>Good:</b> ${lessError(ratio)} than a guess`,
    fair: html`<b>Fair:</b> ${lessError(ratio)} than a guess`,
    weak: html`<b>Weak:</b> only ${lessError(ratio)} than a guess`,
    guess: html`<mark>No better than a guess</mark>`,
    untested: html`Not tested: too few of its known cells differ`,
    constant: html`Filled with the only value that it has`,
    inapplicable: html`Left blank, as they do not apply`,
    unmodelled: html`Left blank, as the model does not learn this column`,
  }[verdict];
}

function summaryOf({ loss, columns }: Fills, filled: number): Pick<Section, 'headline'> & { sentence: string } {
  if (loss === undefined) return { sentence: 'None of them could be tested.' };
  const guessed = columns.reduce((total, own) => total + (own.verdict === 'guess' ? own.filled : 0), 0);
  if (columns.every(({ ratio, verdict }) => ratio === undefined || verdict === 'guess') || loss >= 1) {
    const headline = { figure: 'No', text: 'better than filling with the average' };
    return {
      headline,
      sentence: 'On the whole, they are no better than filling with the average or the commonest value.',
    };
  }
  const some = guessed > 0 ? ` But ${percent(guessed / filled)} of them are in columns where it does no better.` : '';
  return {
    headline: { figure: percent(1 - loss), text: 'less error in these blanks than filling with the average' },
    sentence: `On the whole, they should have ${lessError(loss)} than filling with the average or the commonest value.${some}`,
  };
}

export function fillsSection({ fills }: Diagnosis): Section | undefined {
  const { columns } = fills;
  if (columns.length === 0) return undefined;
  const filled = columns.reduce((total, own) => total + own.filled, 0);
  const { headline, sentence } = summaryOf(fills, filled);
  const listed = (some: readonly Column[]): Html =>
    table(
      ['Column', '>Fills', 'Verdict'],
      some.map((own) => [
        quoted(own.name),
        own.filled < own.blanks ? `${counted(own.filled)} of ${counted(own.blanks)}` : counted(own.filled),
        verdictOf(own),
      ]),
    );
  const rest = columns.slice(OPEN_COLUMNS);
  const body = html`${lead(filled > 0 ? `The model would fill ${plural(filled, 'blank')}. ${sentence}` : 'The model would fill none of the blanks.')}
${listed(columns.slice(0, OPEN_COLUMNS))}
${rest.length > 0 ? folded(plural(rest.length, 'more column'), listed(rest)) : ''}
${hint(html`A guess is the column's average or commonest value. The test is on known cells, so it holds only if the blanks are like them. <code>oade impute --leave</code> keeps a column's blanks.`)}`;
  return { ...HEADING, headline, body };
}
