import { execFileSync } from 'node:child_process';
import { tableFromArrays } from 'apache-arrow';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import initSqlJs from 'sql.js';
import { describe, expect, test } from 'vitest';
import { inferEncoding, readTable, toTable } from '../src/index.js';
import { FORMATS } from '../src/internal.js';
import { cellsOf, fixture, gridOf, inPieces, read, refusal, said, times, written } from './support.js';

const ROWS = [
  { city: 'Zürich', zip: '01234', fee: 1.5, age: 31 },
  { city: null, zip: '99999', fee: -2.25, age: null },
];

test.each(
  FORMATS.flatMap((format) => [
    [format, false],
    [format, true],
  ]),
)('%s (gzip: %s) is known by its bytes', async (format, gzip) => {
  const table = await read(await written(ROWS, { format, gzip }));
  expect(table.toObjects()).toEqual(ROWS);
  expect(table.source).toMatchObject({ format: format === 'tsv' ? 'csv' : format, gzip });
});

describe("another library's files", () => {
  const TYPES = [
    ['count', 'big', 'single', 'whole', 'price', 'city', 'member', 'day', 'local', 'instant', 'clock', 'tags'],
    [
      '1',
      '4611686018427387905',
      '0.1',
      '1',
      '1.25',
      'Zürich',
      'true',
      '2021-03-04',
      '2021-03-04T10:00:00.123456789',
      '2021-03-04T10:00:00Z',
      '10:30:00',
      '[1,2]',
    ],
    ['', '5', '2.5', '2', '', '', 'false', '', '', '', '', '[]'],
    [
      '-3',
      '',
      '',
      '',
      '-0.05',
      'Zürich',
      '',
      '1969-12-31',
      '1970-01-01T00:00:00',
      '1970-01-01T00:00:00Z',
      '00:00:01',
      '',
    ],
  ];

  test.each(['types-snappy.parquet', 'types-lz4.parquet', 'types-zstd.parquet', 'types-lz4.arrow', 'types-zstd.arrow'])(
    '%s keeps every digit',
    async (name) => {
      const table = await readTable(fixture(name));
      expect(gridOf(table)).toEqual(TYPES);
      for (const format of ['parquet', 'arrow', 'json', 'xlsx'])
        expect(gridOf(await read(await written(table, { format })))).toEqual(TYPES);
    },
  );

  test('LZ4 blocks that refer to earlier ones', async () => {
    expect(cellsOf(await readTable(fixture('long-lz4.arrow'))).join()).toBe(times(30_000, (i) => i % 7).join());
  });

  test('a workbook with a cover, a margin and a title', async () => {
    const table = await readTable(fixture('members.xlsx'));
    expect(gridOf(table)).toEqual([
      ['zip', 'joined', 'seen', 'clock', 'paid', 'fee'],
      ['01234', '2021-03-04', '2021-03-04T10:00:00', '08:20:00', 'true', '1.5'],
      ['99999', '2021-03-05', '2021-03-05T01:10:07', '23:59:00', 'false', ''],
    ]);
    expect(said(table.notes)).toMatch(/"Data" is read, and not "Cover".*--sheet/);
    expect(cellsOf(await readTable(fixture('members.xlsx'), { sheet: 1, header: false }))).toEqual([['Members']]);
    expect(await refusal(() => readTable(fixture('members.xlsx'), { sheet: 'Z' }))).toMatch(
      /sheets are "Cover", "Data"/,
    );
  });
});

describe('SQLite', () => {
  async function database() {
    const made = new (await initSqlJs()).Database();
    made.run(`CREATE TABLE empty (a); CREATE TABLE "the ""rows""" (key INTEGER, fee REAL, zip TEXT, hash BLOB);
      INSERT INTO "the ""rows""" VALUES (9007199254740993, 1.5, '01234', x'ff00'), (2, NULL, 'Zürich', NULL);
      CREATE TABLE counts AS WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 140000) SELECT i FROM n;`);
    return made.export();
  }

  test('the first table with rows is read, with every digit', async () => {
    const table = await read(await database());
    expect(table.toObjects()).toEqual([
      { key: 9007199254740993n, fee: 1.5, zip: '01234', hash: '\\xff00' },
      { key: 2, fee: null, zip: 'Zürich', hash: null },
    ]);
    expect(said(table.notes)).toMatch(/is read, and not "counts".*--sheet/);
  });

  test('another is chosen by name, and a missing or damaged one is refused', async () => {
    const file = await database();
    const counts = await read(file, { sheet: 'counts' });
    expect([counts.rowCount, counts.cell(139_999, 'i')]).toEqual([140_000, '140000']);
    expect(await refusal(() => read(file, { sheet: 'z' }))).toMatch(/no table "z". The tables are "empty"/);
    expect(await refusal(() => read(file.slice(0, 5000)))).toMatch(/damaged, cut short or not sqlite/);
  });
});

