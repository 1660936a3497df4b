import type { Diagnosis, SuspectCell } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import { plural } from '../../terminal/text.js';
import { hint, lead, type Section, table } from '../parts.js';
import { counted, quoted } from '../words.js';

const MILLION = 1e6;

function timesUsual(surprise: number): string {
  const times = Number(Math.exp(surprise).toPrecision(1));
  return times >= MILLION ? 'a million+' : counted(times);
}

function expectedOf(column: string, expected: string, rule?: string, fix?: SuspectCell['fix']): Html {
  const change = fix?.changes.find((each) => each.column === column);
  const reason = change?.reason ?? (rule && `breaks ${rule}`);
  return html`${quoted(change ? change.cell.text || 'A blank' : expected)}${reason ? html` <small>${quoted(reason)}</small>` : ''}`;
}

export function suspectsSection({ rows, suspects }: Diagnosis): Section {
  const section = { id: 'suspects', title: 'Which cells look wrong?' };
  if (!suspects) return { ...section, body: lead('This kind of model is too slow to check so many columns.') };
  const { checkedRows, count, cells } = suspects;
  const isSample = checkedRows < rows;
  const scope = isSample ? `${counted(checkedRows)} rows picked at random` : plural(rows, 'row');
  const headline = {
    figure: counted(count),
    text: `suspect ${count === 1 ? 'cell' : 'cells'}${isSample ? ` in a sample of ${counted(checkedRows)} rows` : ''}`,
  };
  const rest =
    isSample || cells.length < count ? html` <code>oade check</code> lists the suspects of the whole table.` : '';
  if (count === 0) {
    return {
      ...section,
      headline,
      body: html`${lead(`No cell of ${scope} is at odds with the rest of its row.`)}${rest && hint(rest)}`,
    };
  }
  const lines = cells.map(({ row, column, value, expected, surprise, rule, fix }) => [
    counted(row),
    quoted(column),
    html`<mark>${quoted(value)}</mark>`,
    expectedOf(column, expected, rule, fix),
    timesUsual(surprise),
  ]);
  const worst = cells.length < count ? ` These are the worst ${cells.length}.` : '';
  const body = html`${lead(`Of ${scope}, ${counted(count)} ${count === 1 ? 'has' : 'have'} a cell that is at odds with the rest of the row.${worst}`)}
${table(['>Row', 'Column', 'Holds', 'Expected', '>Times the usual odds of a mistake'], lines)}
${hint(html`A suspect may be rare and still right, or the fault may lie in another cell of its row. Rows count from 1, without the heading.${rest}`)}`;
  return { ...section, headline, body };
}
