import { InputError } from '@oade/core';
import { quote, quoteUpTo } from '@oade/core/internal';

const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/y;
const SIGNS = /[-+*/()=<>≥≤,]/;
const WORD_END = /[\p{L}\p{N}_]$/u;
const WORD_START = /^[\p{L}\p{N}_.]/u;
export const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?![\p{L}\p{N}_.])/iuy;

export const refusal = (rule: string, fault: string): InputError =>
  new InputError(`Rule ${quoteUpTo(rule, 200)}: ${fault}`);

/** Whether a name reads as a number or as arithmetic on other names, as `2024` and `a-b` may. It then needs quotes. */
function isAmbiguous(name: string, names: ReadonlySet<string>): boolean {
  const pieces = name.split(SIGNS).map((piece) => piece.trim());
  const isOther = (piece: string): boolean => !Number.isNaN(Number(piece)) || (piece !== name && names.has(piece));
  return /^["']/.test(name) || pieces.every(isOther);
}

/** A place in a rule's text. Each method skips spaces, and moves on only if it finds what it looks for. */
export class Cursor {
  readonly #text: string;
  readonly #names: ReadonlySet<string>;
  #at = 0;

  constructor(text: string, names: Iterable<string>) {
    this.#text = text;
    this.#names = new Set(names);
  }

  get rest(): string {
    return this.#text.slice(this.#at).trimStart();
  }

  /** `pattern` must be sticky. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#text.length - this.rest.length;
    const found = pattern.exec(this.#text)?.[0];
    if (found !== undefined) this.#at = pattern.lastIndex;
    return found;
  }

  /** The text between double quotes, with JSON's escapes, or between single ones. */
  quoted(): string | undefined {
    const found = this.take(QUOTED);
    try {
      return found?.startsWith('"') ? JSON.parse(found) : found?.slice(1, -1);
    } catch {
      return found?.slice(1, -1);
    }
  }

  /** The longest name of a column that stands here without quotes. */
  bareName(): string | undefined {
    const { rest } = this;
    const standsHere = (name: string): boolean =>
      rest.startsWith(name) &&
      !(WORD_END.test(name) && WORD_START.test(rest.slice(name.length))) &&
      !isAmbiguous(name, this.#names);
    const found = [...this.#names].filter(standsHere).sort((a, b) => b.length - a.length)[0];
    if (found !== undefined) this.#at = this.#text.length - rest.length + found.length;
    return found;
  }

  refusal(fault: string): InputError {
    return refusal(this.#text, fault);
  }

  /** The error for a text that has something else here. */
  expected(what: string, advice: string): InputError {
    return this.refusal(`expected ${what} ${this.rest ? `at ${quote(this.rest)}` : 'at the end'}.\n${advice}`);
  }
}
