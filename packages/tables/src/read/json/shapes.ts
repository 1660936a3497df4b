import { quote } from '@oade/core/internal';
import { note } from '../../messages.js';
import type { Block } from '../../table/blocks.js';
import { type Cell, Cells } from '../../table/cells.js';
import { plainSource } from '../../table/parts.js';
import { RecordsBuilder } from '../../table/records.js';
import { gridBlock } from '../grid.js';
import type { CheckedOptions } from '../options.js';
import { JsonCursor, settled } from './cursor.js';

const SOURCE = plainSource('json');

export function settledRecord(record: Map<string, Cell>, cursor: JsonCursor): Map<string, Cell> {
  for (const [key, cell] of record) if (cell.type === 'json') record.set(key, settled(cell, cursor));
  return record;
}

/**
 * The table in a file that is one object: `{"data": [rows]}`, `{"a": [cells]}`, or one of the shapes that pandas writes.
 * Undefined if the object is itself a row.
 */
export function blockOfDocument(document: Map<string, Cell>, options: CheckedOptions): Block | undefined {
  const outer = new JsonCursor('', options.name);
  const open = ({ text }: Cell): JsonCursor => new JsonCursor(text, options.name);
  const cellsIn = (list: Cell): Cell[] =>
    open(list)
      .array()
      .map((cell) => settled(cell, outer));
  const opensWith = (pattern: RegExp, cell?: Cell): cell is Cell => cell?.type === 'json' && pattern.test(cell.text);
  const ofRecords = (rows: readonly Cell[]): Block => {
    const builder = new RecordsBuilder(options.name);
    for (const row of rows) builder.push(settledRecord(open(row).object(), outer));
    return builder.build(SOURCE);
  };

  const [names, data] = [document.get('columns'), document.get('data')];
  if (opensWith(/^\[/, names) && opensWith(/^\[\s*\[/, data)) {
    return gridBlock([cellsIn(names), ...open(data).array().map(cellsIn)], SOURCE, {
      ...options,
      header: true,
      skip: 0,
    });
  }
  const lists = [...document].filter(([, cell]) => opensWith(/^\[\s*\{/, cell));
  if (lists.length > 0) {
    const [key, rows] = lists.reduce((longest, list) =>
      list[1].text.length > longest[1].text.length ? list : longest,
    );
    const notes =
      document.size > 1 ? [note(`The rows are those under the key ${quote(key)}. The other keys are left out.`)] : [];
    return { ...ofRecords(open(rows).array()), notes };
  }
  const [keys, values] = [[...document.keys()], [...document.values()]];
  if (values.length > 0 && values.every((cell) => opensWith(/^\[/, cell))) {
    const columns = values.map((list) => Cells.from(cellsIn(list)));
    const odd = columns.findIndex(({ length }) => length !== columns[0].length);
    if (odd < 0) return { headings: keys, columns, source: SOURCE, notes: [] };
    throw outer.refusal(
      `column ${quote(keys[odd])} has ${columns[odd].length} cells, but ${quote(keys[0])} has ${columns[0].length}.`,
    );
  }
  if (values.length === 0 || !values.every((cell) => opensWith(/^\{/, cell))) return undefined;
  const areCounts = (names: Iterable<string>): boolean => [...names].every((name) => /^\d+$/.test(name));
  if (areCounts(keys) && !areCounts(open(values[0]).object().keys())) return ofRecords(values);
  const maps = values.map((cell) => settledRecord(open(cell).object(), outer));
  const labels = [...new Set(maps.flatMap((map) => [...map.keys()]))];
  const columns = maps.map((map) =>
    Cells.from(labels.map((label): Cell => map.get(label) ?? { text: '', type: 'null' })),
  );
  return {
    headings: keys,
    columns,
    source: SOURCE,
    notes: [note('Each key is read as a column, as pandas writes them.')],
  };
}
