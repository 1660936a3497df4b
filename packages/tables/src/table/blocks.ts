import { listOf } from '@oade/core/internal';
import { checkLimit } from '../limits.js';
import { type Note, note } from '../messages.js';
import { findDecimalMarks } from '../notation/decimal-marks.js';
import { Cells } from './cells.js';
import type { OriginalFile } from './original.js';
import { freeName, HEAD_ROWS, type Settings, type TableSource } from './parts.js';
import { partsOf, Table } from './table.js';

/** Some rows as a format's reader gives them. A later block may have more columns, at its end. */
export interface Block {
  readonly headings: readonly string[];
  readonly columns: readonly Cells[];
  /** Which columns the format stores as floating-point numbers. */
  readonly floats?: readonly boolean[];
  readonly source: TableSource;
  readonly notes: readonly Note[];
  readonly file?: OriginalFile;
}

/** How many rows a reader puts in a block. */
export function blockRows(width: number): number {
  return Math.max(64, Math.floor(2 ** 17 / Math.max(1, width)));
}

export function rowCountOf(block: Block): number {
  return block.columns[0]?.length ?? 0;
}

export function joinBlocks(blocks: readonly Block[]): Block {
  const last = blocks[blocks.length - 1];
  const columns = last.columns.map((_, j) =>
    Cells.concat(blocks.map((block) => block.columns[j] ?? Cells.absent(rowCountOf(block)))),
  );
  return { ...last, columns, notes: blocks.flatMap((block) => block.notes) };
}

function nameColumns(headings: readonly string[]): { names: string[]; notes: Note[] } {
  const taken = new Set(headings);
  const uses = new Map<string, number>();
  const names = headings.map((heading, j) => {
    const use = (uses.get(heading) ?? 0) + 1;
    uses.set(heading, use);
    if (heading !== '' && use === 1) return heading;
    const name = heading === '' ? freeName(`column${j + 1}`, taken) : freeName(heading, taken, use);
    taken.add(name);
    return name;
  });
  const renamed = names.filter((name, j) => headings[j] !== '' && name !== headings[j]);
  const notes =
    renamed.length > 0 ? [note(`Some column names repeat. The repeats are called ${listOf(renamed)}.`)] : [];
  return { names, notes };
}

/** The table of a source's first rows: all of them, or at least HEAD_ROWS. */
export function firstTable({ headings, columns, floats, source, notes, file }: Block, settings: Settings): Table {
  checkLimit('columns', headings.length, settings.name ?? 'The table');
  const naming = nameColumns(headings);
  const heads = columns.map((cells) => cells.slice(0, HEAD_ROWS));
  const marks = findDecimalMarks(heads, naming.names, source, settings.decimal);
  return new Table({
    columns: columns.map((cells, j) => ({
      name: naming.names[j],
      heading: headings[j],
      cells,
      head: heads[j],
      decimal: marks.columns[j],
      float: floats?.[j],
    })),
    source: { ...source, decimal: marks.table },
    settings,
    notes: [...notes, ...naming.notes, ...marks.notes],
    firstRow: 0,
    original: file && { file, names: naming.names, inOrder: true },
  });
}

/** The table of later rows, which inherits every guess from the first. */
export function laterTable({ headings, columns, source, notes }: Block, first: Table, firstRow: number): Table {
  const parts = partsOf(first);
  const { names } = nameColumns(headings);
  return new Table({
    ...parts,
    columns: columns.map((cells, j) => ({
      ...(parts.columns[j] ?? { name: names[j], heading: headings[j], head: Cells.absent(0) }),
      cells,
    })),
    source: { ...source, decimal: first.source.decimal },
    notes,
    firstRow,
  });
}
