import { rowsFrom } from '@oade/core';
import { describe, expect, test } from 'vitest';
import {
  checkOutputFormat,
  concatTables,
  encodeRows,
  fillBlanks,
  inferEncoding,
  readTableChunks,
  toTable,
} from '../src/index.js';
import { cellsOf, gridOf, read, refusal, said, times, withCells, written } from './support.js';
import { partsIn, STYLE, workbook } from './workbook-maker.js';

const XLSX = { format: 'xlsx' };
const SHEET = 'xl/data.xml';
const BODY = times(4, (i) => [`site ${i}`, i + 0.5, i + 1.5, i + 2.5, i + 3.5]);
const PAIRS = [
  ['name', 'size'],
  ['a', 1],
  ['b', null],
  ['c', 3],
];

describe('reading', () => {
  test('a merged value holds for all its rows', async () => {
    const rows = [
      ['region', 'x'],
      ['North', 1],
      [null, 2],
      [null, 3],
      ['South', 4],
      [null, 5],
    ];
    const table = await read(workbook(rows, { merges: ['A2:A4'] }));
    expect(cellsOf(table).map(([region]) => region)).toEqual(['North', 'North', 'North', 'South', '']);
  });

  test.each([
    [
      'merged',
      [
        ['site', 2023, null, 2024],
        [null, 'low', 'high', 'low', 'high'],
      ],
      ['A1:A2', 'B1:C1', 'D1:E1'],
      'site|2023 low|2023 high|2024 low|2024 high',
    ],
    [
      'not merged',
      [
        ['site', 'A', null, 'B'],
        [null, 'low', 'high', 'low', 'high'],
      ],
      [],
      'site|A low|A high|B low|B high',
    ],
    [
      'under a title',
      [['Survey'], [null, 'Rain'], ['site', 'a', 'b', 'c', 'd']],
      ['A1:E1', 'B2:C2'],
      'site|Rain a|Rain b|c|d',
    ],
    [
      "pandas'",
      [[null, 'h', null, 'w'], [null, 2020, 2021, 2020, 2021], ['site']],
      ['B1:C1', 'D1:E1'],
      'site|h 2020|h 2021|w 2020|w 2021',
    ],
    ['one row, with a wide name', [['site', 'span', null, 'c', 'd']], ['B1:C1'], 'site|span|column3|c|d'],
  ])('a header that is %s', async (_, header, merges, names) => {
    const table = await read(workbook([...header, ...BODY], { merges }));
    expect(table.columns.join('|')).toBe(names);
    expect(cellsOf(table)).toEqual(BODY.map((row) => row.map(String)));
  });

  test.each([
    ['', '2019-12-31'],
    ['<workbookPr date1904="1"/>', '2024-01-01'],
    ['<workbookPr date1904="true"/>', '2024-01-01'],
  ])('dates, times and durations, given %j', async (before, day) => {
    const row = [
      [43830, STYLE.date],
      [0.25, STYLE.time],
      [1.25, STYLE.duration],
      [0.15, STYLE.percent],
    ];
    const table = await read(workbook([['day', 'at', 'took', 'share'], row, row], { before }));
    expect(cellsOf(table)[0]).toEqual([day, '06:00:00', '30:00:00', '0.15']);
  });

  test('a chart is passed over, and refused when asked for', async () => {
    expect((await read(workbook(PAIRS))).source.sheet).toBe('Data');
    expect(await refusal(() => read(workbook(PAIRS), { sheet: 1 }))).toMatch(/"Chart" is a chart/);
  });

  test('a far cell and a footnote are no records, but a name after a gap is', async () => {
    const change = (xml) => xml.replace('</sheetData>', '<row r="999999"><c r="XFD999999"><v>1</v></c></row>$&');
    const table = await read(workbook([...PAIRS, [], ['d'], [], ['Source: a survey']], { change }));
    expect(gridOf(table).join(' ')).toBe('name,size a,1 b, c,3 d,');
    expect(said(table.notes)).toMatch(/2 lines below the table, from A8/);
  });

  test.each([
    ['none', undefined, ''],
    ['a stand-in 0', 0, '<calcPr fullCalcOnLoad="1"/>'],
  ])('a formula whose result is %s is not learned, and not guessed in any file', async (_, v, after) => {
    const file = workbook(
      [
        ['x', 'y'],
        [1, 2],
        [2, { f: 'A3*2', v }],
        [3, null],
      ],
      { after },
    );
    const table = await read(file);
    expect(table.cell(1, 'y')).toBe('');
    expect(said(table.notes)).toMatch(/lacks the result of 1 formula, in "y"/);
    const { encoding } = inferEncoding(table, { ignore: ['x'], kinds: { y: 'number' } });
    const filled = fillBlanks(encoding, table, rowsFrom([[6], [6], [6]]), { round: false });
    expect(partsIn(await written(filled, XLSX))[SHEET]).toMatch(/<f>A3\*2<\/f>.*<c r="B4" s="5"><v>6</);
    expect(String(await written(filled))).toContain('1,2\n2,\n3,6\n');
  });
});

