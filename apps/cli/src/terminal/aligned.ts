import type { Table } from '@oade/auto';
import { Grid } from './grid.js';
import type { Messages } from './messages.js';
import { print } from './print.js';
import { plural, widthOf } from './text.js';

/** Some rows of an answer. */
export interface Piece {
  readonly table: Table;
  /** The same rows as they were read, if the cells that changed should stand out. */
  readonly before?: Table;
}

const BOLD = '1';
const BOLD_CYAN = '1;36';

function styled(code: string, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${code}m${text}\x1b[0m` : text;
}

/** Prints a table for a person to read, within the terminal's width. */
export async function printAligned(
  pieces: AsyncIterable<Piece> | Piece[],
  messages: Messages,
  width = widthOf(process.stdout),
): Promise<void> {
  let grid: Grid | undefined;
  for await (const { table, before } of pieces) {
    const rows = Array.from({ length: table.rowCount }, (_, i) => table.columns.map((_, j) => table.cell(i, j)));
    const lines: string[] = [];
    if (!grid) {
      grid = new Grid(table.columns, rows, { width });
      lines.push(styled(BOLD, grid.header));
    }
    for (const [i, row] of rows.entries()) {
      lines.push(
        grid.line(row, (text, j) =>
          before && j < before.columns.length && before.cell(i, j) !== row[j] ? styled(BOLD_CYAN, text) : text,
        ),
      );
    }
    await print(`${lines.join('\n')}\n`);
  }
  if (grid?.hidden) messages.say(`${plural(grid.hidden, 'column')} did not fit. For all of them, pass -o FILE.`);
}
