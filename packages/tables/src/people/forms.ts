import type { Form, Sort } from '../encoding/encoding.js';
import { MAX_FORMS, MAX_PATTERN } from '../encoding/encoding.js';
import type { Recognised } from './recognise.js';
import { DWELLING, PARTICLE, STREET_AFTER, STREET_BEFORE, STREET_ENDING, TITLE } from './vocabulary.js';

// A pattern has a slot in braces for every letter, digit or word of a value that could tell whose it is.

const WORD = /\p{L}[\p{L}\p{M}'’]*/gu;
const STREET_WORD = new RegExp(`^(${STREET_AFTER}|${STREET_BEFORE}|${STREET_ENDING}|${DWELLING})$`, 'i');
const JOINED_STREET = new RegExp(`(${STREET_ENDING})$`, 'i');
const RESERVED_DOMAINS = ['example.com', 'example.net', 'example.org'];

function slotFor(word: string, slot: 'First' | 'Last' | 'City'): string {
  const [upper, lower] = [word.toUpperCase(), word.toLowerCase()];
  if (upper === lower) return `{${slot}}`;
  return `{${word === upper ? slot.toUpperCase() : word === lower ? slot.toLowerCase() : slot}}`;
}

const maskOf = (text: string): string =>
  text.replace(/[\p{L}\p{N}]\p{M}*/gu, (sign, at: number) => {
    if (/\p{L}/u.test(sign)) return sign === sign.toUpperCase() ? '{A}' : '{a}';
    return sign !== '0' && !/\d/.test(text[at - 1] ?? '') ? '{n}' : '{d}';
  });

/** Masks the text but for the start that matches, such as a country's code. */
function maskAfter(start: RegExp, text: string): string {
  const kept = start.exec(text)?.[0] ?? '';
  return kept + maskOf(text.slice(kept.length));
}

function phonePattern(text: string): string {
  const [number, mark = '', extension = ''] = text.split(/( ?(?:x|ext\.?) ?)/i);
  const american = /^((?:\+1|1|001)[ .-]?)?(\(?)[2-9]\d\d(\)? ?[.-]?)\d{3}([ .-]?)\d{4}$/.exec(number);
  if (!american) return maskAfter(/^(\+(\d{1,3}(?=\D)|1|7|\d\d)|0+|\(0)/, number) + mark + maskOf(extension);
  // 555-0100 to 555-0199 are set aside for fiction.
  const [, country = '', open, close, gap] = american;
  return `${country}${open}{area}${close}555${gap}01{d}{d}${mark}${maskOf(extension)}`;
}

function namePattern(text: string, sort: Sort): string {
  const short = text.replace(/ ?["(].*[")]/, '');
  const words = [...short.matchAll(WORD)].filter(([word]) => word.length > 1 && !TITLE.test(word));
  const comma = short.indexOf(',');
  const isLastFirst = words.some(({ index }) => comma >= 0 && index > comma);
  return short.replace(WORD, (word, at: number) => {
    if (sort === 'full name' && (TITLE.test(word) || PARTICLE.test(word))) return word;
    if (/^[A-Z]$/.test(word)) return '{A}';
    const isLast =
      sort === 'full name' ? (isLastFirst ? at < comma : at === words.at(-1)?.index) : sort === 'last name';
    return slotFor(word, isLast ? 'Last' : 'First');
  });
}

function addressPattern(text: string): string {
  let isPastStreet = false;
  const pattern = text.replace(/[\p{L}\p{M}\p{N}'’]+/gu, (word) => {
    if (STREET_WORD.test(word) || /^[NSEW]$/.test(word)) return word;
    if (/^\d+(st|nd|rd|th)$/.test(word)) return '{n}5th';
    if (/\p{N}|^\p{Lu}{1,2}$/u.test(word)) return maskOf(word);
    const slot = text === text.toLowerCase() || text === text.toUpperCase() ? slotFor(word, 'Last') : '{Last}';
    return slot + (JOINED_STREET.exec(word)?.[0] ?? '');
  });
  return pattern.replace(/(\{last\})(?: \{last\})*|[,\n]/gi, (whole, slot?: string) => {
    if (!slot) isPastStreet = true;
    if (!slot) return whole;
    return isPastStreet ? slotFor(slot.slice(1, -1), 'City') : slot;
  });
}

function patternOf(text: string, sort: Sort, domain: string): string {
  switch (sort) {
    case 'email':
      return `{first}${/[._-]/.exec(text.split('@')[0])?.[0] ?? ''}{last}{row}@${domain}`;
    case 'phone':
      return phonePattern(text);
    case 'address':
      return addressPattern(text);
    case 'account':
      return maskAfter(/^[A-Z]{2}(?=\d\d)/, text);
    case 'card':
      return maskAfter(/^\d/, text);
    case 'national':
      // The United States issue no number of this form.
      return /^\d{3}-\d\d-\d{4}$/.test(text) ? '9{d}{d}-0{d}-{d}{d}{d}{d}' : maskOf(text);
    case 'other':
      return maskOf(text);
    default:
      return namePattern(text, sort);
  }
}

/** The commonest ways in which the values are written, the commonest first. */
export function formsOf(values: readonly Recognised[]): Form[] {
  const domain = RESERVED_DOMAINS.find((one) => !values.some(({ text }) => text.endsWith(one))) ?? 'mail.example';
  const forms = new Map<string, Form>();
  for (const { text, sort } of values) {
    const pattern = patternOf(text.replace(/[{}]/g, '').slice(0, MAX_PATTERN / 10), sort, domain);
    forms.set(pattern, { sort, pattern, count: (forms.get(pattern)?.count ?? 0) + 1 });
  }
  return [...forms.values()].sort((a, b) => b.count - a.count).slice(0, MAX_FORMS);
}
