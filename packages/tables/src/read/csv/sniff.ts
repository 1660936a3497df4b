import { commonest, countOf } from '../../tally.js';
import { isValue, LAYOUT_ROWS } from '../layout.js';
import { Tokenizer } from './tokenizer.js';

export interface SampleRow {
  readonly cells: string[];
  /** The position of its first byte. */
  readonly start: number;
}

/** The first rows, and the position after them. */
export function sampleRows(bytes: Uint8Array, whole: boolean, separator?: string): { rows: SampleRow[]; end: number } {
  const tokenizer = new Tokenizer(separator);
  const rows: SampleRow[] = [];
  let start = 0;
  while (start < bytes.length && rows.length < LAYOUT_ROWS) {
    const next = tokenizer.read(bytes, start, whole);
    if (next < 0) break;
    // Empty lines before the first row would otherwise fill the sample.
    if (rows.length > 0 || !tokenizer.isBlank()) rows.push({ cells: tokenizer.texts(bytes), start });
    start = next;
  }
  return { rows, end: start };
}

interface Fit {
  readonly separator?: string;
  readonly rows: string[][];
  readonly width: number;
  /** The share of rows that have that width. */
  readonly share: number;
}

function fitOf(bytes: Uint8Array, whole: boolean, separator?: string): Fit {
  const sample = sampleRows(bytes, whole, separator);
  const rows = sample.rows.map(({ cells }) => cells).filter((cells) => cells.length > 1 || cells[0] !== '');
  const widths = rows.map((cells) => cells.length);
  const width = commonest(widths.filter((each) => each > 1).reverse()) ?? 1;
  // A wrong separator leaves quotes in the cells that it cuts.
  const fitting = countOf(
    rows,
    (cells) => cells.length === width && !cells.some((cell) => /^"[^"]*$|^"[^"]*"[,;|\t]/.test(cell)),
  );
  return { separator, rows, width, share: width > 1 ? (fitting || 0.5) / rows.length : 0 };
}

/** Whether runs of spaces part columns, and not the words of one. */
function spacesSeparate({ rows, width, share }: Fit): boolean {
  const body = rows.filter((cells) => cells.length === width).slice(rows.length > 1 ? 1 : 0);
  const valued = Array.from({ length: width }, (_, j) => countOf(body, (cells) => isValue(cells[j])) > body.length / 2);
  if (share === 1) return valued.includes(true) || width > 2;
  return share >= 0.6 && countOf(valued, Boolean) > width / 2;
}

/** The separator that gives the most rows one width. There is none in a file of one column. */
export function guessSeparator(bytes: Uint8Array, whole: boolean): string | undefined {
  // In a tie, one that fits the first row wins, and then the rarer: `1,5;2,5` has two cells.
  const fits = ['\t', ';', '|', ','].map((separator) => fitOf(bytes, whole, separator));
  const score = ({ share, rows, width }: Fit): number => share + (width > 1 && rows[0].length === width ? 1e-6 : 0);
  const best = fits.reduce((leader, fit) => (score(fit) > score(leader) ? fit : leader));
  const headed = best.rows[0]?.length > 1;
  const lines = fitOf(bytes, whole).rows.map(([line]) => line);
  // One column of numbers with commas, or of dates with times.
  const oneValue = countOf(lines.slice(1), isValue) > 0.8 * (lines.length - 1);
  const spaces = fitOf(bytes, whole, ' ');
  const spaced = spaces.share > 0 && spacesSeparate(spaces);
  if (!headed && oneValue && !(spaced && spaces.share === 1 && !isValue(lines[0]))) return undefined;
  // `1,5 2,5` has two cells as well.
  const commasAreDecimal =
    spaced && spaces.share >= best.share && best.separator === ',' && spaces.rows.at(-1)?.every(isValue);
  if (!commasAreDecimal && (best.share > 0.5 || (headed && best.share >= spaces.share))) return best.separator;
  return spaced ? ' ' : headed ? best.separator : undefined;
}
