import type { Sort } from '../encoding/encoding.js';
import { wordsOf } from '../encoding/identifiers.js';
import { countOf } from '../tally.js';
import { digitsOf, withIbanDigits, withLuhnDigit } from './check-digits.js';
import { FAMILY_NAMES, GIVEN_NAMES, plainName } from './common-names.js';
import { DWELLING, PARTICLE, STREET_AFTER, STREET_BEFORE, STREET_ENDING, TITLE } from './vocabulary.js';

// The values decide. A column's name only lowers the bar for values that already have the right shape.

const heading = (words: string): RegExp => new RegExp(`(^| )(${words})( ?(no|nr|num|number|id))?( ?\\d)?$`);
const HINTS = {
  phone: heading('(tele|cell|mobile|home|work)?phone|tel|telefon|téléphone|teléfono|mobile|cell|fax|msisdn'),
  card: heading('(credit|debit)? ?card|cc|pan'),
  account: heading('iban|bank account|(account|acct) ?(no|nr|num|number)|kontonummer'),
  national: heading('ssn|sin|nino|nhs|bsn|cpf|dni|pesel|aadhaar|passport|social security|national( insurance)?|tax id'),
  address: /(^| )(address|addr|street|adresse|anschrift|dirección)( ?(line)? ?\d)?$/,
  first: heading('(first|given|middle|fore) ?name|fname|vorname|prénom|prenom'),
  last: heading('(last|family|maiden|sur) ?name|lname|nachname|apellidos?'),
  full: heading('(full|customer|patient|employee|contact|student|person|passenger) ?name'),
  person: heading('name|nom|nombre|customer|client|patient|employee|contact|student|person|owner|author|manager|by'),
  thing:
    /(^| )(city|town|county|state|country|place|station|airport|school|brand|make|product|company|team|storm)( |$)/,
};

