/** What a cell was in its source. `text` is a cell of a format without types; `absent` is a key that a record lacked. */
export const CELL_TYPES = ['text', 'string', 'number', 'bigint', 'boolean', 'date', 'json', 'null', 'absent'] as const;
export type CellType = (typeof CELL_TYPES)[number];

export interface Cell {
  readonly text: string;
  readonly type: CellType;
}

/** Whether a cell's text is one that its type can have. */
export function isWellFormed({ text, type }: Cell): boolean {
  if (type === 'bigint') return /^-?\d+$/.test(text);
  if (type !== 'json') return true;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  // A call to the decoder costs more than a short loop.
  if (end - start > 12) return decoder.decode(bytes.subarray(start, end));
  let text = '';
  for (let i = start; i < end; i++) {
    if (bytes[i] > 127) return decoder.decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

/** The cells of one column, as UTF-8 end to end: cell i is bytes[offsets[i] … offsets[i + 1]). */
export class Cells {
  readonly length: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly offsets: Uint32Array,
    /** Indices into CELL_TYPES. Absent when every cell is `text`. */
    readonly types?: Uint8Array,
  ) {
    this.length = offsets.length - 1;
  }

  static from(cells: Iterable<Cell>): Cells {
    const builder = new CellsBuilder();
    for (const { text, type } of cells) builder.push(text, type);
    return builder.build();
  }

  static absent(length: number): Cells {
    const types = new Uint8Array(length).fill(CELL_TYPES.indexOf('absent'));
    return new Cells(new Uint8Array(), new Uint32Array(length + 1), types);
  }

  static concat(pieces: readonly Cells[]): Cells {
    if (pieces.length === 1) return pieces[0];
    const length = pieces.reduce((total, piece) => total + piece.length, 0);
    const bytes = new Uint8Array(pieces.reduce((total, piece) => total + piece.byteLength, 0));
    const offsets = new Uint32Array(length + 1);
    const types = pieces.some((piece) => piece.types) ? new Uint8Array(length) : undefined;
    let row = 0;
    for (const piece of pieces) {
      const shift = offsets[row] - piece.offsets[0];
      bytes.set(piece.bytes.subarray(piece.offsets[0], piece.offsets[piece.length]), offsets[row]);
      if (piece.types) types?.set(piece.types, row);
      for (let i = 1; i <= piece.length; i++) offsets[row + i] = piece.offsets[i] + shift;
      row += piece.length;
    }
    return new Cells(bytes, offsets, types);
  }

  get byteLength(): number {
    return this.offsets[this.length] - this.offsets[0];
  }

  text(row: number): string {
    return decodeText(this.bytes, this.offsets[row], this.offsets[row + 1]);
  }

  texts(): string[] {
    return Array.from({ length: this.length }, (_, row) => this.text(row));
  }

  type(row: number): CellType {
    return this.types ? CELL_TYPES[this.types[row]] : 'text';
  }

  at(row: number): Cell {
    return { text: this.text(row), type: this.type(row) };
  }

  /** Whether a cell has the text and type of the other column's cell, by default that in the same row. */
  sameAt(row: number, other: Cells, otherRow: number = row): boolean {
    const [start, otherStart] = [this.offsets[row], other.offsets[otherRow]];
    const size = this.offsets[row + 1] - start;
    if (size !== other.offsets[otherRow + 1] - otherStart || this.type(row) !== other.type(otherRow)) return false;
    for (let i = 0; i < size; i++) if (this.bytes[start + i] !== other.bytes[otherStart + i]) return false;
    return true;
  }

  isEmpty(row: number): boolean {
    return this.offsets[row] === this.offsets[row + 1];
  }

  /** A view that shares this one's memory. */
  slice(start: number, end: number): Cells {
    return new Cells(this.bytes, this.offsets.subarray(start, end + 1), this.types?.subarray(start, end));
  }

  take(rows: ArrayLike<number>): Cells {
    const builder = new CellsBuilder(rows.length);
    for (let i = 0; i < rows.length; i++) builder.pushFrom(this, rows[i]);
    return builder.build();
  }
}

export class CellsBuilder {
  length = 0;
  #bytes: Uint8Array;
  #offsets: Uint32Array;
  #types?: Uint8Array;

  constructor(expectedRows = 16) {
    this.#bytes = new Uint8Array(expectedRows * 8);
    this.#offsets = new Uint32Array(expectedRows + 1);
  }

  push(text: string, type: CellType): void {
    const start = this.#reserve(text.length * 3);
    const bytes = this.#bytes;
    let size = 0;
    for (; size < text.length && text.charCodeAt(size) < 128; size++) bytes[start + size] = text.charCodeAt(size);
    if (size < text.length) size = encoder.encodeInto(text, bytes.subarray(start)).written;
    this.#close(start + size, CELL_TYPES.indexOf(type));
  }

  pushCell({ text, type }: Cell): void {
    this.push(text, type);
  }

  pushBytes(source: Uint8Array, start: number, end: number, typeIndex = 0): void {
    let at = this.#reserve(end - start);
    const bytes = this.#bytes;
    for (let i = start; i < end; i++) bytes[at++] = source[i];
    this.#close(at, typeIndex);
  }

  pushFrom({ bytes, offsets, types }: Cells, row: number): void {
    this.pushBytes(bytes, offsets[row], offsets[row + 1], types?.[row]);
  }

  /** The cells so far. The builder is then empty, and keeps its memory for the next ones. */
  build(): Cells {
    const { length } = this;
    this.length = 0;
    const bytes = this.#bytes.slice(0, this.#offsets[length]);
    return new Cells(bytes, this.#offsets.slice(0, length + 1), this.#types?.slice(0, length));
  }

  /** Makes room for one more cell, and gives the position of its first byte. */
  #reserve(size: number): number {
    const start = this.#offsets[this.length];
    if (start + size > this.#bytes.length) this.#bytes = grown(this.#bytes, new Uint8Array(2 * start + size));
    if (this.length + 1 === this.#offsets.length) {
      this.#offsets = grown(this.#offsets, new Uint32Array(2 * this.#offsets.length));
      this.#types &&= grown(this.#types, new Uint8Array(this.#offsets.length));
    }
    return start;
  }

  #close(end: number, typeIndex: number): void {
    if (typeIndex !== 0) this.#types ??= new Uint8Array(this.#offsets.length);
    if (this.#types) this.#types[this.length] = typeIndex;
    this.#offsets[++this.length] = end;
  }
}

function grown<T extends Uint8Array | Uint32Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}
