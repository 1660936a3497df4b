import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError, type Rows, rowsFrom, type Schema, type Variable } from '@oade/core';
import { parse } from 'csv-parse/sync';
import { Unavailable, type Workbench } from '../../peers/trial.js';

/** A table as text, with '' for a blank. Answers are judged without the reader that helped to make them. */
export type Sheet = readonly Readonly<Record<string, string>>[];

export type Kinds = Readonly<Record<string, 'number' | 'category'>>;

export const TABLES = [
  'penguins',
  'auto-mpg',
  'titanic',
  'concrete',
  'abalone',
  'white-wine',
  'adult',
  'letter',
  'housing',
];

export const MORE_TABLES = [
  'prestige',
  'glass',
  'meats',
  'wages',
  'vehicle',
  'sacramento',
  'attrition',
  'credit',
  'diamonds',
];

export const SERIES_TABLES = ['liver-visits', 'power', 'seattle-weather', 'texas-housing'];

const readBytes = (path: string): Promise<Buffer> =>
  readFile(path).catch(() => {
    throw new InputError(`There is no readable ${path}.`);
  });

export async function readSheet(path: string, rows?: number): Promise<Sheet> {
  const bytes = await readBytes(path);
  return parse<Sheet[number]>(path.endsWith('.gz') ? gunzipSync(bytes) : bytes, { columns: true, bom: true, to: rows });
}

const quoted = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export function csvOf(sheet: Sheet): string {
  const names = Object.keys(sheet[0]);
  const lines = [names, ...sheet.map((row) => names.map((column) => row[column]))];
  return lines.map((cells) => `${cells.map(quoted)}\n`).join('');
}

/** Writes a scratch file, and gives its path. */
export async function writeSheet({ scratch }: Workbench, name: string, sheet: Sheet): Promise<string> {
  const path = join(scratch(), name);
  await writeFile(path, csvOf(sheet));
  return path;
}

export function taskFile({ tasksDir }: Workbench, ...parts: string[]): string {
  if (!tasksDir) throw new Unavailable('it needs the folder of tasks, given by --tasks-dir.');
  return join(tasksDir, ...parts);
}

const folderOf = (table: string): string =>
  SERIES_TABLES.includes(table) ? 'series' : MORE_TABLES.includes(table) ? 'impute-more' : 'impute';

export const readHoles = (bench: Workbench, name: string): Promise<Sheet> =>
  readSheet(taskFile(bench, folderOf(name), `${name}.holes.csv`));

/** One table's entry in a file such as kinds.json. */
export async function readEntry<Entry>(path: string, name: string): Promise<Entry> {
  const entry = JSON.parse(String(await readBytes(path)))[name];
  if (!entry) throw new InputError(`${path} has no entry for ${name}.`);
  return entry;
}

/** A table before any cell was emptied. */
export async function readTruth(bench: Workbench, name: string): Promise<{ truth: Sheet; kinds: Kinds }> {
  const kinds = await readEntry<Kinds>(taskFile(bench, folderOf(name), 'kinds.json'), name);
  return { truth: await readSheet(taskFile(bench, folderOf(name), `${name}.truth.csv`)), kinds };
}

export const numbersOf = (sheet: Sheet, name: string): number[] => sheet.map((row) => Number(row[name] || Number.NaN));

/** The schema of a sheet, with categories in sorted order, and the means to encode others like it. */
export function codeOf(like: Sheet, kinds: Kinds): { schema: Schema; encode(sheet: Sheet): Rows } {
  const columns = Object.entries(kinds).map(([name, kind]) => ({
    name,
    labels: kind === 'category' ? [...new Set(like.map((row) => row[name]))].filter(Boolean).sort() : undefined,
  }));
  const variables = columns.map(
    ({ name, labels }): Variable =>
      labels ? { type: 'category', name, levels: labels.length } : { type: 'number', name, min: 0, max: 1, step: 0 },
  );
  const encodeRow = (row: Sheet[number]): number[] =>
    columns.map(({ name, labels }) => (row[name] ? (labels?.indexOf(row[name]) ?? Number(row[name])) : Number.NaN));
  return { schema: { variables }, encode: (sheet) => rowsFrom(sheet.map(encodeRow)) };
}
