import type { StatePlace } from '@oade/core';
import { type DecimalMark, parseNumber } from './number-parser.js';

const BELOW =
  /^(?:<=?|≤|=<|under |below |less than |up to |unter |bis )\s*(.+)$|^(.+?) (?:or|and) (?:less|fewer|under|below|younger)$/i;
const ABOVE =
  /^(?:>=?|≥|=>|over |above |more than |at least |über |ab )\s*(.+)$|^(.+?)(?: ?\+| (?:or|and) (?:more|over|above|older))$/i;
/** A laboratory's limit, given by its name: of detection, of quantification, the upper one and so on. */
const NAMED_LIMIT = /^[A-Z]{0,2}(?:LO[DQR]|DL|RL|QL)$/i;

/** For a cell such as `<5`, `90+` or `<LOD`: on which side of the ordinary values it lies. */
export function censoredSide(text: string, decimal: DecimalMark): StatePlace | undefined {
  if (text.length > 40) return undefined;
  for (const [side, pattern] of [
    ['below', BELOW],
    ['above', ABOVE],
  ] as const) {
    const match = pattern.exec(text.trim());
    const limit = match?.[1] ?? match?.[2];
    if (limit && (parseNumber(limit, decimal) || NAMED_LIMIT.test(limit))) return side;
  }
  return undefined;
}
