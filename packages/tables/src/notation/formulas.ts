import { parseNumber } from './number-parser.js';

/** Whether a cell begins as a formula does. Apostrophes are looked past, so that taking one off gives the text back. */
function startsLikeFormula(text: string): boolean {
  const body = /^'*([=+\-@\t\r].*)$/s.exec(text)?.[1];
  return body !== undefined && !/^(?:[-+=@]+|[-+](?:inf|infinity|nan))$/i.test(body) && !parseNumber(body, '.');
}

function isPhoneNumber(text: string): boolean {
  return /^\+ ?\(?\d[\d ()./\u00a0-]*\d( ?(x|ext\.?) ?\d+)?$/i.test(text) && text.replace(/\D/g, '').length >= 7;
}

/** A dash and plain words: nothing that could call a function or a program, or begin with a cell's address. */
function isDashedWords(text: string): boolean {
  const words = /^-+ *(\p{L}[\p{L}\p{M}\p{N} .,;:?%/()'’‘„“”«»€°–-]*)!*$/u.exec(text)?.[1];
  if (words === undefined || /^([a-z]{1,3}(\d+|:[a-z]{1,3})|r\d*c\d*|true|false)(?![\p{L}\p{N}])/iu.test(words))
    return false;
  // A bracket after a name is a call, so one may only open a remark after several words, with words inside.
  return !words.includes('(') || /^\p{L}+( [\p{L}\p{N}]+)+ \(\p{L}+( [\p{L}\p{N}]+)*\)[^(]*$/u.test(words);
}

/** Whether a cell of a CSV file must be led by `'` lest a spreadsheet run it. */
export function needsGuard(text: string): boolean {
  return startsLikeFormula(text) && !isPhoneNumber(text) && !isDashedWords(text);
}

/** Also takes the guard off a phone number or a dash, which had one in files from earlier releases. */
export function unguard(text: string): string {
  return text[0] === "'" && startsLikeFormula(text) ? text.slice(1) : text;
}
