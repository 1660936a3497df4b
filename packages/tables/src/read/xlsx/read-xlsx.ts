import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { note } from '../../messages.js';
import type { Block } from '../../table/blocks.js';
import { plainSource } from '../../table/parts.js';
import { countOf } from '../../tally.js';
import type { CheckedOptions } from '../options.js';
import { readSheet, type Sheet } from './sheet.js';
import { findTable } from './sheet-table.js';
import { openWorkbook, partText, type Workbook } from './workbook.js';
import { findElement } from './xml.js';

interface Chosen {
  readonly name: string;
  readonly path: string;
  readonly sheet: Sheet;
}

/** A cover sheet has a few lines of text, and no two rows of two cells. */
function isTable({ rows }: Sheet): boolean {
  return countOf(rows, ({ cells }) => countOf(cells, Boolean) > 1) > 1;
}

function firstWithTable(book: Workbook, file: string): Chosen {
  let longest: Chosen | undefined;
  for (const { name, path } of book.sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))) {
    if (path === undefined) continue;
    const chosen = { name, path, sheet: readSheet(book, path, file) };
    if (isTable(chosen.sheet)) return chosen;
    if (!longest || chosen.sheet.rows.length > longest.sheet.rows.length) longest = chosen;
  }
  if (longest) return longest;
  throw new InputError(`${file}: the workbook has no sheet with cells.`);
}

function chooseSheet(book: Workbook, { name: file, sheet: asked }: CheckedOptions): Chosen {
  if (asked === undefined) return firstWithTable(book, file);
  const found = book.sheets.find(({ name }) => name === asked) ?? book.sheets[Number(asked) - 1];
  if (found?.path) return { name: found.name, path: found.path, sheet: readSheet(book, found.path, file) };
  const fault = found ? `the sheet ${quote(found.name)} is a chart` : `there is no sheet ${quote(String(asked))}`;
  throw new InputError(`${file}: ${fault}. The sheets are ${listOf(book.sheets.map(({ name }) => name))}.`);
}

function hasCells({ parts }: Workbook, path?: string): boolean {
  if (path === undefined || !parts[path]) return false;
  const xml = partText(parts, path);
  return Boolean(findElement(xml, 'v') ?? findElement(xml, 'is'));
}

export async function* readXlsx(bytes: Uint8Array, options: CheckedOptions): AsyncIterable<Block> {
  const book = openWorkbook(bytes, options.name);
  const { name, path, sheet } = chooseSheet(book, options);
  const { header, headings, notes, place } = findTable(sheet, options);
  const others = book.sheets
    .filter((each) => options.sheet === undefined && each.path !== path && hasCells(book, each.path))
    .map((each) => each.name);
  const choice = note(`The sheet ${quote(name)} is read, and not ${listOf(others)}.`, '--sheet');
  yield {
    headings,
    columns: place.columns,
    source: { ...plainSource('xlsx'), sheet: name, header },
    notes: others.length > 0 ? [choice, ...notes] : notes,
    file: { format: 'xlsx', bytes, place: { ...place, path } },
  };
}
