import { areChoiceLists } from '../notation/choice-lists.js';
import { arePhoneNumbers, hasTellingZeros } from '../notation/code-spellings.js';
import type { DecimalMark } from '../notation/number-parser.js';
import { countOf } from '../tally.js';
import { wordsOf } from './identifiers.js';
import type { Relation } from './relations.js';

// Whether cells that read as numbers are codes. Their spelling can prove it. Their values can raise a doubt, which the
// other columns then settle. The column's name only tips the balance.

const CODE_NAME =
  /(^| )(zip|zipcode|postcode|postal|plz|postleitzahl|fips|icd\d*|sku|ean|isbn|phone|telephone|telefon|tel|mobile|fax|ssn|version|room)( |$)|(?<! of)(^| )code$/;
const AMOUNT_NAME =
  /(^| )(price|cost|amount|count|total|sum|salary|wage|income|revenue|pop|population|weight|height|length|size|rate|tax|fee|year|time|score|use|usage|temp|temperature|altitude|elevation|distance)s?( |$)/;

export interface Verdict {
  readonly isCode: boolean;
  /** Why, in words that follow "as". */
  readonly reason: string;
}

export interface Suspect {
  readonly heading: string;
  /** Cells that are neither blank nor states, from the whole length of the column. */
  readonly texts: readonly string[];
  readonly decimal: DecimalMark;
  readonly relation: () => Relation;
}

const IN_DOUBT: Verdict = { isCode: false, reason: 'other columns rise and fall with them' };

const hasCodeName = (name: string): boolean => CODE_NAME.test(name) && !AMOUNT_NAME.test(name);

/** 101 to 120, 201 to 220 and so on. */
function countsWithinHundreds(values: readonly number[]): boolean {
  const [hundreds, rests] = [
    new Set(values.map((value) => Math.floor(value / 100))),
    new Set(values.map((value) => value % 100)),
  ];
  return (
    values.length >= 10 &&
    hundreds.size >= 2 &&
    rests.size >= 4 &&
    Math.max(...rests) <= 40 &&
    rests.size < values.length / 1.5
  );
}

function judgeWholeNumbers(
  { heading, texts, relation }: Suspect,
  values: readonly number[],
  repeats: boolean,
): Verdict | undefined {
  const name = wordsOf(heading);
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const widths = new Set(values.map((value) => String(value).length));
  if (min < 100) return undefined;
  if (hasCodeName(name) && widths.size <= 3) return { isCode: true, reason: 'its name and its values suggest' };
  if (countsWithinHundreds(values))
    return { isCode: true, reason: 'they count up within each hundred, like room numbers' };
  if (AMOUNT_NAME.test(name)) return undefined;
  const isRound = countOf(values, (value) => value % 5 === 0 || value % 10 === 9) > 0.7 * values.length;
  // Seconds, milliseconds and so on since 1970.
  const isInstant = /^1(\d{9}|\d{12}|\d{15})$/.test(String(max));
  if (min >= 1e8 && widths.size === 1 && texts.length >= 20 && !isRound && !isInstant && relation() !== 'smooth') {
    return { isCode: true, reason: `all have ${String(min).length} digits, like phone or account numbers` };
  }
  const isSparse = values.length >= 4 && max - min > 20 * values.length;
  if (!repeats || !isSparse || isRound || isInstant || widths.size > 2) return undefined;
  const found = relation();
  if (found === 'smooth') return min >= 1e4 && widths.size === 1 ? IN_DOUBT : undefined;
  if (found === 'jumpy')
    return { isCode: true, reason: 'a few scattered values repeat, and other columns do not follow their order' };
  return min >= 1000 ? { isCode: true, reason: 'a few scattered values repeat, like postcodes' } : undefined;
}

/** Nothing where there is no doubt that the cells are quantities. */
export function judgeCodes(suspect: Suspect): Verdict | undefined {
  const { heading, texts, decimal, relation } = suspect;
  const spellings = [...new Set(texts)];
  if (arePhoneNumbers(texts)) return { isCode: true, reason: 'they are written like phone numbers' };
  if (areChoiceLists(texts)) return { isCode: true, reason: 'they are lists of choices' };
  const numbers = spellings.filter((text) => /^\d+([.,]\d+)?$/.test(text));
  if (numbers.length < Math.max(2, 0.7 * spellings.length)) return undefined;
  const repeats = texts.length >= 4 * spellings.length;
  const isNamed = hasCodeName(wordsOf(heading));
  if (numbers.some((text) => !/^\d+(\.0)?$/.test(text))) {
    const lettered = countOf(spellings, (text) => /^[A-Z]\d\d+(\.\d+)?$/.test(text));
    const ledByZero = countOf(numbers, (text) => /^0\d+[.,]/.test(text));
    if (lettered >= 3 || (ledByZero > 0 && isNamed))
      return { isCode: true, reason: 'some begin with a letter or a zero' };
    if ((repeats || isNamed) && hasTellingZeros(numbers, decimal)) {
      if (!isNamed && relation() === 'smooth') return IN_DOUBT;
      return { isCode: true, reason: 'zeros at their end tell them apart, as in 3.1 and 3.10' };
    }
  } else {
    const verdict = judgeWholeNumbers(suspect, numbers.map(Number), repeats);
    if (verdict) return verdict;
  }
  if (!isNamed || !repeats) return undefined;
  if (relation() === 'smooth') return IN_DOUBT;
  return { isCode: true, reason: 'its name suggests, and no other column follows their order' };
}
