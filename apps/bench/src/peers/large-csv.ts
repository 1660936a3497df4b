import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { writeFileAtomically } from '@oade/core/internal/files';
import { hashOf } from '../store.js';

export interface CsvShape {
  readonly rows: number;
  readonly columns: number;
  /** Makes the first column, `code`, hold this many categories. */
  readonly categories?: number;
}

const WORDS = ['north', 'south', 'east', 'west', 'centre', 'coast', 'hills', 'islands'];
const BLANK_SHARE = 0.05;
const CELLS_A_CHUNK = 100_000;

/** Of each five columns, three hold decimals, one whole numbers and one words. All lean on one factor of their row. */
async function* chunksOf({ rows, columns, categories }: CsvShape): AsyncIterable<Uint8Array> {
  const random = new Random(0);
  const all = range(columns);
  function cell(row: number, column: number, factor: number): string {
    if (categories && column === 0) return `k${(row % categories).toString(36)}`;
    if (random.uniform() < BLANK_SHARE) return '';
    const value = factor + 2 * random.uniform();
    if (column % 5 === 4) return WORDS[Math.floor(Math.abs(2 * value)) % WORDS.length];
    return column % 5 === 3 ? String(Math.round(500 + 100 * value)) : (10 * value + column).toFixed(3);
  }
  let text = `${all.map((j) => (categories && j === 0 ? 'code' : `x${j + 1}`))}\n`;
  for (let row = 0; row < rows; row++) {
    const factor = random.normal();
    text += `${all.map((j) => cell(row, j, factor))}\n`;
    if ((row + 1) % Math.ceil(CELLS_A_CHUNK / columns) > 0) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text);
}

/** The path of a seeded table, which is written on first use. */
export async function largeCsv(folder: string, shape: CsvShape): Promise<string> {
  const path = join(folder, `${hashOf(shape)}.csv`);
  if (!existsSync(path)) await writeFileAtomically(path, chunksOf(shape));
  return path;
}
