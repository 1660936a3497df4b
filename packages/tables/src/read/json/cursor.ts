import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { checkLimit } from '../../limits.js';
import type { Cell } from '../../table/cells.js';

/** Thrown when the text ends inside a value, and more of it is yet to come. */
export const NEEDS_MORE = new Error('The text ends inside a value.');

// Python writes NaN and Infinity, although JSON has neither.
const WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
// A comment, or the fence around JSON that was copied from a page.
const ASIDE = /(?:\/\/|```).*\s*/y;
const BREAK = /[\s,\]}]/g;
const STRUCTURE = /["[\]{}]/g;

function cellOfWord(text: string): Cell {
  if (text === 'null' || text === 'NaN') return { text: '', type: 'null' };
  if (text === 'true' || text === 'false') return { text, type: 'boolean' };
  return { text, type: /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text)) ? 'bigint' : 'number' };
}

/** Reads JSON one level at a time. Unlike JSON.parse, it keeps every digit of a number and the order of all keys. */
export class JsonCursor {
  at = 0;

  constructor(
    readonly text: string,
    readonly name: string,
    readonly final = true,
    readonly firstLine = 1,
  ) {}

  /** The next character that is not a space, or '' at the end of the file. */
  peek(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    while (this.text[this.at] === '/' || this.text[this.at] === '`') {
      ASIDE.lastIndex = this.at;
      if (!this.final && !this.text.includes('\n', this.at)) throw NEEDS_MORE;
      if (!ASIDE.test(this.text)) break;
      this.at = ASIDE.lastIndex;
    }
    if (this.at >= this.text.length && !this.final) throw NEEDS_MORE;
    return this.text.charAt(this.at);
  }

  skip(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  /** Passes the comma after an item, unless the list ends there. */
  endItem(close: string): void {
    if (!this.skip(',') && this.peek() !== close) throw this.unexpected(`a comma or ${close}`);
  }

  object(): Map<string, Cell> {
    const record = new Map<string, Cell>();
    if (!this.skip('{')) throw this.unexpected('a row such as {"age": 31}');
    while (!this.skip('}')) {
      if (this.peek() !== '"') throw this.unexpected('a key in double quotes');
      const key = this.#string();
      if (record.has(key)) throw this.refusal(`the key ${quote(key)} stands twice in one object.`);
      if (!this.skip(':')) throw this.unexpected('a colon');
      record.set(key, this.#value());
      this.endItem('}');
    }
    return record;
  }

  array(): Cell[] {
    const cells: Cell[] = [];
    if (!this.skip('[')) throw this.unexpected('a row such as [31, "Oslo"]');
    while (!this.skip(']')) {
      cells.push(this.#value());
      this.endItem(']');
    }
    return cells;
  }

  lineAt(position: number): number {
    let line = this.firstLine;
    for (let at = this.text.indexOf('\n'); at >= 0 && at < position; at = this.text.indexOf('\n', at + 1)) line++;
    return line;
  }

  refusal(fault: string): InputError {
    return new InputError(`${this.name}, line ${this.lineAt(this.at)}: ${fault}`);
  }

  unexpected(expected: string): InputError {
    const found = this.at < this.text.length ? quote(this.text.slice(this.at, this.at + 12)) : 'the end of the file';
    return this.refusal(`this is not a table in JSON. Expected ${expected}, but found ${found}.`);
  }

  #value(): Cell {
    const first = this.peek();
    if (first === '"') return { text: this.#string(), type: 'string' };
    if (first === '{' || first === '[') return { text: this.#nested(), type: 'json' };
    BREAK.lastIndex = this.at;
    if (!this.final && !BREAK.test(this.text)) throw NEEDS_MORE;
    WORD.lastIndex = this.at;
    const word = WORD.exec(this.text)?.[0];
    if (!word) throw this.unexpected('a value');
    this.at += word.length;
    return cellOfWord(word);
  }

  /** The position after the string that opens at `open`. */
  #stringEnd(open: number): number {
    for (let at = this.text.indexOf('"', open + 1); at >= 0; at = this.text.indexOf('"', at + 1)) {
      let slashes = 0;
      while (this.text[at - 1 - slashes] === '\\') slashes++;
      if (slashes % 2 === 0) return at + 1;
    }
    throw this.final ? this.refusal('a quote is opened and never closed.') : NEEDS_MORE;
  }

  #string(): string {
    const end = this.#stringEnd(this.at);
    const body = this.text.slice(this.at + 1, end - 1);
    if (body.includes('\n')) throw this.refusal('a quote is opened and not closed on its line.');
    const text = body.includes('\\') ? (this.parse(`"${body}"`) as string) : body;
    this.at = end;
    return text;
  }

  #nested(): string {
    let [end, depth] = [this.at, 0];
    do {
      STRUCTURE.lastIndex = end;
      const found = STRUCTURE.exec(this.text);
      if (!found) throw this.final ? this.refusal('a bracket is opened and never closed.') : NEEDS_MORE;
      end = found[0] === '"' ? this.#stringEnd(found.index) : found.index + 1;
      depth += '[{'.includes(found[0]) ? 1 : found[0] === '"' ? 0 : -1;
      checkLimit('nesting', depth, this.name);
    } while (depth > 0);
    const text = this.text.slice(this.at, end);
    this.at = end;
    return text;
  }

  parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      throw this.refusal(`${quote(text)} is not valid JSON.`);
    }
  }
}

/** A cell for a table: a nested value is checked, and put on one line. */
export function settled(cell: Cell, cursor: JsonCursor): Cell {
  if (cell.type !== 'json') return cell;
  checkLimit('cellBytes', cell.text.length, cursor.name);
  const text = cell.text.replace(
    /("[^"\\]*(?:\\.[^"\\]*)*")|\s+|(NaN|-?Infinity)/g,
    (_, string, word) => string ?? (word ? 'null' : ''),
  );
  cursor.parse(text);
  return { text, type: 'json' };
}
