import { parseNumber } from './number-parser.js';

/**
 * Whether a cell of a CSV file must be led by `'` lest a spreadsheet run it. Apostrophes that it has already are
 * looked past, so that taking one off again always gives the text back.
 */
export function needsGuard(text: string): boolean {
  const body = /^'*([=+\-@\t\r].*)$/s.exec(text)?.[1];
  return body !== undefined && !/^(?:[-+=@]+|[-+](?:inf|infinity|nan))$/i.test(body) && !parseNumber(body, '.');
}

export function unguard(text: string): string {
  return text[0] === "'" && needsGuard(text) ? text.slice(1) : text;
}
