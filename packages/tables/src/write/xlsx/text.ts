import { InputError } from '@oade/core';
import { SHEET } from '../../limits.js';

/** A text as a cell of xlsx spells it. */
export function sheetText(text: string, place: () => string): string {
  if (text.length > SHEET.characters) {
    throw new InputError(`${place()}: a cell of xlsx holds at most ${SHEET.characters} characters. Write CSV.`);
  }
  // XML cannot hold control codes, so the format spells them as _x000D_, and a text that looks so with _x005F_.
  return text.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
