// Spellings that a number would not keep.
import { countOf } from '../tally.js';
import { areChoiceLists } from './choice-lists.js';
import { type DecimalMark, parseNumber } from './number-parser.js';

export const arePhoneNumbers = (texts: readonly string[]): boolean =>
  countOf(texts, (text) => /^\+[\d ]{8,}$/.test(text)) > 0.9 * texts.length;

const fractionOf = (text: string): string => /[.,](\d+)$/.exec(text)?.[1] ?? '';

/** Whether zeros at the end tell values apart, as in 3.9 and 3.10, and are not the work of a format or of a loose hand. */
export function hasTellingZeros(spellings: readonly string[], decimal: DecimalMark): boolean {
  const lengths = spellings.map((text) => fractionOf(text).length).filter(Boolean);
  const shortest = Math.min(...lengths);
  if (!spellings.some((text) => fractionOf(text).endsWith('0') && fractionOf(text).length > shortest)) return false;
  const significant = new Set(spellings.map((text) => text.replace(/\D/g, '').replace(/^0+/, '').length));
  const numbers = new Set(spellings.map((text) => parseNumber(text, decimal)?.value)).size;
  return significant.size > 1 && spellings.length - numbers <= numbers / 3;
}

/** Whether the spelling alone proves that some cells are codes. */
export function areSpelledAsCodes(texts: readonly string[]): boolean {
  if (arePhoneNumbers(texts) || areChoiceLists(texts)) return true;
  const spellings = [...new Set(texts)].filter((text) => /^\d+(\.\d+)?$/.test(text));
  const wouldMerge = new Set(spellings.map(Number)).size < spellings.length;
  return wouldMerge && texts.length >= 4 * spellings.length && hasTellingZeros(spellings, '.');
}