describe('JSON', () => {
  test.each([
    ['records', '[{"a": 1, "b": "x"},\n {"b": "y", "a": 2}]'],
    ['lines', '{"a":1,"b":"x"}\r\n\r\n{"a":2,"b":"\\u0079"}'],
    ['a wrapper', '{"count": 2, "rows": [{"a":1,"b":"x"},{"a":2,"b":"y"}]}'],
    ['arrays', '[["a","b"],[1,"x"],[2,"y"]]'],
    ['columns', '{"a":[1,2],"b":["x","y"]}'],
    ["pandas' columns", '{"a":{"0":1,"1":2},"b":{"0":"x","1":"y"}}'],
    ["pandas' index", '{"0":{"a":1,"b":"x"},"1":{"a":2,"b":"y"}}'],
    ["pandas' split", '{"columns":["a","b"],"index":[0,1],"data":[[1,"x"],[2,"y"]]}'],
    ['a comment and a trailing comma', '// Exported today\n[{"a":1,"b":"x",},{"a":2,"b":"y"},]'],
    ['a Markdown fence', '```json\n{"a":1,"b":"x"}\n{"a":2,"b":"y"}\n```\n'],
  ])('as %s', async (_, file) => {
    expect((await read(file)).toObjects()).toEqual([
      { a: 1, b: 'x' },
      { a: 2, b: 'y' },
    ]);
  });

  test('digits, the order of keys, nested values and absent keys come back', async () => {
    const file = '{"b":1.50,"2020":12345678901234567890,"1":{"x":[1,"a b"]},"__proto__":"p"}\n{"b":1e3}\n';
    expect(String(await written(await read(file), { format: 'jsonl' }))).toBe(file);
  });

  test('a long array is the same however the stream is cut', async () => {
    const rows = times(3000, (i) => ({ n: i * 1001, word: `é\\"${i}`, list: [i, { ok: true }] }));
    expect((await readTable(inPieces(JSON.stringify(rows, null, 1), 37))).toObjects()).toEqual(rows);
  });

  test("Python's NaN is blank", async () => {
    expect((await read('{"a": NaN, "b": 1}')).toObjects()).toEqual([{ a: null, b: 1 }]);
  });
});

describe('tables in memory', () => {
  test('objects keep their types', () => {
    const rows = [{ a: 1, b: '1', c: true, d: new Date('2021-03-04T10:00:00.5Z'), e: [1], f: 2n ** 70n, g: null }];
    expect(toTable(rows).toObjects()).toEqual(rows);
    expect(toTable([{}]).rowCount).toBe(1);
  });

  test('an Arrow table', () => {
    const table = toTable(tableFromArrays({ x: Float32Array.of(0.1, 0.7, 0.2), y: ['a', 'b', 'a'] }));
    expect(cellsOf(table)).toEqual([
      ['0.1', 'a'],
      ['0.7', 'b'],
      ['0.2', 'a'],
    ]);
    expect(inferEncoding(table).encoding.columns.map(({ kind }) => kind)).toEqual(['number', 'category']);
  });

  test('slice, take and withColumn', async () => {
    const table = await read('a;b\n1,5;x\n2,5;y\n3,5;z\n');
    expect(cellsOf(table.slice(-2).take([1, 1, 0]))).toEqual([
      ['3,5', 'z'],
      ['3,5', 'z'],
      ['2,5', 'y'],
    ]);
    expect(String(await written(table.slice(1).withColumn('a', [-0.25, null])))).toBe('a;b;a_2\n2,5;y;-0,25\n3,5;z;\n');
    expect(await refusal(() => table.cell(3, 0))).toMatch(/no row at index 3/);
    expect(await refusal(() => table.withColumn('c', [1]))).toMatch(/1 values for 3 rows/);
  });
});

describe('a quick refusal names the limit', () => {
  async function* endless(start, piece) {
    yield start;
    for (;;) yield piece.repeat(2 ** 16);
  }

  async function workbook(change) {
    const parts = unzipSync(await written(ROWS, { format: 'xlsx' }));
    const path = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
  }

  test.each([
    ['columns', () => endless('', 'a,'), /limit of 50000 columns/],
    [
      'keys',
      () => new Blob([JSON.stringify([Object.fromEntries(times(50_001, (i) => [`k${i}`, 1]))])]),
      /limit of 50000 columns/,
    ],
    ['a cell', () => endless('a,b\n1,2\n3,"', 'x'), /line 3: a cell is larger than the limit of 16 MiB/],
    ['a first line', () => endless('', 'x'), /limit of 16 MiB/],
    ['nesting', () => endless('[{"a":', '['), /limit of 100 levels/],
    [
      'far cells',
      () => workbook((xml) => xml.replace('</sheetData>', `${'<row><c r="XFD9"><v>1</v></c></row>'.repeat(1300)}$&`)),
      /limit of 20000000 cells/,
    ],
  ])('of %s', async (_, make, message) => {
    expect(await refusal(async () => readTable(await make()))).toMatch(message);
  });

  test('of unzipped size', async () => {
    const zip = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<a/>') }, { level: 0 }));
    zip.writeUInt32LE(2 ** 30, zip.indexOf('PK\x01\x02', zip.readUInt32LE(zip.length - 6)) + 24);
    expect(await refusal(() => read(zip))).toMatch(/unzipped, it is larger than the limit of 500 MiB/);
  });
});

test('a CSV job needs none of the heavy libraries', () => {
  const hook = `export const resolve = (name, context, next) =>
    /arrow$|^hyparquet|excel|chardet|^sql/.test(name) && !name.startsWith('.') ? Promise.reject(new Error(name)) : next(name, context)`;
  const script = `(await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { readTable, serializeTable } = await import('${new URL('../dist/index.js', import.meta.url)}');
    const table = await readTable(new Blob(['a,b\\n1,2\\n']));
    for await (const bytes of serializeTable(table)) process.stdout.write(bytes);
    await serializeTable(table, { format: 'arrow' }).next().catch((error) => console.log(error.message));`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe(
    'a,b\n1,2\napache-arrow\n',
  );
});