describe('writing', () => {
  test('only the filled cell changes, and it is tinted, whole or in chunks', async () => {
    const file = workbook([['Sizes'], [], ...PAIRS, ['d', { f: 'B4+B6', v: 4 }]]);
    const { encoding } = inferEncoding(await read(file), { ignore: ['name'], kinds: { size: 'number' } });
    const fill = (table) => {
      const { rows } = encodeRows(encoding, table);
      rows.values.fill(2);
      return fillBlanks(encoding, table, rows);
    };
    async function* chunks() {
      for await (const chunk of readTableChunks(file, { chunkRows: 1 })) yield fill(chunk);
    }
    const before = partsIn(file);
    for (const tables of [fill(await read(file)), chunks()]) {
      const after = partsIn(await written(tables, XLSX));
      expect(after).toEqual({
        ...before,
        [SHEET]: before[SHEET].replace('</row><row r="6">', '<c r="B5" s="5"><v>2</v></c>$&'),
        'xl/workbook.xml': before['xl/workbook.xml'].replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
        'xl/styles.xml': expect.stringMatching(
          /<fills count="3">.*"solid".*<xf numFmtId="0" fillId="2" applyFill="1"\/><\/cellXfs>/s,
        ),
      });
    }
  });

  test('a workbook with nothing to fill comes back byte for byte', async () => {
    const file = workbook(PAIRS);
    expect(await written(await read(file), XLSX)).toEqual(Buffer.from(file));
  });

  test("fills are numbers in their columns' formats, and text stays text", async () => {
    const row = ['a', [43830, STYLE.date], [0.25, STYLE.time], [1.25, STYLE.duration], [0.15, STYLE.percent], 1];
    const rows = [['text', 'day', 'at', 'took', 'share', 'n'], row, [null, null, null, null, null, 2]];
    const table = await read(workbook(rows, { before: '<workbookPr date1904="1"/>' }));
    const day = { text: '2024-01-02', type: 'date' };
    const fills = {
      text: { 1: '=1<2' },
      day: { 1: day },
      at: { 1: '18:00:00' },
      took: { 1: '36:00' },
      share: { 1: 0.4 },
    };
    const file = await written(withCells(table, fills), XLSX);
    expect(cellsOf(await read(file))[1]).toEqual(['=1<2', '2024-01-02', '18:00:00', '36:00:00', '0.4', '2']);
    expect(partsIn(file)[SHEET]).toMatch(/"A3" s="5" t="inlineStr".*<v>43831<.*<v>0.75<.*<v>1.5<.*"E3" s="9"><v>0.4</);
    expect(partsIn(file)['xl/styles.xml']).toContain(
      '<xf numFmtId="165" fillId="2" applyFill="1"><alignment/></xf></cellXfs>',
    );
  });

  test('added columns go to the right, and a bound takes the format of its column', async () => {
    const table = await read(
      workbook([
        ['name', 'took'],
        ['a', [1.25, STYLE.duration]],
        ['b', null],
      ]),
    );
    const file = await written(table.withColumn('took_low', ['06:00:00', null]).withColumn('p', [0.5, 1]), XLSX);
    expect(gridOf(await read(file)).join(' ')).toBe('name,took,took_low,p a,30:00:00,06:00:00,0.5 b,,,1');
    expect(partsIn(file)[SHEET]).toMatch(/<dimension ref="A1:D9".*width="30".*<c r="C2" s="3"><v>0.25</);
  });

  test('a formula with a blank result, and the cells under a merged one, are left alone', async () => {
    const change = (xml) => xml.replace('<c r="B2">', '<c r="B2" t="str">');
    const file = workbook(
      [
        ['a', 'b'],
        [1, { f: '""' }],
        [2, null],
        [3, null],
        [4, 4],
      ],
      { merges: ['B3:B4'], change },
    );
    const sheet = partsIn(await written(withCells(await read(file), { b: { 0: 7, 1: 8, 2: 9 } }), XLSX))[SHEET];
    expect(sheet.match(/<v>[789]</g)).toEqual(['<v>8<']);
  });

  test('a picture in a cell is left alone', async () => {
    const change = (xml) => xml.replace('</row><row r="4">', '<c r="B3" t="e" vm="1"><v>#VALUE!</v></c>$&');
    const file = workbook(PAIRS, { change });
    expect(await written(withCells(await read(file), { size: { 1: 2 } }), XLSX)).toEqual(Buffer.from(file));
  });

  test('a sheet with prefixes, and without addresses or styles', async () => {
    const change = (xml) => xml.replace(/ r="\w+"/g, '').replace(/<(\/?)/g, '<$1x:');
    const file = await written(
      withCells(await read(workbook(PAIRS, { change, styles: false })), { size: { 1: 2 } }),
      XLSX,
    );
    expect(gridOf(await read(file)).join(' ')).toBe('name,size a,1 b,2 c,3');
    expect(partsIn(file)[SHEET]).toContain('<x:c r="B3" s="1"><x:v>2</x:v></x:c>');
    expect(partsIn(file)['[Content_Types].xml']).toContain('/xl/styles.xml');
  });

  test.each([
    ['reordered', (table) => table.take([2, 1, 0])],
    ['cut', (table) => table.slice(1)],
    ['joined in another order', (table) => concatTables([table.slice(1), table.slice(0, 1)])],
    ['without a column', (table) => table.select(['name'])],
  ])('a table that is %s gets a new workbook', async (_, change) => {
    const table = change(await read(workbook(PAIRS)));
    const file = await written(table, XLSX);
    expect(gridOf(await read(file))).toEqual(gridOf(table));
    expect(partsIn(file)).not.toHaveProperty(['xl/notes.xml']);
  });

  test('too many rows are refused at once, or as soon as a stream has them', async () => {
    expect(await refusal(() => checkOutputFormat('a.xlsx', { rows: 2_000_000 }))).toMatch(/at most 1048576 rows/);
    expect(checkOutputFormat('a.xlsx', { rows: 1_048_575 })).toBe('xlsx');
    const chunk = toTable(times(1 << 14, (i) => ({ i })));
    async function* endless() {
      for (;;) yield chunk;
    }
    expect(await refusal(() => written(endless(), XLSX))).toMatch(/at most 1048576 rows/);
  });
});
