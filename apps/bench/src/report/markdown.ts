import { InputError } from '@oade/core';
import type { TextTable } from '../table.js';

const plain = (text: string): string => text.replace(/[\\`*_[\]<>|&~]/g, '\\$&').replace(/\s+/g, ' ');

/** For a `terminal`, the columns are lined up, and empty ones are left out. */
export function markdownTable({ head, rows, notes }: TextTable, terminal = false): string {
  const used = head.flatMap((_, j) => (!terminal || rows.some((row) => row[j]) ? [j] : []));
  const cells = [head, head.map(() => '---'), ...rows].map((row) => used.map((j) => plain(row[j])));
  const widths = used.map((_, j) => (terminal ? Math.max(...cells.map((row) => row[j].length)) : 0));
  const lines = cells.map((row) => `| ${row.map((cell, j) => cell.padEnd(widths[j])).join(' | ')} |`);
  return [...lines, ...(notes.length > 0 ? [''] : []), ...notes.map((note) => `- ${plain(note)}`)].join('\n');
}

export const markersOf = (suite: string): [string, string] => [`<!-- begin ${suite} -->`, `<!-- end ${suite} -->`];

/** Replaces what stands between a suite's markers. A page without them is left as it is. */
export function withTable(page: string, suite: string, table: TextTable): string {
  const [begin, end] = markersOf(suite);
  const start = page.indexOf(begin);
  if (start < 0) return page;
  const stop = page.indexOf(end, start);
  if (stop < 0) throw new InputError(`The page of benchmarks has ${begin} but no ${end} after it.`);
  return `${page.slice(0, start)}${begin}\n\n${markdownTable(table)}\n\n${page.slice(stop)}`;
}
