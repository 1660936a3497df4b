import { LIMITS } from '../../limits.js';
import { decodeText } from '../../table/cells.js';

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/** One more than the limit, for a separator at the end of the line. */
const MOST_CELLS = LIMITS.columns + 1;

/** The bytes end inside the row, or it has too many cells. */
const INCOMPLETE = -1;
/** A quote is opened and not properly closed. */
export const OPEN_QUOTE = -2;

export const [BARE, QUOTED, ESCAPED] = [0, 1, 2];

/** Finds the cells of one row at a time, in UTF-8, without making strings. Cells without quotes are trimmed. */
export class Tokenizer {
  count = 0;
  starts: Int32Array = new Int32Array(64);
  ends: Int32Array = new Int32Array(64);
  /** BARE, QUOTED, or ESCAPED for a quoted cell that holds doubled quotes. */
  quoting: Int32Array = new Int32Array(64);
  /** How many line ends the row took. */
  lines = 0;
  /** Where the row's last cell began, which may be unfinished. */
  cellStart = 0;
  readonly #separator: number;

  /** A space stands for runs of spaces and tabs. Without a separator, a row is one cell. */
  constructor(separator?: string) {
    this.#separator = separator?.charCodeAt(0) ?? -1;
  }

  /** Reads the row at `start`, and gives the position of the next. `final` says that no more bytes will come. */
  read(bytes: Uint8Array, start: number, final: boolean): number {
    const end = bytes.length;
    const separator = this.#separator;
    const runs = separator === SPACE;
    const alternate = runs ? TAB : separator;
    const padding = separator === TAB ? SPACE : TAB;
    let at = start;
    this.count = 0;
    this.lines = 0;
    for (;;) {
      while (at < end && (bytes[at] === SPACE || bytes[at] === padding)) at++;
      this.cellStart = at;
      const after = at < end && bytes[at] === QUOTE ? this.#readQuoted(bytes, at, final) : at;
      if (after < 0) return after;
      if (after > at) {
        at = after;
      } else {
        const first = at;
        for (; at < end; at++) {
          const byte = bytes[at];
          if (byte === separator || (byte <= CR && (byte === LF || byte === CR || byte === alternate))) break;
        }
        let last = at;
        while (last > first && (bytes[last - 1] === SPACE || bytes[last - 1] === padding)) last--;
        if (!runs || last > first || this.count === 0) this.#add(first, last, BARE);
      }
      if (this.count > MOST_CELLS) return INCOMPLETE;
      if (at === end) return final ? end : INCOMPLETE;
      const byte = bytes[at++];
      if (byte !== LF && byte !== CR) continue;
      this.lines++;
      if (byte === LF) return at;
      // A file that went through Windows twice ends its lines with CR CR LF.
      if (at + 1 >= end && !final) return INCOMPLETE;
      return bytes[at] === LF ? at + 1 : bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at;
    }
  }

  /** Whether every cell of the row is empty and has no quotes. */
  isBlank(): boolean {
    for (let j = 0; j < this.count; j++) if (this.ends[j] > this.starts[j] || this.quoting[j] !== BARE) return false;
    return true;
  }

  text(bytes: Uint8Array, cell: number): string {
    const text = decodeText(bytes, this.starts[cell], this.ends[cell]);
    return this.quoting[cell] === ESCAPED ? text.replaceAll('""', '"') : text;
  }

  texts(bytes: Uint8Array): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(bytes, cell));
  }

  /** Gives the position after the cell, or `open` itself where the quotes are part of its text, as in `"Big" Joe`. */
  #readQuoted(bytes: Uint8Array, open: number, final: boolean): number {
    const end = bytes.length;
    const separator = this.#separator;
    let quoting = QUOTED;
    let lines = 0;
    let close = open + 1;
    for (; close < end; close++) {
      const byte = bytes[close];
      if (byte === LF || (byte === CR && bytes[close + 1] !== LF)) lines++;
      if (byte !== QUOTE) continue;
      if (bytes[close + 1] !== QUOTE) break;
      quoting = ESCAPED;
      close++;
    }
    if (close >= end) return final ? OPEN_QUOTE : INCOMPLETE;
    let at = close + 1;
    while (at < end && separator !== SPACE && bytes[at] !== separator && (bytes[at] === SPACE || bytes[at] === TAB))
      at++;
    if (at === end && !final) return INCOMPLETE;
    const next = at === end ? LF : bytes[at];
    const closed = next === separator || next === LF || next === CR || (separator === SPACE && next === TAB);
    if (!closed) return lines > 0 ? OPEN_QUOTE : open;
    this.lines += lines;
    this.#add(open + 1, close, quoting);
    return at;
  }

  #add(start: number, end: number, quoting: number): void {
    if (this.count === this.starts.length) {
      [this.starts, this.ends, this.quoting] = [this.starts, this.ends, this.quoting].map((old) => {
        const larger = new Int32Array(2 * old.length);
        larger.set(old);
        return larger;
      });
    }
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    this.quoting[this.count++] = quoting;
  }
}
