import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random, rowsFrom } from '@oade/core';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import {
  categoryLabels,
  checkOutputFormat,
  decodeRows,
  decodeValue,
  encodeRows,
  encodeValue,
  fillBlanks,
  inferEncoding,
  readTable,
  readTableChunks,
  residualLogProbs,
  writeTable,
} from '../src/index.js';
import { bytesOf, cellsOf, collect, read, refusal, said, times, understand, written } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'oade-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

async function filled(cells, value, options?) {
  const { table, encoding } = await understand([...cells, '']);
  return fillBlanks(encoding, table, rowsFrom(times(table.rowCount, () => [value])), options).cell(cells.length, 'x');
}

describe("a blank is filled in its column's notation", () => {
  test.each([
    [['1', '5', '8'], 3.0000001, '3'],
    [['0.10', '0.25', '0.91'], 0.30000000000000004, '0.30'],
    [['3750', '3800', '3225', '4675', '5000'], 4212, '4200'],
    [['1', '5', '8'], 1e9, '8'],
    [['1.234,5', '2,7', '9.000,1'], 4321.04, '4.321,0'],
    [['$1,200.50', '($3.01)', '$7.00'], -2.5, '($2.50)'],
    [['12%', '7%', '40%'], 20.2, '20%'],
    [['1700000000000.01', '1700000000000.02', '1700000000000.09'], 1700000000000.051, '1700000000000.05'],
    [['-1e15', '0.25', '0.5', '0.01'], 0.37, '0.37'],
    [['007', '010', '007'], 0, '007'],
    [['Male', 'male', 'Male', 'f'], 0, 'Male'],
  ])('%j and %d give %s', async (cells, value, text) => {
    expect(await filled(cells, value)).toBe(text);
  });

  test('or is left unrounded', async () => {
    expect(await filled(['1', '5', '8'], 3.125, { round: false })).toBe('3.125');
  });

  test.each(['UTC', 'America/St_Johns', 'Pacific/Kiritimati'])(
    'dates keep their spelling and zone in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      const noon = Date.UTC(2021, 2, 14, 11, 0, 10) / 1000;
      expect(await filled(['25/02/2021', '01/04/2021'], noon)).toBe('14/03/2021');
      expect(await filled(['Feb 5, 2021', 'Apr 1, 2021'], noon)).toBe('Mar 14, 2021');
      expect(await filled(['2/25/21 1:05 PM', '4/1/21 9:00 AM'], noon)).toBe('3/14/21 11:00 AM');
      expect(await filled(['2021-02-05T00:00:01+05:30', '2021-04-01T00:00:00+05:30'], noon)).toBe(
        '2021-03-14T16:30:10+05:30',
      );
      expect(await filled(['2021-01', '2021-06'], noon)).toBe('2021-03');
      expect(await filled(['08:00', '17:31'], 45_010)).toBe('12:30');
    },
  );

  test('a table unlike the training table keeps its own notation and types', async () => {
    const { encoding } = inferEncoding(await read('fee,ok\n$1.50,TRUE\n$9.25,FALSE\n$3.01,TRUE\n'));
    const table = fillBlanks(encoding, [{ fee: 2, ok: true }, {}], rowsFrom(times(2, () => [4.5, 1])));
    expect(table.toObjects()[1]).toEqual({ fee: 4.5, ok: false });
  });

  test('typed tables get typed values', () => {
    const rows = [
      { n: 1.5, ok: true, on: new Date(0), s: '7' },
      { n: 4.1, ok: false, on: new Date(864e6), s: '9' },
      {},
    ];
    const table = fillBlanks(inferEncoding(rows).encoding, rows, rowsFrom(times(3, () => [2.04, 1, 86_400, 8])));
    expect(table.toObjects()[2]).toEqual({ n: 2, ok: false, on: new Date(864e5), s: '8' });
  });
});

test('given cells, strays, ids, the separator, the mark and the line ends come back as they were', async () => {
  const file =
    'id;a;a;;same;none;note\r\n7;1,50;x;2;k;;"a;b"\r\n8;?;y;oops;;;\r\n9;+3,0;;4;k;NA;c\r\n4;2,25;x;5;k;;c\r\n';
  const table = await read(file);
  const { encoding, notes } = inferEncoding(table, { ignore: ['note'] });
  const answer = fillBlanks(encoding, table, rowsFrom(times(4, () => [2.5, 1, 3])));
  expect(String(await written(answer))).toBe(file.replace('?;y;oops;', '2,5;y;oops;k').replace('+3,0;', '+3,0;y'));
  expect(said(notes)).toMatch(/Empty, and left so: "none"/);
});