const EMAIL = /^[^\s@<>,;:/]+@[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}$/u;
const IBAN = /^[A-Z]{2}\d\d( ?[A-Z\d]){11,30}$/;
const CARD = /^[2-6]\d{3}([ -]?\d){10,15}$/;
const NATIONAL = [
  /^\d{3}-\d\d-\d{4}$/, // United States
  /^[A-Z]{2} ?\d\d ?\d\d ?\d\d ?[A-D]$/, // United Kingdom
  /^\d{3}\.\d{3}\.\d{3}-\d\d$/, // Brazil
  /^756\.\d{4}\.\d{4}\.\d\d$/, // Switzerland
  /^[A-Z]{6}\d\d[A-Z]\d\d[A-Z]\d{3}[A-Z]$/, // Italy
];
const DIALLED = /^\(?\+?[\d ()./-]{7,}( ?(x|ext\.?) ?\d+)?$/i;
const PLAINLY_DIALLED = [
  /^\+[1-9]([ ()-]{0,2}\d){9,14}$/,
  /^(\+?1[ .-]?|001-)?(\(\d{3}\) ?\d{3}[ .-]|\d{3}-\d{3}-|\d{3}\.\d{3}\.)\d{4}( ?(x|ext\.?) ?\d+)?$/i,
  /^\(?0[1-9]\d{0,3}\)? (\d{3,4} ?\d{3,4}|\d\d( \d\d){3})$/,
];
const DATE_OR_DECIMAL = /^(\d{4}[./-]\d\d?[./-]\d\d?|\d\d?[./-]\d\d?[./-]\d{4}|-?\d+\.\d+)$/;
const CODE = /^[A-Z\d*][A-Z\d* ./-]{5,33}$/i;
const ADDRESS = new RegExp(
  [
    `^((${DWELLING})\\.? \\w+,? )?\\d+[a-z]?,? ([\\p{L}\\d.'-]+ ){1,4}(${STREET_AFTER})\\b(\\.?($|[,\\n])|\\.? (${DWELLING}|[nsew]{1,2}\\b|#|.*\\d))`,
    `^\\d+[a-z]?,? (${STREET_BEFORE}) \\p{L}`,
    `^(${STREET_BEFORE})\\.? [\\p{L} '.]+,? \\d`,
    `^[\\p{L} -]{3,}(${STREET_ENDING})\\.? \\d`,
  ].join('|'),
  'iu',
);
const LONGEST = 120;

const isSpanishNumber = (text: string): boolean =>
  /^\d{8}-?[A-Z]$/.test(text) && text.endsWith('TRWAGMYFPDXBNJZSQVHLCKE'[Number(text.slice(0, 8)) % 23]);

/** What one value is, where that shows in the value itself. */
function sortOfValue(text: string): Sort | undefined {
  if (text.length < 6) return undefined;
  // Patterns of Unicode letters take milliseconds to compile, so each waits for a text that could match.
  if (text.includes('@') && EMAIL.test(text)) return 'email';
  if (IBAN.test(text) && withIbanDigits(text) === text) return 'account';
  if (CARD.test(text) && withLuhnDigit(text) === text) return 'card';
  if (NATIONAL.some((shape) => shape.test(text)) || isSpanishNumber(text)) return 'national';
  if (PLAINLY_DIALLED.some((shape) => shape.test(text))) return 'phone';
  return text.includes(' ') && /\d/.test(text) && ADDRESS.test(text) ? 'address' : undefined;
}

/** What one value is, if it has the shape that its column's name leads one to expect. */
function sortByHint(text: string, name: string): Sort | undefined {
  const digits = digitsOf(text).length;
  if (HINTS.address.test(name) && digits > 0 && /\p{L}{3}/u.test(text) && /\s/.test(text)) return 'address';
  if (digits < 4 || DATE_OR_DECIMAL.test(text)) return undefined;
  // A column called "mobile" may also count visits.
  const fewest = /^[1-9]\d*$/.test(text) && !name.includes('phone') ? 9 : 7;
  if (HINTS.phone.test(name) && digits >= fewest && DIALLED.test(text)) return 'phone';
  if (!CODE.test(text)) return undefined;
  if (HINTS.card.test(name) && text.length >= 13) return 'card';
  if (digits < 6) return undefined;
  return (['account', 'national'] as const).find((sort) => HINTS[sort].test(name));
}

/** The words of a name without titles and initials, the given name first. None if it cannot be a name. */
function nameWords(text: string): string[] {
  if (!/^\p{L}[\p{L}\p{M} .,'’"()-]*$/u.test(text)) return [];
  const [before, after = ''] = text.split(',');
  const words = plainName(`${after} ${before}`).match(/[\p{L}'’-]{2,}/gu) ?? [];
  return words.length > 7 ? [] : words.filter((word) => !TITLE.test(word) && !PARTICLE.test(word));
}

/** So many different names on the lists are no coincidence. */
const ENOUGH_NAMES = 4;

function sortOfNames(texts: readonly string[], name: string): Sort | undefined {
  const names = texts.map(nameWords).filter((words) => words.length > 0);
  if (names.length < 0.8 * texts.length) return undefined;
  const named = (['first', 'last', 'full'] as const).find((part) => HINTS[part].test(name));
  if (named) return `${named} name`;
  const isHinted = HINTS.person.test(name);
  const isListed = (list: ReadonlySet<string>, place: number, share: number): boolean => {
    const found = names.map((words) => words.at(place) as string).filter((word) => list.has(word));
    if (HINTS.thing.test(name)) return false;
    return new Set(found).size >= (isHinted ? 2 : ENOUGH_NAMES) && found.length >= share * names.length;
  };
  const share = isHinted ? 0.2 : 0.4;
  if (countOf(names, (words) => words.length > 1) >= 0.8 * names.length) {
    return isListed(GIVEN_NAMES, 0, share) || isListed(FAMILY_NAMES, -1, share) ? 'full name' : undefined;
  }
  if (isListed(GIVEN_NAMES, 0, share)) return 'first name';
  return isListed(FAMILY_NAMES, -1, share) ? 'last name' : undefined;
}

export interface Recognised {
  readonly text: string;
  readonly sort: Sort;
}

/** Those of a column's different values that tell of a person, each with its sort. None unless most of them do. */
export function recognise(values: readonly string[], columnName: string): Recognised[] {
  const name = wordsOf(columnName);
  const texts = values.filter((text) => text.length <= LONGEST);
  const isHinted = Object.values(HINTS).some((hint) => hint.test(name));
  const found = texts.flatMap((text) => {
    const sort = (isHinted ? sortByHint(text, name) : undefined) ?? sortOfValue(text);
    return sort ? { text, sort } : [];
  });
  // One long number in ten passes for a card's by chance.
  const isChance = found.length < Math.min(4, values.length) && found.every(({ text }) => /^\d+$/.test(text));
  if (2 * found.length >= values.length && !isChance) return found;
  const sort = 2 * texts.length > values.length ? sortOfNames(texts, name) : undefined;
  return sort ? texts.filter((text) => nameWords(text).length > 0).map((text) => ({ text, sort })) : [];
}
