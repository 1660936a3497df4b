import { sum } from '../tally.js';
import type { Label } from './encoding.js';
import { rangeOf, sampleOf } from './grid.js';

/** `passengerID` and `Passenger_id` both give "passenger id". */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.-]+/g, ' ')
    .trim()
    .toLowerCase();
}

export const ID_NAME = /(^| )(id|uuid|guid|identifier)$|^id |.#$/;
const COUNTER_NAME = /^(#|index|idx|key|row|rownames|unnamed: 0|index level 0)$|(^| )(no|nr|number)$/;
const SERIES_NAME = /^.\d*$|time|day|week|month|year|hour|minute|second|step|epoch|age$|size|count|value/;
const PERSON_KEY_NAME =
  /^(customer|client|patient|employee|member|user|student|account)( (no|nr|number|key|ref|code))?$/;
const PROSE_NAME = /(^| )(comment|note|remark|description|message|review|text)s?$/;

/** Values that can be levels of a category, even if they all differ. */
const FEW = 20;

export interface Place {
  readonly heading: string;
  readonly index: number;
  readonly hasHeader: boolean;
}

/** Whether a column of numbers names its rows, and does not measure them. */
export function numbersAreIds(values: Float64Array, { heading, index, hasHeader }: Place): boolean {
  const sample = sampleOf(values, 5000);
  if (sample.length < 3 || !sample.every(Number.isInteger)) return false;
  const name = hasHeader ? wordsOf(heading) : undefined;
  const distinct = new Set(sample).size;
  if (name && ID_NAME.test(name)) return distinct > FEW || distinct === sample.length;
  let rises = 0;
  for (let row = 1; row < values.length; row++) if (values[row] === values[row - 1] + 1) rises++;
  if (name === '' ? index === 0 : name !== undefined && COUNTER_NAME.test(name)) {
    return distinct === sample.length || (distinct > FEW && rises >= 0.9 * values.length);
  }
  const countsRows = rises === values.length - 1 && (values[0] === 0 || values[0] === 1);
  if (countsRows) return index === 0 && values.length > FEW && !SERIES_NAME.test(name ?? '');
  if (hasHeader || index > 2 || distinct <= FEW || distinct < 0.9 * sample.length) return false;
  // With no name to go by: serial numbers are long, and lie close together for their size.
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => sample.sort()[Math.floor(share * sample.length)]);
  return rangeOf(sample).min >= 10_000 && upper - lower < 0.4 * median;
}

/** Whether words are categories, or are too seldom repeated to learn from. */
export function kindOfWords(labels: readonly Label[], heading: string): 'category' | 'id' | 'text' {
  const name = wordsOf(heading);
  const given = sum(labels.map(({ count }) => count));
  const shareOf = (test: (label: Label) => boolean): number =>
    sum(labels.filter(test).map(({ count }) => count)) / given;
  const spaced = shareOf(({ text, type }) => type === 'json' || /\s/.test(text.trim())) > 0.5;
  if (ID_NAME.test(name) && (labels.length > FEW || labels.length === given)) return 'id';
  if (PERSON_KEY_NAME.test(name) && labels.length > FEW && shareOf(({ text }) => /^\S*\d\S*$/.test(text)) > 0.9)
    return 'id';
  if (PROSE_NAME.test(name) && spaced && labels.length > given / 10) return 'text';
  // By Good and Turing, this is the chance that the next row brings a new value.
  const novelty = shareOf(({ count }) => count === 1);
  if (labels.length > FEW ? novelty <= 0.5 : novelty < 1 || given < 5) return 'category';
  return spaced ? 'text' : 'id';
}
