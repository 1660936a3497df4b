import { InputError } from '@oade/core';
import { checkLimit, LIMITS } from '../../limits.js';
import { type Note, note, plural } from '../../messages.js';
import { unguard } from '../../notation/formulas.js';
import { type Cells, CellsBuilder } from '../../table/cells.js';
import type { CheckedOptions } from '../options.js';
import { ESCAPED, OPEN_QUOTE, Tokenizer } from './tokenizer.js';

const APOSTROPHE = 39;

/** Gathers the rows of delimited text into columns. */
export class CsvRows {
  /** How many rows wait to be taken, and their size. */
  count = 0;
  bytes = 0;
  readonly #tokenizer: Tokenizer;
  readonly #builders: CellsBuilder[];
  readonly #options: CheckedOptions;
  #line: number;
  #total = 0;
  /** Rows of separators alone. They are data unless the file ends with them, as a spreadsheet's often does. */
  #heldBack = 0;
  #emptyLines = 0;
  #skipped = 0;

  constructor(width: number, separator: string | undefined, firstLine: number, options: CheckedOptions) {
    this.#tokenizer = new Tokenizer(separator);
    this.#builders = Array.from({ length: width }, () => new CellsBuilder());
    this.#line = firstLine;
    this.#options = options;
  }

  /** Takes in the whole rows among some bytes, and gives the position after them. */
  add(bytes: Uint8Array, final: boolean): number {
    const tokenizer = this.#tokenizer;
    let at = 0;
    while (at < bytes.length) {
      const next = tokenizer.read(bytes, at, final);
      if (next === OPEN_QUOTE)
        throw this.#refusal('a quote is opened and never closed. Close it, or double it inside quotes.');
      if (next < 0 || next - at > LIMITS.cellBytes) this.#checkLimits(next < 0 ? bytes.length : next, at);
      if (next < 0) break;
      if (!tokenizer.isBlank()) this.#addRow(bytes);
      else if (tokenizer.count > 1 || this.#builders.length === 1) this.#heldBack++;
      else this.#emptyLines++;
      this.#line += tokenizer.lines;
      at = next;
    }
    this.bytes += at;
    return at;
  }

  /** Settles the rows that were held back, and says what was left out. */
  finish(): Note[] {
    if (this.#builders.length > 1 && (this.#heldBack === 1 || this.#total === 0)) this.#release();
    const trailing = this.#builders.length > 1 ? this.#heldBack : 0;
    const empty = this.#skipped + trailing;
    return empty > 0 ? [note(`Left out: ${plural(empty, 'empty row')}.`)] : [];
  }

  take(): Cells[] {
    this.count = 0;
    this.bytes = 0;
    return this.#builders.map((builder) => builder.build());
  }

  #addRow(bytes: Uint8Array): void {
    const tokenizer = this.#tokenizer;
    const { starts, ends, quoting, count } = tokenizer;
    const builders = this.#builders;
    if (count !== builders.length) this.#checkWidth();
    if (this.#heldBack > 0) this.#release();
    for (let j = 0; j < builders.length; j++) {
      if (quoting[j] !== ESCAPED && bytes[starts[j]] !== APOSTROPHE) builders[j].pushBytes(bytes, starts[j], ends[j]);
      else builders[j].push(this.#options.raw ? tokenizer.text(bytes, j) : unguard(tokenizer.text(bytes, j)), 'text');
    }
    this.#skipped += this.#emptyLines;
    this.#emptyLines = 0;
    this.count++;
    this.#total++;
  }

  #release(): void {
    for (; this.#heldBack > 0; this.#heldBack--) {
      for (const builder of this.#builders) builder.push('', 'text');
      this.count++;
    }
  }

  /** Separators at the end of a line do not make it ragged. */
  #checkWidth(): void {
    const { starts, ends, count } = this.#tokenizer;
    const width = this.#builders.length;
    let used = count;
    while (used > width && starts[used - 1] === ends[used - 1]) used--;
    if (used === width) return;
    checkLimit('columns', used, this.#place());
    const advice = used > width ? 'Quote any cell that holds the separator' : 'Add what is missing or remove the line';
    throw this.#refusal(
      `the row has ${plural(used, 'cell')}, but the table has ${plural(width, 'column')}.\n${advice}, or see \`separator\` and \`skip\`.`,
    );
  }

  #checkLimits(end: number, start: number): void {
    const { starts, ends, count, cellStart } = this.#tokenizer;
    checkLimit('columns', count - 1, this.#place());
    for (let j = 0; j < count; j++)
      if (ends[j] - starts[j] > LIMITS.cellBytes) checkLimit('cellBytes', ends[j] - starts[j], this.#place());
    checkLimit('cellBytes', end - cellStart - 4, this.#place());
    checkLimit('rowBytes', end - start, this.#place());
  }

  #place(): string {
    return `${this.#options.name}, line ${this.#line}`;
  }

  #refusal(fault: string): InputError {
    return new InputError(`${this.#place()}: ${fault}`);
  }
}
