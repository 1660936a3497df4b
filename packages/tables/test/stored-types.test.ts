import { readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { describe, expect, test } from 'vitest';
import { encodeRows, fillBlanks, inferEncoding, readTable, readTableChunks, toTable } from '../src/index.js';
import { cellsOf, collect, fixture, gridOf, read, refusal, withCells, written } from './support.js';

const COLUMNS = {
  key: [0, 1, 2, 3].map((i) => `1${'0'.repeat(36)}${i}`),
  hash: ['\\xff00', 'abc', '\\x5c783431', ''],
  small: ['1', '', '-3', '1'],
  huge: ['18446744073709551615', '', '0', '1'],
  price: ['1.25', '', '-0.05', '3.00'],
  seen: ['2021-03-04T10:00:00.123456789Z', '', '1970-01-01T00:00:00Z', '1970-01-01T00:00:01Z'],
  took: ['30:00:00', '', '-00:01:30', '00:00:00'],
  size: ['L', '', 'S', 'L'],
  day: ['2021-03-04', '', '1969-12-31', '2021-03-04'],
  parts: ['[{"cost":1.25,"tag":"\\\\xfe"},null]', '[]', '', '[{"cost":null,"tag":"a"}]'],
  names: ['[[5,"x"]]', '[]', '', '[[7,null]]'],
  ratio: ['', '', '0.5', '-0'],
};
const FILLS = {
  small: { 1: 7 },
  price: { 1: 2.5 },
  seen: { 1: { text: '2020-01-01T00:00:00Z', type: 'date' } },
  took: { 1: '26:11:51' },
  size: { 1: 'S' },
};

const columnsOf = (table) =>
  Object.fromEntries(table.columns.map((name, j) => [name, cellsOf(table).map((row) => row[j])]));
const bufferOf = (bytes) => new Uint8Array(bytes).buffer;
const described = ({ fields }) => Object.fromEntries(fields.map(({ name, type }) => [name, String(type)]));
const original = tableFromIPC(await written(await readTable(fixture('stored.arrow')), { format: 'arrow' }));

/** A written file as Arrow, which shows the types and metadata that it holds. */
async function asArrow(table, format) {
  const bytes = await written(table, { format });
  return tableFromIPC(format === 'arrow' ? bytes : await written(await read(bytes), { format: 'arrow' }));
}

test('Arrow is written with the types that it came with', () => {
  expect(described(original.schema)).toMatchObject({
    key: 'Decimal[38e0]',
    hash: 'Binary',
    small: 'Int8',
    huge: 'Uint64',
    price: 'Decimal[9e+2]',
    seen: 'Timestamp<NANOSECOND, America/Chicago>',
    took: 'Duration<SECOND>',
    size: 'Dictionary<Int8, Utf8>',
    day: 'Dictionary<Int32, Date32<DAY>>',
    ratio: 'Float32',
  });
  expect([...original.getChild('hash')].map((bytes) => bytes && [...bytes])).toEqual([
    [255, 0],
    [97, 98, 99],
    [92, 120, 52, 49],
    null,
  ]);
  expect([...original.getChild('ratio')]).toEqual([Number.NaN, null, 0.5, -0]);
});

describe.each(['parquet', 'arrow'])('from %s', (from) => {
  const open = () => readTable(fixture(`stored.${from}`));

  test('every digit and byte is read', async () => {
    expect(columnsOf(await open())).toEqual(COLUMNS);
  });

  describe.each(['parquet', 'arrow'])('to %s', (format) => {
    test('a filled table keeps its cells, types, levels and index', async () => {
      const filled = withCells(await open(), FILLS);
      const back = await read(await written(filled, { format }));
      const fills = { small: '7', price: '2.50', seen: '2020-01-01T00:00:00Z', took: '26:11:51', size: 'S' };
      expect(columnsOf(back)).toEqual({
        ...COLUMNS,
        ...Object.fromEntries(Object.entries(fills).map(([name, text]) => [name, COLUMNS[name].with(1, text)])),
      });
      const arrow = await asArrow(filled, format);
      const { parts, names, ...flat } = described(original.schema);
      expect(described(arrow.schema)).toMatchObject(flat);
      expect([...arrow.getChild('size').data[0].dictionary]).toEqual(['S', 'M', 'L']);
      expect(JSON.parse(arrow.schema.metadata.get('pandas')).index_columns[0]).toMatchObject({
        name: 'pid',
        start: 10,
      });
    });

    test('other rows keep the types, and lose the range that was their index', async () => {
      const taken = (await open()).take([3, 2, 1, 0]);
      expect(gridOf(await read(await written(taken, { format })))).toEqual(gridOf(taken));
      const { schema } = await asArrow(taken, format);
      expect(described(schema).key).toBe('Decimal[38e0]');
      expect(JSON.parse(schema.metadata.get('pandas')).index_columns).toEqual([]);
    });

    test('a fill that a type cannot hold widens the type', async () => {
      const filled = withCells(await open(), { small: { 1: 1.5 }, price: { 1: 0.12345 }, huge: { 1: 0.5 } });
      expect(columnsOf(await read(await written(filled, { format })))).toMatchObject({
        small: ['1', '1.5', '-3', '1'],
        price: ['1.25000', '0.12345', '-0.05000', '3.00000'],
        huge: ['18446744073709551615.0', '0.5', '0.0', '1.0'],
      });
      const { schema } = await asArrow(filled, format);
      expect(JSON.parse(schema.metadata.get('pandas')).columns[0].numpy_type).not.toBe('Int8');
      expect(described((await asArrow(withCells(await open(), { small: { 1: 300 } }), format)).schema).small).toBe(
        'Int64',
      );
    });
  });

  test('a long decimal goes to xlsx as text', async () => {
    expect(columnsOf(await read(await written(await open(), { format: 'xlsx' }))).key).toEqual(COLUMNS.key);
  });
});

test('Parquet that is filled in chunks keeps its metadata, and its other columns byte for byte', async () => {
  const before = readFileSync(fixture('stored.parquet'));
  const table = await read(before);
  const ignore = table.columns.filter((name) => name !== 'small');
  const { encoding } = inferEncoding(table, { ignore, kinds: { small: 'number' } });
  async function* filled() {
    for (const chunk of await collect(readTableChunks(before, { chunkRows: 1 }))) {
      const { rows } = encodeRows(encoding, chunk);
      rows.values.fill(-3);
      yield fillBlanks(encoding, chunk, rows);
    }
  }
  const after = await written(filled(), { format: 'parquet' });
  const [old, now] = [before, after].map((bytes) => parquetMetadata(bufferOf(bytes)));
  expect(now.key_value_metadata).toEqual(old.key_value_metadata);
  const { dictionary_page_offset: start, total_compressed_size: size } = old.row_groups[0].columns.at(-1).meta_data;
  expect(after.includes(before.subarray(Number(start), Number(start + size)))).toBe(true);
  const rows = await parquetReadObjects({ file: bufferOf(after), columns: ['small'] });
  expect(rows.map(({ small }) => small)).toEqual([1, -3, -3, 1]);
  expect(JSON.stringify(encoding.source)).not.toMatch(/bytes|pandas/);
});

test('a slice of an Arrow table in memory is read from its own rows', () => {
  expect(cellsOf(toTable(original.slice(2, 4)))).toEqual(
    [2, 3].map((row) => Object.values(COLUMNS).map((cells) => cells[row])),
  );
});

test.each([
  ['list-view', /column "odd" uses a list view/],
  ['runs', /column "odd" uses run-end encoding/],
  ['union', /column "odd" uses a union/],
])('Arrow with a %s is refused by name', async (name, message) => {
  expect(await refusal(() => readTable(fixture(`${name}.arrow`)))).toMatch(message);
});

test('big-endian Arrow is refused by name', async () => {
  const stream = Buffer.from(
    [
      'ffffffff 30000000', // A message of 48 bytes,
      '10000000 0a000c00 06000500 08000000 0c000000 00010400 0c000000', // which holds a schema,
      '06000800 06000000 08000000 00000100 00000000', // which says only that it is big-endian.
    ]
      .join('')
      .replaceAll(' ', ''),
    'hex',
  );
  expect(await refusal(() => read(stream))).toMatch(/big-endian Arrow cannot be read/);
});
