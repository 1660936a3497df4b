import { quote } from '@oade/core/internal';
import { note, warning } from '../messages.js';
import { Blanks } from '../notation/blanks.js';
import { type DecimalMark, parseNumber, plainNumberAt } from '../notation/number-parser.js';
import type { Cells } from '../table/cells.js';
import { partsOf, Table } from '../table/table.js';
import { countOf, sum } from '../tally.js';

const WORDS =
  `total totals totale totali totales totaux totais totaal totalt sum sums summe summa suma soma somma somme som
  gesamt gesamtsumme gesamtergebnis insgesamt eindtotaal overall razem ogółem łącznie celkem spolu ukupno skupaj összesen
  yhteensä kokku toplam jumlah tổng итого всего итог разом усього общо σύνολο المجموع الإجمالي कुल รวม
  合计 合計 总计 總計 総計 计 計 합계 총계`.split(/\s+/);
const LABEL = new RegExp(`(?<!\\p{L})(${WORDS.join('|')}|i alt)(?!\\p{L})`, 'iu');
const BARE_LABEL = new RegExp(`^(grand )?${LABEL.source}\\s*:?$`, 'iu');

/** Earlier chunks are kept to be summed up to this size. Past it, their sums are estimated. */
const KEPT_BYTES = 1 << 24;

const blanks = new Blanks();

/** How a number in the last row compares with its column. */
type Match = 'sum' | 'near' | 'mean' | 'none';

function numberAt(cells: Cells, row: number, decimal: DecimalMark): number {
  const plain = plainNumberAt(cells, row, decimal);
  return Number.isNaN(plain) && !cells.isEmpty(row) ? (parseNumber(cells.text(row), decimal)?.value ?? plain) : plain;
}

/** `pieces` are some or all of the `rowCount` cells above the number. */
function compare(text: string, pieces: readonly Cells[], rowCount: number, decimal: DecimalMark): Match {
  const { value = Number.NaN, decimals = 0 } = parseNumber(text, decimal) ?? {};
  let total = 0;
  let count = 0;
  let nonZero = 0;
  let largest = 0;
  for (const cells of pieces) {
    for (let row = 0; row < cells.length; row++) {
      const number = numberAt(cells, row, decimal);
      if (Number.isNaN(number)) continue;
      total += number;
      count++;
      if (number !== 0) nonZero++;
      largest = Math.max(largest, Math.abs(number));
    }
  }
  const seen = sum(pieces.map(({ length }) => length));
  const equals = (exact: number): boolean => Math.abs(value - exact) <= 0.51 * 10 ** -decimals + 1e-9 * Math.abs(exact);
  if (seen === rowCount && nonZero > 1 && value !== 0 && equals(total)) return 'sum';
  // The sum may have been taken before some cells were lost or rounded.
  const ratio = (value * seen) / (total * rowCount);
  const [least, most] = seen < rowCount ? [0.1, 10] : [0.98, 1.02 + (2 * (seen - count)) / count];
  if (Math.abs(value) > largest && ratio >= least && ratio <= most) return 'near';
  return equals(total / count) ? 'mean' : 'none';
}

/** Finds a last row of totals, in a table that comes whole or in chunks. */
export class Totals {
  readonly #earlier: Table[] = [];
  #size = 0;

  /** Takes note of a chunk that is not the last. */
  pass(chunk: Table): Table {
    if (this.#size < KEPT_BYTES) this.#earlier.push(chunk);
    this.#size += sum(partsOf(chunk).columns.map(({ cells }) => cells.byteLength + 4 * cells.length));
    return chunk;
  }

  /** The last chunk, with its last row marked if that holds totals. */
  finish(table: Table): Table {
    const parts = partsOf(table);
    const last = table.rowCount - 1;
    const above = table.firstRow + last;
    const given = parts.columns
      .map(({ cells, head, decimal = parts.source.decimal }, j) => {
        const text = cells.text(last).trim();
        return {
          j,
          text,
          decimal,
          head: head.slice(0, Math.min(head.length, above)),
          number: parseNumber(text, decimal),
        };
      })
      .filter(({ text }) => !blanks.amongNumbers(text));
    const words = given.filter(({ number }) => !number);
    const numbers = given.filter(({ number }) => number);
    // A label that its column has elsewhere is one of its values.
    const label = words.find(
      ({ text, head }) => text.length <= 40 && LABEL.test(text) && !head.texts().some((other) => other.trim() === text),
    )?.text;
    if (above < 2 || (label === undefined && words.length > 0)) return table;

    const pieces = [...this.#earlier, table.slice(0, last)].map((chunk) => partsOf(chunk).columns);
    const matchOf = ({ j, text, decimal }: (typeof numbers)[number]): Match =>
      compare(
        text,
        pieces.flatMap((columns) => columns[j]?.cells ?? []),
        above,
        decimal,
      );
    const isBare = label !== undefined && BARE_LABEL.test(label);

    function isLabelledTotal(): boolean {
      if (numbers.length === 0) return isBare && words.length === 1 && parts.columns.length > 1;
      const matches = numbers.map(matchOf);
      if (words.length > 1) return countOf(matches, (match) => match === 'sum') >= Math.min(2, numbers.length);
      return matches.includes('sum') || matches.includes('near');
    }

    function isUnlabelledTotal(): boolean {
      // One sum can be chance, unless the rest of the row is empty.
      const needed = given.length < parts.columns.length && above >= 10 ? 1 : 2;
      if (above < 3 || numbers.length < needed) return false;
      // Spares an ordinary table the summing: a total stands out from its column's first numbers.
      const standsOut = ({ head, decimal, number }: (typeof numbers)[number]): boolean =>
        head.texts().every((_, row) => !(Math.abs(numberAt(head, row, decimal)) >= Math.abs(number?.value ?? 0)));
      if (!numbers.some(standsOut)) return false;
      let sums = 0;
      for (const number of numbers) {
        const match = matchOf(number);
        if (match === 'none') return false;
        if (match === 'sum') sums++;
      }
      return sums >= needed;
    }

    if (label === undefined ? isUnlabelledTotal() : isLabelledTotal()) {
      const found = label === undefined ? "holds its columns' sums" : `holds totals (${quote(label)})`;
      const said = note(`Row ${above + 1} ${found}. It is carried through, and neither learned nor filled.`);
      return new Table({ ...parts, totalRows: [last], notes: [...parts.notes, said] });
    }
    if (!isBare) return table;
    const doubt = `Row ${above + 1} says ${quote(label)}, but does not hold the sums, so it is read as data. If it is no record, remove it.`;
    return new Table({ ...parts, notes: [...parts.notes, warning(doubt)] });
  }
}