test('output has a BOM unless the input was plain UTF-8', async () => {
  const file = 'a,b\né,1\n';
  expect(String(await written(await read(file)))).toBe(file);
  for (const input of [`\ufeff${file}`, Buffer.from(file, 'latin1'), Buffer.from(`\ufeff${file}`, 'utf16le')]) {
    expect(String(await written(await read(input)))).toBe(`\ufeff${file}`);
  }
});

describe('text stays text', () => {
  const rows = ['=1+1', '@SUM(A1)', '+A1', '-2+3', "'=x", '-5', '-', "'tis"].map((text) => ({ '=name': text, n: 1 }));

  test('in CSV, where the reader undoes it', async () => {
    const file = String(await written(rows));
    expect(file.replace(/,[n1]\n/g, ' ')).toBe("'=name '=1+1 '@SUM(A1) '+A1 '-2+3 ''=x -5 - 'tis ");
    expect((await read(file)).toObjects()).toEqual(rows);
    expect((await read(file, { raw: true })).cell(0, 0)).toBe("'=1+1");
    expect(String(await written(rows, { raw: true }))).toMatch(/^=name,n\n=1\+1,/);
  });

  test('in xlsx', async () => {
    const file = await written(rows, { format: 'xlsx' });
    expect(strFromU8(unzipSync(file)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
    expect((await read(file)).toObjects()).toEqual(rows);
  });
});

describe('a saved encoding', () => {
  const training = [
    { a: 1.5, b: 'x' },
    { a: 2.1, b: 'y' },
    { a: 4, b: 'x' },
  ];
  const { encoding } = inferEncoding(training);

  test('matches columns by name, hides a missing one and carries an extra one', async () => {
    expect([...encodeRows(encoding, await read('B,a\nY,3\n')).rows.values]).toEqual([3, 1]);
    const table = await read('extra;a\nq;\nr;2,5\n');
    const { rows, notes } = encodeRows(encoding, table);
    expect([...rows.values]).toEqual([Number.NaN, Number.NaN, 2.5, Number.NaN]);
    expect(said(notes)).toMatch(/lacks "b"/);
    expect(
      String(
        await written(
          fillBlanks(
            encoding,
            table,
            rowsFrom([
              [3.1, 0],
              [0, 0],
            ]),
          ),
        ),
      ),
    ).toBe('extra;a\nq;3,1\nr;2,5\n');
    expect(await refusal(async () => encodeRows(encoding, await read('p,q\n1,2\n')))).toMatch(
      /none of the model's columns/,
    );
  });

  test('hides an unseen category, keeps it, and finds it surprising', () => {
    const query = [
      { a: 2, b: 'z' },
      { a: 2, b: 'y' },
    ];
    const { rows, notes } = encodeRows(encoding, query);
    expect([...rows.values]).toEqual([2, Number.NaN, 2, 1]);
    expect(said(notes)).toMatch(/Row 1, column "b": "z" was not seen/);
    expect(
      fillBlanks(
        encoding,
        query,
        rowsFrom([
          [2, 0],
          [2, 0],
        ]),
      ).toObjects(),
    ).toEqual(query);
    expect([...residualLogProbs(encoding, query)]).toEqual([-Math.log(4 * 3), 0]);
    expect([...residualLogProbs(encoding, query, ['b'])]).toEqual([0, 0]);
  });

  test('turns single values into numbers and back, and refuses what was never seen', async () => {
    expect([encodeValue(encoding, 'a', '2.5'), encodeValue(encoding, 1, 'Y')]).toEqual([2.5, 1]);
    expect([decodeValue(encoding, 'a', 2.5432), decodeValue(encoding, 'b', 1)]).toEqual([2.5, 'y']);
    expect(await refusal(() => encodeValue(encoding, 'b', 'z'))).toMatch(/never seen.*\n.*"x", "y"/);
    expect(await refusal(() => encodeValue(encoding, 'a', 'z'))).toMatch(/not a number/);
    expect(await refusal(() => encodeValue(encoding, 'c', 1))).toMatch(/no column "c"/);
  });
});

describe('a pool', () => {
  const cells = [...times(500, (i) => `common${i % 50}`), 'rare', 'rare', 'p', 'q'];

  test('shares its probability by the counts of its values', async () => {
    const { encoding } = await understand(cells);
    const logProbs = residualLogProbs(
      encoding,
      ['rare', 'p', 'q', 'common1'].map((x) => ({ x })),
    );
    expect([...logProbs].map(Math.exp)).toEqual([0.5, 0.25, 0.25, 1]);
    expect(categoryLabels(encoding, 'x').slice(-3, -1)).toEqual([
      { label: 'rare', level: 50, share: 0.5 },
      { label: 'p', level: 50, share: 0.25 },
    ]);
  });

  test('answers with real values: the commonest, a draw, or the one asked for', async () => {
    const { encoding } = await understand(cells);
    const answers = (options) =>
      cellsOf(decodeRows(encoding, rowsFrom(times(2000, () => [50])), options)).map(([, x]) => x);
    expect(new Set(answers({}))).toEqual(new Set(['rare']));
    expect(new Set(answers({ random: new Random(1), given: { x: 'q' } }))).toEqual(new Set(['q']));
    const drawn = answers({ random: (row) => new Random(1, row) });
    expect(new Set(drawn)).toEqual(new Set(['rare', 'p', 'q']));
    expect(drawn.filter((x) => x === 'rare').length / 2000).toBeCloseTo(0.5, 1);
  });
});

test('new rows copy no id and no text', async () => {
  const table = await read(
    `id,code,name,same,n\n${times(30, (i) => `${i + 1},C${i},Ann ${i} Lee,k,${i % 7}\n`).join('')}`,
  );
  const rows = decodeRows(inferEncoding(table).encoding, rowsFrom([[2.2], [5]]), { firstRow: 10 });
  expect(String(await written(rows))).toBe('id,code,name,same,n\n41,C40,,k,2\n42,C41,,k,5\n');
});

describe('streaming', () => {
  test('chunks give the answers of the whole table, each note once, and true row numbers', async () => {
    const file = `Title\nn;w\n${times(2500, (i) => `${i === 2222 ? 'oops' : i % 5 ? `${i},25` : ''};${'w'.repeat(200)}${i % 3}\n`).join('')}`;
    const whole = await read(file);
    const { encoding } = inferEncoding(whole);
    const fill = (table) => fillBlanks(encoding, table, rowsFrom(times(table.rowCount, () => [7.25, 0])));
    const chunks = await collect(readTableChunks(bytesOf(file), { chunkRows: 700 }));
    expect(chunks.map(({ rowCount }) => rowCount)).toEqual([700, 700, 700, 400]);
    expect(chunks.flatMap(({ notes }) => notes)).toEqual(whole.notes);
    expect(said(encodeRows(encoding, chunks[3]).notes)).toMatch(/^Row 2223,/);
    for (const format of ['csv', 'json', 'parquet']) {
      const streamed = await written(
        (async function* () {
          yield* chunks.map(fill);
        })(),
        { format },
      );
      expect(streamed.equals(await written(fill(whole), { format }))).toBe(true);
    }
  });

  test.each([
    ['a,b\n', '1,2\n'],
    ['', '{"a":1}\n'],
    ['[', '{"a":1},'],
  ])('an endless %j%j is read only as far as it is used, then closed', async (start, row) => {
    let [given, closed] = [0, false];
    async function* endless() {
      try {
        yield start;
        for (; ; given += 1000) yield row.repeat(1000);
      } finally {
        closed = true;
      }
    }
    let used = 0;
    for await (const chunk of readTableChunks(endless())) {
      used += chunk.rowCount;
      expect(given - used).toBeLessThan(300_000);
      if (used > 600_000) break;
    }
    await vi.waitFor(() => expect(closed).toBe(true));
  });

  test('a key that comes late is refused where the header is already written', async () => {
    const chunks = () => readTableChunks(bytesOf(`${'{"a":1}\n'.repeat(300_000)}{"a":1,"b":2}\n`));
    expect(await refusal(() => written(chunks()))).toMatch(/new columns "b"/);
    expect(String(await written(chunks(), { format: 'jsonl' })).slice(-14)).toBe('{"a":1,"b":2}\n');
  });
});

describe('writeTable', () => {
  test('takes the format from the extension', async () => {
    const table = await read('a\tb\n1\t2\n', { name: 'in.tsv' });
    await writeTable(table, join(folder, 'out.CSV'));
    expect(readFileSync(join(folder, 'out.CSV'), 'utf8')).toBe('a,b\n1,2\n');
    await writeTable(table, join(folder, 'out.jsonl.gz'));
    expect((await readTable(join(folder, 'out.jsonl.gz'))).source).toMatchObject({ format: 'jsonl', gzip: true });
    expect(await refusal(() => checkOutputFormat('out.xls'))).toMatch(/\.xls is not a format/);
  });

  test('keeps the old file when a late row is refused, and can replace its own input', async () => {
    const own = mkdtempSync(join(folder, 'own-'));
    const path = join(own, 'data.csv');
    const file = `a,b\n${'1,2\n'.repeat(200_000)}`;
    writeFileSync(path, file);
    await refusal(() => writeTable(readTableChunks(bytesOf(`${file}${file}3\n`)), path));
    await writeTable(readTableChunks(path), path);
    expect([readdirSync(own), readFileSync(path, 'utf8') === file]).toEqual([['data.csv'], true]);
  });
});
