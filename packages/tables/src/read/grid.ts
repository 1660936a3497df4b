import { InputError } from '@oade/core';
import { checkLimit } from '../limits.js';
import { note, plural } from '../messages.js';
import type { Block } from '../table/blocks.js';
import { type Cell, Cells } from '../table/cells.js';
import type { TableSource } from '../table/parts.js';
import { findLayout, LAYOUT_ROWS } from './layout.js';
import type { CheckedOptions } from './options.js';

const NULL: Cell = { text: '', type: 'null' };

/** The table in rows of typed cells, such as a sheet's, where a title or a margin may stand around it. */
export function gridBlock(all: readonly (readonly Cell[])[], source: TableSource, options: CheckedOptions): Block {
  const { name, skip = 0 } = options;
  const isSheet = source.format === 'xlsx';
  const firstUsed = (row: readonly Cell[]): number => row.findIndex(({ text }) => text !== '');
  const kept = all.slice(skip).filter((row) => !isSheet || firstUsed(row) >= 0);
  const margin = isSheet ? kept.reduce((least, row) => Math.min(least, firstUsed(row)), Number.POSITIVE_INFINITY) : 0;
  const layout = findLayout(
    kept.slice(0, LAYOUT_ROWS).map((row) => row.slice(margin).map(({ text }) => text.trim())),
    options,
  );
  const body = kept.slice(layout.start);
  if (body.length === 0)
    throw new InputError(`${name}: the table has no rows. If its header is data, pass \`header: false\`.`);
  const width = body.reduce(
    (most, row) => Math.max(most, row.findLastIndex(({ text }) => text !== '') + 1 - margin),
    layout.headings.length,
  );
  checkLimit('columns', width, name);
  const headings = Array.from({ length: width }, (_, j) => layout.headings[j] ?? '');
  const empty = all.length - all.indexOf(body[0]) - body.length;
  return {
    headings,
    columns: headings.map((_, j) => Cells.from(body.map((row) => row[margin + j] ?? NULL))),
    source: { ...source, header: layout.header },
    notes: [...layout.notes, ...(empty > 0 ? [note(`Left out: ${plural(empty, 'empty row')}.`)] : [])],
  };
}
