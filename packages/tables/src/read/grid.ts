import { InputError } from '@oade/core';
import { checkLimit } from '../limits.js';
import type { Block } from '../table/blocks.js';
import { type Cell, Cells } from '../table/cells.js';
import type { TableSource } from '../table/parts.js';
import { findLayout, LAYOUT_ROWS } from './layout.js';
import type { CheckedOptions } from './options.js';

const NULL: Cell = { text: '', type: 'null' };

/** The table in rows of typed cells, where a title may stand above it. */
export function gridBlock(all: readonly (readonly Cell[])[], source: TableSource, options: CheckedOptions): Block {
  const { name, skip = 0 } = options;
  const kept = all.slice(skip);
  const layout = findLayout(
    kept.slice(0, LAYOUT_ROWS).map((row) => row.map(({ text }) => text.trim())),
    options,
  );
  const body = kept.slice(layout.start);
  if (body.length === 0)
    throw new InputError(`${name}: the table has no rows. If its header is data, pass \`header: false\`.`);
  const width = body.reduce(
    (most, row) => Math.max(most, row.findLastIndex(({ text }) => text !== '') + 1),
    layout.headings.length,
  );
  checkLimit('columns', width, name);
  const headings = Array.from({ length: width }, (_, j) => layout.headings[j] ?? '');
  return {
    headings,
    columns: headings.map((_, j) => Cells.from(body.map((row) => row[j] ?? NULL))),
    source: { ...source, header: layout.header },
    notes: layout.notes,
  };
}
