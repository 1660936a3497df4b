import { InputError } from '@oade/core';
import { type Block, firstTable } from './blocks.js';
import { type ArrowTable, arrowBlock } from './from-arrow.js';
import { plainSource } from './parts.js';
import { RecordsBuilder } from './records.js';
import { partsOf, Table } from './table.js';
import { cellOf } from './values.js';

export type TableLike = Table | readonly Record<string, unknown>[] | ArrowTable;

function objectsBlock(objects: readonly unknown[]): Block {
  const builder = new RecordsBuilder('The table');
  for (const object of objects) {
    if (typeof object !== 'object' || object === null || Array.isArray(object)) {
      throw new InputError(
        `Row ${builder.rowCount + 1} is not an object. Pass rows such as { age: 31, city: 'Oslo' }.`,
      );
    }
    const entries: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
    builder.push(new Map(entries.map(([key, value]) => [String(key), cellOf(value)])));
  }
  return builder.build(plainSource('objects'));
}

/** A table from an array of objects or an Arrow table. A table comes back as it is. */
export function toTable(input: TableLike): Table {
  if (input instanceof Table) return input;
  if (Array.isArray(input))
    return new Table({ ...partsOf(firstTable(objectsBlock(input), {})), rowCount: input.length });
  if (typeof (input as ArrowTable | undefined)?.getChildAt === 'function') {
    return firstTable(arrowBlock(input as ArrowTable), {});
  }
  throw new InputError(
    'Expected a table, an array of objects or an Arrow table. To read a file, await readTable first.',
  );
}
