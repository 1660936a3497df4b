import { InputError } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import { type Note, type Table, type TableLike, toTable } from '@oade/tables';
import { stretchesOf } from '../context/stretches.js';
import type { Fix } from '../mending/fixes.js';
import { warnOfRepeats } from '../mending/repeats.js';
import type { Fitted, TableAnswer } from './answer.js';
import { type CheckOptions, type Finding, type Findings, findingsIn, worst } from './findings.js';
import { askInChunks } from './in-chunks.js';
import { checkKey, type Field, listing } from './listing.js';

export interface Checked extends TableAnswer {
  /** How many rows have a suspect cell, however many are listed. */
  readonly suspectCount: number;
}

/** Of a table that comes in chunks, only the cells that are listed are kept, and progress is that of each chunk. */
export async function findAll(
  fitted: Fitted,
  input: Iterable<Table> | AsyncIterable<Table>,
  options: CheckOptions,
  onFix?: (fix: Fix) => void,
): Promise<Omit<Findings, 'fixes'> & { like: Table }> {
  if (options.top !== undefined) validate('top', wholeNumber(1, Number.MAX_SAFE_INTEGER), options.top);
  let findings: Finding[] = [];
  const notes = new Map<string, Note>();
  let like: Table | undefined;
  let approximate = false;
  let suspectCount = 0;
  for await (const { table: chunk, start, end } of stretchesOf(fitted, input)) {
    const answered = [chunk.firstRow + start, chunk.firstRow + end] as const;
    checkKey(chunk, options.key);
    like ??= chunk;
    for (const found of await askInChunks(fitted, chunk, options, (...part) => findingsIn(fitted, ...part, answered))) {
      for (const finding of found.findings) findings.push(finding);
      if (options.top !== undefined) findings = worst(findings, options.top);
      for (const fix of found.fixes) onFix?.(fix);
      for (const note of found.notes) notes.set(note.message, note);
      approximate ||= found.approximate;
      suspectCount += found.suspectCount;
    }
    options.onProgress?.(1);
  }
  if (!like) throw new InputError('There is no table to check.');
  const effectiveSampleSizes = Float64Array.from(worst(findings), ({ effectiveSampleSize }) => effectiveSampleSize);
  return { findings, suspectCount, notes: [...notes.values()], like, approximate, effectiveSampleSizes };
}

function hintOf({ column, fix }: Finding): string | undefined {
  const change = fix?.changes.find((each) => each.column === column);
  return change && `${change.cell.text || 'blank'}: ${change.reason}`;
}

/** `rule` and `hint` are there if any line has one. */
export function listFindings(like: Table, findings: readonly Finding[], { key, why }: CheckOptions): Table {
  const lines = findings.map((finding) => ({ ...finding, hint: hintOf(finding) }));
  const fields: Field<(typeof lines)[number]>[] = [
    ...(['column', 'value', 'expected', 'surprise'] as const),
    ...(['rule', 'hint'] as const).filter((field) => lines.some((line) => line[field])),
    ...(why ? (['because'] as const) : []),
  ];
  return listing(like, lines, fields, key);
}

export async function checkTable(
  fitted: Fitted,
  input: TableLike | AsyncIterable<Table>,
  options: CheckOptions,
): Promise<Checked> {
  const chunks =
    Symbol.asyncIterator in Object(input) ? (input as AsyncIterable<Table>) : [toTable(input as TableLike)];
  const { findings, like, notes, ...rest } = await findAll(fitted, chunks, options);
  return { table: listFindings(like, findings, options), notes: [...notes, ...warnOfRepeats(like)], ...rest };
}
