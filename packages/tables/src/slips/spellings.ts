import type { LabelColumn } from '../encoding/encoding.js';
import { keyOf } from '../encoding/labels.js';
import { countOf, remembered, sum } from '../tally.js';
import { MISTAKES, type Slip } from './slip.js';

/** Before its own slips are counted, a column is taken to have this share misspelt, as if in so many cells. */
const MISSPELT = { share: 2 * MISTAKES, cells: 250 };
/** A label is taken for another's misspelling only if that one is so many times commoner, and is seen so often. */
const LEAST_LEAD = 3;
/** A misspelling that was made once is so many times likelier to be made again. */
const FAVOURITE = 3;
const MOST_COMPARED = 500;
const LETTERS = 26;
/** The chance of a new label's spelling, if it is like no other. */
const ANY_SPELLING = 1e-6;
/** By the length of a word, the chance that another real one lies a slip away, as Iraq does from Iran. */
const NEIGHBOURS = [1, 1, 1, 0.15, 0.03, 0.015, 0.007, 0.003];
const CODE_NEIGHBOURS = 0.5;

/** P(typed | meant, it is misspelt), if at most `edits` slips of the hand make one into the other. */
function chanceOfTyping(meant: string, typed: string, edits: number): number {
  if (meant === typed) return 1;
  if (edits === 0 || Math.abs(meant.length - typed.length) > edits) return 0;
  let at = 0;
  while (meant[at] === typed[at]) at++;
  const rest = (ofMeant: number, ofTyped: number): number => {
    const [a, b] = [meant.slice(at + ofMeant), typed.slice(at + ofTyped)];
    // One misspelt word in five has a second slip.
    return a === b ? 1 : 0.2 * chanceOfTyping(a, b, edits - 1);
  };
  const isSwap = meant[at] === typed[at + 1] && meant[at + 1] === typed[at];
  const isDoubled = typed[at] === typed[at - 1];
  const ways = [
    at < meant.length ? 0.3 * rest(1, 0) : 0,
    at < typed.length ? (isDoubled ? 0.1 : 0.15 / LETTERS) * rest(0, 1) : 0,
    at < Math.min(meant.length, typed.length) ? (0.25 / LETTERS) * rest(1, 1) : 0,
    isSwap ? 0.2 * rest(2, 2) : 0,
  ];
  return Math.max(...ways) / Math.max(1, meant.length);
}

const editsFor = (label: string): number => (label.length >= 8 ? 2 : 1);

/** The chance that a real label lies so near another by accident. A different number makes a different thing. */
function chanceOfNeighbour(meant: string, typed: string): number {
  if (meant.replace(/\d/g, '') === typed.replace(/\d/g, '')) return 1;
  // So does a letter after a code, as in F-15B.
  if (/\d$/.test(meant) && typed.startsWith(meant)) return 1;
  return Math.max(NEIGHBOURS[Math.min(meant.length, NEIGHBOURS.length - 1)], /\d/.test(meant) ? CODE_NEIGHBOURS : 0);
}

/** What the labels say of how new ones come about. */
const vocabularyOf = remembered((column: LabelColumn) => {
  const { labels, match } = column;
  const keys = labels.slice(0, MOST_COMPARED).map(({ text }) => keyOf(text, match));
  const isLikelySlip = keys.map((typed, own) =>
    keys.some(
      (meant, k) =>
        labels[k].count >= 10 * labels[own].count &&
        chanceOfTyping(meant, typed, editsFor(meant)) > 0 &&
        chanceOfNeighbour(meant, typed) < 1,
    ),
  );
  const sound = keys.filter((_, k) => !isLikelySlip[k]);
  const cells = sum(labels.map(({ count }) => count));
  const singles = countOf(labels.keys(), (k) => labels[k].count === 1 && !isLikelySlip[k]);
  return {
    keys,
    cells,
    sound: sound.length,
    misspelt: sum(labels.filter((_, k) => isLikelySlip[k]).map(({ count }) => count)),
    /** By Good and Turing, with a start that grows with the labels as in a Chinese restaurant process. */
    novelty: (singles + Math.min(1, sound.length / (2 * Math.log(cells + 2)))) / (cells + 1),
    /** Codes such as VS1 and VS2 lie one slip from each other by design. */
    alike: countOf(sound, (key) => sound.some((other) => other !== key && chanceOfTyping(other, key, 1) > 0)),
  };
});

/** A label that another text is like. */
export interface Likeness extends Slip {
  /** P(that text is a right label | it is new, and stands where this one would). */
  readonly chanceIfRight: number;
}

export interface Spelling {
  readonly slips: readonly Likeness[];
  /** For a label that training saw too seldom to tell: the chance that a cell rightly holds it, if it is like no other. */
  readonly chance?: number;
}

/** The labels that a text may misspell. `index` is its own among the labels, if it has one. */
export function spellingOf(column: LabelColumn, text: string, index?: number): Spelling {
  const { labels, match } = column;
  const seen = index === undefined ? 0 : labels[index].count;
  const { keys, cells, sound, misspelt, novelty, alike } = vocabularyOf(column);
  const rate = (Math.max(0, misspelt - seen) + MISSPELT.share * MISSPELT.cells) / (cells + MISSPELT.cells);
  const typed = keyOf(text, match);
  const slips = keys.flatMap((meant, value): Likeness | [] => {
    const { count } = labels[value];
    if (match === 'number' || value === index || meant === '' || count < LEAST_LEAD * Math.max(1, seen)) return [];
    const typing = chanceOfTyping(meant, typed, editsFor(meant));
    // Each further copy is a favourite misspelling made again, where a real label would come again with ease.
    const expected = count * MISSPELT.share * Math.min(1, FAVOURITE * typing);
    const copies = Math.max(1, seen);
    const repeating = Math.min(1, copies * (expected / (1 + expected)) ** (copies - 1));
    if (typing * repeating < ANY_SPELLING) return [];
    const chanceIfRight = novelty * typing * Math.min(1, alike / (sound + 1) + chanceOfNeighbour(meant, typed));
    return { value, chance: rate * typing * repeating, reason: 'misspelt', chanceIfRight };
  });
  return { slips, ...((slips.length > 0 || seen <= 2) && { chance: novelty * ANY_SPELLING }) };
}
