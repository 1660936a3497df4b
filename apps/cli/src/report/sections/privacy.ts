import type { Diagnosis, Privacy } from '@oade/auto/diagnosis';
import { type Html, html } from '@oade/core/internal';
import { caution, hint, lead, type Section, table } from '../parts.js';
import { counted, percent, quoted, threeDigits } from '../words.js';

const NO_GUARANTEE = `This is not differential privacy. These tests can reveal a leak, but cannot prove that there is none,
least of all for an unusual person. A model file can give away single cells, so share it as you would the table.`;
const NOT_HELD_OUT = `There are no held-out rows to compare with: the model was given, and does not record the rows that it
learnt from. For this test, let the report fit a new one.`;
const TOO_SMALL = 'There are no held-out rows to compare with: a table of fewer than 100 rows cannot spare any.';

function peopleOf({ columns }: Diagnosis): Html {
  const names = columns.filter(({ kind }) => kind === 'personal').map(({ name }) => name);
  if (names.length === 0) {
    return html`<p>No column was taken for personal. If one is, keep it out of the model with <code>--kind COL=personal</code>.</p>`;
  }
  const listed = names.map((name, k) => html`${k > 0 ? ', ' : ''}${quoted(name)}`);
  return html`<p>Never learnt or stored, and replaced by stand-ins in synthetic rows: ${listed}.</p>`;
}

function evidenceOf({ rows, copies, distances, membership }: Privacy, syntheticRows: number): Html {
  const { fromRows, fromModel, margin } = membership;
  const sides = ['seen', 'unseen'] as const;
  const shareOf = ({ count, of }: Privacy['copies']['seen']): string =>
    `${counted(count)} of ${counted(of)} (${percent(count / (of || 1))})`;
  const guesses = [
    ['The synthetic rows', fromRows],
    ['The model file', fromModel],
  ] as const;
  const verdict =
    Math.max(fromRows, fromModel ?? 0) > 0.5 + margin
      ? 'They can be told from the rows that were learnt more often than luck explains.'
      : 'These tests tell them from the rows that were learnt no better than luck would.';
  return html`${lead(`${counted(rows)} rows were held out of the fit. ${verdict}`)}
<h3>How close ${counted(syntheticRows)} synthetic rows come to real ones</h3>
${table(
  ['Real rows', '>Learnt from', '>Held out'],
  [
    ['With an exact copy', ...sides.map((side) => shareOf(copies[side]))],
    ['Distance to the closest record: median', ...sides.map((side) => threeDigits(distances[side].median))],
    ['Distance to the closest record: 5th percentile', ...sides.map((side) => threeDigits(distances[side].low))],
  ],
)}
${hint('Held-out rows show what happens by coincidence. More copies or smaller distances among the rows that were learnt from mean that the model remembers them. Only known cells of modelled columns count. A different category is 1 away, and so is the whole range of a number.')}
<h3>Guessing which of two rows was learnt from</h3>
${table(
  ['Somebody who has', '>Guesses right', '>Luck alone'],
  guesses.flatMap(([source, share]) =>
    share === undefined ? [] : [[source, percent(share), `${percent(0.5 - margin)} to ${percent(0.5 + margin)}`]],
  ),
)}
${hint('They pick the row that lies closer to a synthetic one, or that the model finds likelier. The figures are for this fit and this many synthetic rows: longer training or more rows can give more away.')}`;
}

const HAS_NEIGHBOURS =
  'The test for copying holds some rows out, and rows that are so like their neighbours cannot be held out one by one.';

export function privacySection(diagnosis: Diagnosis): Section {
  const { privacy, syntheticRows, lacksPrivacy } = diagnosis;
  const evidence = privacy
    ? evidenceOf(privacy, syntheticRows)
    : lead(lacksPrivacy === 'few rows' ? TOO_SMALL : lacksPrivacy === 'neighbours' ? HAS_NEIGHBOURS : NOT_HELD_OUT);
  return {
    id: 'privacy',
    title: 'Does it give real rows away?',
    body: html`${evidence}\n${peopleOf(diagnosis)}\n${caution(NO_GUARANTEE)}`,
  };
}
