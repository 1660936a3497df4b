import { needsGuard } from '../notation/formulas.js';
import type { Cells } from '../table/cells.js';
import { partsOf, type Table } from '../table/table.js';

export interface CsvStyle {
  readonly separatorOf: (table: Table) => string | undefined;
  readonly raw?: boolean;
}

const encoder = new TextEncoder();
const SEPARATORS = ',;|\t';

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
}

const FORMULA_STARTS = byteSet("'=+-@\t\r");

/** Writes rows as bytes. A string is made only for a cell that may need quotes or a guard. */
class CsvWriter {
  #bytes = new Uint8Array(1 << 16);
  #size = 0;
  readonly #special: Uint8Array;

  /** `quoted` are the characters that put a cell in quotes. */
  constructor(
    readonly separator: string,
    readonly quoted: string,
    readonly raw: boolean,
  ) {
    this.#special = byteSet(quoted);
  }

  get size(): number {
    return this.#size;
  }

  ascii(text: string): void {
    this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) this.#bytes[this.#size++] = text.charCodeAt(i);
  }

  text(text: string, quoted: string = this.quoted): void {
    const safe = !this.raw && needsGuard(text) ? `'${text}` : text;
    const quote = /^[ \t\ufeff]|[ \t]$/.test(safe) || Array.from(quoted).some((character) => safe.includes(character));
    const written = quote ? `"${safe.replaceAll('"', '""')}"` : safe;
    this.#reserve(3 * written.length);
    this.#size += encoder.encodeInto(written, this.#bytes.subarray(this.#size)).written;
  }

  cell(cells: Cells, row: number): void {
    const { bytes, offsets } = cells;
    const [start, end] = [offsets[row], offsets[row + 1]];
    if (start === end) return;
    this.#reserve(end - start);
    const [target, special] = [this.#bytes, this.#special];
    let plain =
      bytes[start] > 32 &&
      bytes[end - 1] > 32 &&
      (!FORMULA_STARTS[bytes[start]] || isNegativeNumber(bytes, start, end));
    let at = this.#size;
    for (let i = start; plain && i < end; i++) {
      plain = special[bytes[i]] === 0;
      target[at++] = bytes[i];
    }
    if (plain) this.#size = at;
    else this.text(cells.text(row));
  }

  take(): Uint8Array {
    const bytes = this.#bytes.slice(0, this.#size);
    this.#size = 0;
    return bytes;
  }

  #reserve(size: number): void {
    if (this.#size + size <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * this.#size + size);
    larger.set(this.#bytes.subarray(0, this.#size));
    this.#bytes = larger;
  }
}

/** A minus, then digits with at most one point. */
function isNegativeNumber(bytes: Uint8Array, start: number, end: number): boolean {
  let points = 0;
  for (let i = start + 1; i < end; i++) {
    if (bytes[i] === 46 ? points++ > 0 : bytes[i] < 48 || bytes[i] > 57) return false;
  }
  return bytes[start] === 45 && end - start > 1 + points && end - start < 300;
}

function startFile(table: Table, style: CsvStyle): CsvWriter {
  const { source, columns } = partsOf(table);
  const separator = style.separatorOf(table) ?? (source.decimal === ',' ? ';' : ',');
  // With one column, no separator shows which characters are text.
  const lone = columns.length === 1 ? `${SEPARATORS} ` : '';
  const writer = new CsvWriter(
    separator,
    `"\r\n${separator === ' ' ? ` ${SEPARATORS.slice(1)}` : separator}${lone}`,
    Boolean(style.raw),
  );
  // Without the mark, Excel would take the file for the code page that the input had.
  if (source.bom || source.format === 'xlsx' || (source.encoding ?? 'utf-8') !== 'utf-8') writer.ascii('\xef\xbb\xbf');
  if (!source.header) return writer;
  columns.forEach(({ heading }, j) => {
    if (j > 0) writer.ascii(separator);
    if (heading === '' && (separator === ' ' || lone)) writer.ascii('""');
    else writer.text(heading, writer.quoted + SEPARATORS);
  });
  writer.ascii(source.newline ?? '\n');
  return writer;
}

export async function* writeCsv(tables: AsyncIterable<Table>, style: CsvStyle): AsyncIterable<Uint8Array> {
  let writer: CsvWriter | undefined;
  for await (const table of tables) {
    writer ??= startFile(table, style);
    const columns = partsOf(table).columns.map(({ cells }) => cells);
    for (let row = 0; row < table.rowCount; row++) {
      // Quotes tell a row of blanks from an empty line, and a blank from a longer run of spaces.
      const blankRow = columns.every((cells) => cells.isEmpty(row));
      for (let j = 0; j < columns.length; j++) {
        if (j > 0) writer.ascii(writer.separator);
        if ((blankRow && j === 0) || (writer.separator === ' ' && columns[j].isEmpty(row))) writer.ascii('""');
        else writer.cell(columns[j], row);
      }
      writer.ascii(table.source.newline ?? '\n');
      if (writer.size > 1 << 18) yield writer.take();
    }
    if (writer.size > 0) yield writer.take();
  }
}
