import { type Rows, rowsFrom } from '@oade/core';
import { type DataFile, damaged } from '../file.js';

const [TAB, NEWLINE, RETURN, SPACE, COMMA, ZERO] = [...'\t\n\r ,0'].map((character) => character.charCodeAt(0));

/** Lines of zeros and ones, parted by commas or spaces. */
export function parseBits({ path, bytes }: DataFile, width: number): Rows {
  const values = new Float64Array(Math.ceil(bytes.length / 2));
  let [count, cells, line] = [0, 0, 1];
  for (let at = 0; at <= bytes.length; at++) {
    const byte = at < bytes.length ? bytes[at] : NEWLINE;
    if (byte >> 1 === ZERO >> 1 && bytes[at + 1] >> 1 !== ZERO >> 1) values[count * width + cells++] = byte - ZERO;
    else if (byte === NEWLINE) {
      if (cells === width) count++;
      else if (cells > 0) throw damaged(path, `line ${line} has ${cells} cells, not ${width}`);
      cells = 0;
      line++;
    } else if (byte !== COMMA && byte !== SPACE && byte !== TAB && byte !== RETURN) {
      throw damaged(path, `line ${line} holds something other than 0 and 1`);
    }
  }
  if (count === 0) throw damaged(path, 'there are no rows');
  return { count, width, values: values.subarray(0, count * width) };
}

/** The lines that are not empty, each with its number. A first line that starts with a word is a header. */
export function* dataLines({ bytes }: DataFile): Generator<[text: string, line: number]> {
  const decoder = new TextDecoder();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const found = bytes.indexOf(NEWLINE, start);
    const end = found < 0 ? bytes.length : found;
    const text = decoder.decode(bytes.subarray(start, end)).trim();
    if (text && !(line === 1 && /^"?[a-z]/i.test(text))) yield [text, line];
    start = end + 1;
  }
}

export const toNumber = (cell: string): number => (cell ? Number(cell) : Number.NaN);

/** Lines of numbers, parted by commas, semicolons or white space. */
export function parseNumbers(file: DataFile, width: number): Rows {
  const rows = [...dataLines(file)].flatMap(([text, line]) => {
    const cells = text.split(/\s*[,;]\s*|\s+/);
    // A sheet that was saved as CSV may have empty cells to its right and below.
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) return [];
    const numbers = cells.map(toNumber);
    if (numbers.length === width && numbers.every(Number.isFinite)) return [numbers];
    throw damaged(file.path, `line ${line} is not ${width} numbers`);
  });
  if (rows.length === 0) throw damaged(file.path, 'there are no rows');
  return rowsFrom(rows);
}
