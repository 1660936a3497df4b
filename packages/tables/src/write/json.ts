import { partsOf, type Table } from '../table/table.js';
import { valueReader } from '../table/values.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** For each column, the member that a row has in it. A key that the row's source lacked stays out. */
function memberWriters(table: Table): ((row: number) => string | undefined)[] {
  const parts = partsOf(table);
  return parts.columns.map((column) => {
    const { cells, name } = column;
    const key = `${JSON.stringify(name)}:`;
    const read = valueReader(parts, column, { dropUnits: false });
    return (row) => {
      const type = cells.type(row);
      if (type === 'absent') return undefined;
      const text = cells.text(row);
      if (type === 'json' || type === 'bigint' || (type === 'number' && JSON_NUMBER.test(text))) return key + text;
      const value = type === 'date' ? text : read(row);
      return key + JSON.stringify(typeof value === 'number' && !Number.isFinite(value) ? text : value);
    };
  });
}

/** An array with a row on each line, or JSON Lines. */
export async function* writeJson(tables: AsyncIterable<Table>, lines: boolean): AsyncIterable<Uint8Array> {
  const encoder = new TextEncoder();
  let text = lines ? '' : '[';
  let lead = '\n';
  for await (const table of tables) {
    const writers = memberWriters(table);
    for (let row = 0; row < table.rowCount; row++) {
      const object = `{${writers.flatMap((write) => write(row) ?? []).join()}}`;
      text += lines ? `${object}\n` : lead + object;
      lead = ',\n';
      if (text.length < 1 << 18 && row < table.rowCount - 1) continue;
      yield encoder.encode(text);
      text = '';
    }
  }
  if (!lines) yield encoder.encode(`${text}\n]\n`);
}
