import { listOf, quote } from '@oade/core/internal';
import { type Note, note, plural } from '../messages.js';
import { type Blanks, naIsCode } from '../notation/blanks.js';
import { areChoiceLists } from '../notation/choice-lists.js';
import { type DecimalMark, isCode, parseNumber } from '../notation/number-parser.js';
import type { Cell, Cells } from '../table/cells.js';
import { distinctOf } from '../table/distinct.js';
import type { Column } from '../table/parts.js';
import { countOf } from '../tally.js';
import { type Label, type LabelColumn, MAX_LEVELS, type Match } from './encoding.js';
import { keyOf } from './labels.js';

/** Up to this many labels, each has its own level however rare it is. */
const NEVER_POOLED = 50;
const RARE = 3;

function groupsOf(spellings: readonly Label[], match: Match, decimal: DecimalMark): Label[][] {
  const groups = new Map<string, Label[]>();
  for (const spelling of spellings) {
    const key = keyOf(spelling.text, match, decimal);
    if (!groups.get(key)?.push(spelling)) groups.set(key, [spelling]);
  }
  return [...groups.values()];
}

/** Whether each text is a number in one regular spelling, so that nothing is lost if 1.0 also matches 1. */
function areNumbers(texts: readonly string[], decimal: DecimalMark): boolean {
  if (texts.some((text) => isCode(text) || text[0] === '+' || !parseNumber(text, decimal))) return false;
  const numbers = texts.flatMap((text) => parseNumber(text, decimal) ?? []);
  if (new Set(numbers.map(({ value }) => value)).size < texts.length) return false;
  const fewest = numbers.reduce((least, { decimals }) => Math.min(least, decimals), Infinity);
  return (
    numbers.every(
      ({ unit, provenMark = decimal, decimals }, k) =>
        unit === '' && provenMark === decimal && !(decimals > fewest && texts[k].endsWith('0')),
    ) && !areChoiceLists(texts)
  );
}

function matchFor(spellings: readonly Label[], decimal: DecimalMark): Match {
  if (
    areNumbers(
      spellings.map(({ text }) => text),
      decimal,
    )
  )
    return 'number';
  if (!spellings.every(({ text }) => text.length <= 3)) return 'folded';
  // So many short codes that differ only by case, as the letters a to z and A to Z do, are no slips of typing.
  return countOf(groupsOf(spellings, 'folded', decimal), (group) => group.length > 1) > 10 ? 'cased' : 'folded';
}

function storedCell({ text, type }: Cell, match: Match, decimal: DecimalMark): Cell {
  if (match !== 'number') return { text, type: type === 'text' ? 'string' : type };
  const plain = /^-?\d+(\.\d+)?$/.test(text) && (decimal === '.' || !text.includes('.'));
  return { text: plain ? text : keyOf(text, match, decimal), type: type === 'text' ? 'number' : type };
}

function keptOf(labels: readonly Label[]): number {
  const common = Math.max(
    NEVER_POOLED,
    countOf(labels, ({ count }) => count >= RARE),
  );
  const kept = Math.min(common, MAX_LEVELS - 1);
  return kept >= labels.length - 1 ? labels.length : kept;
}

/** A column's different values, and notes for when they are used as a category. */
export function inferLabels(
  { name, cells }: Column,
  decimal: DecimalMark,
  blanks: Blanks,
  ofNumbers: boolean,
): { column: LabelColumn; notes: Note[] } {
  const { texts, counts, firstRows } = distinctOf(cells);
  const keepsNa = !blanks.chosen && texts.includes('NA') && naIsCode(texts);
  const isBlank = (text: string): boolean => (ofNumbers ? blanks.amongNumbers(text) : blanks.has(text));
  const spellings = texts
    .map((text, code) => ({ text, type: cells.type(firstRows[code]), count: counts[code] }))
    .filter(({ text }) => !isBlank(text) || (keepsNa && text === 'NA'))
    .sort((a, b) => b.count - a.count);
  const match = ofNumbers ? 'number' : matchFor(spellings, decimal);
  const groups = groupsOf(spellings, match, decimal);
  const labels = groups
    .map((group) => ({
      ...storedCell(group[0], match === 'number' && parseNumber(group[0].text, decimal) ? match : 'folded', decimal),
      count: group.reduce((total, { count }) => total + count, 0),
    }))
    .sort((a, b) => b.count - a.count);
  const kept = keptOf(labels);

  const notes: Note[] = [];
  const place = `Column ${quote(name)}`;
  const merged = match === 'number' ? [] : groups.filter((group) => group.length > 1);
  if (merged.length > 0) {
    const more = merged.length > 1 ? ` So are the spellings of ${plural(merged.length - 1, 'other value')}.` : '';
    notes.push(note(`${place}: ${listOf(merged[0].map(({ text }) => text))} are one category.${more}`));
  }
  if (keepsNa) notes.push(note(`${place}: "NA" stands among country codes, so it is a value and not a blank.`, '--na'));
  if (kept < labels.length) {
    notes.push(note(`${place}: its ${labels.length - kept} rarest values are pooled inside the model.`));
  }
  return { column: { kind: 'category', name, labels, kept, match }, notes };
}

const TICK = /^(x|✓|✔|☑|y|yes|ja|oui|sí|si|true|checked|on|1)$/i;

/** A column of one value as a tick box, if its empty cells say "no": they are most of it, or many beside a word for "yes". */
export function asTick(column: LabelColumn, cells: Cells): LabelColumn | undefined {
  const [label] = column.labels;
  let empty = 0;
  for (let row = 0; row < cells.length; row++) if (cells.isEmpty(row)) empty++;
  if (empty <= (TICK.test(label.text.trim()) && empty > 2 ? label.count / 9 : label.count)) return undefined;
  const labels = [label, { text: '', type: 'null' as const, count: empty }].sort((a, b) => b.count - a.count);
  return { ...column, labels, kept: 2 };
}
