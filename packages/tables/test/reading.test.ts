import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readTable } from '../src/index.js';
import { bytesOf, cellsOf, gridOf, inPieces, read, refusal, said, times } from './support.js';

const GRID = [
  ['city', 'fee', 'age'],
  ['Zürich', '1.5', '31'],
  ['Oslo', '2.25', '47'],
  ['Évora', '10', '52'],
];
const join = (separator, end = '\n') => GRID.map((row) => row.join(separator) + end).join('');
const CSV = join(',');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('the same table', () => {
  test.each([
    ['commas', CSV],
    ['semicolons', join(';')],
    ['tabs', join('\t')],
    ['bars', join('|')],
    ['runs of spaces', join('   ', ' \n')],
    ['gzip', gzipSync(CSV)],
    ['two gzip members', Buffer.concat([gzipSync(CSV.slice(0, 20)), gzipSync(CSV.slice(20))])],
    ['a BOM', `\ufeff${CSV}`],
    ['UTF-16', utf16(`\ufeff${join('\t', '\r\n')}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CSV}`).swap16()],
    ['UTF-16 without a BOM', utf16(CSV)],
    ['CRLF', join(',', '\r\n')],
    ['CR', join(',', '\r')],
    ['CR CR LF', join(',', '\r\r\n')],
    ['no last line end', CSV.trimEnd()],
    ['empty lines around it', `\n\n${CSV}\n  \n`],
    ['padded cells', join(' , ')],
    ['quoted cells', CSV.replace(/[^,\n]+/g, ' "$&"')],
  ])('from %s, however the stream is cut', async (_, file) => {
    expect(gridOf(await read(file))).toEqual(GRID);
    expect(gridOf(await readTable(inPieces(file, 1)))).toEqual(GRID);
  });

  test.each([
    ['a code page', Buffer.from(CSV, 'latin1'), /windows-1252.*--encoding/],
    ['a title', `Members, 2021\n\n${CSV}`, /title.*--skip/],
    ['a title padded with separators', `Members,,\n,,\n${CSV}`, /title.*--skip/],
    ['comments', `# Exported today\n# Source: a, b, c, d\n${CSV}`, /2 lines above/],
    ['a sep= line', `sep=;\r\n${join(';')}`, /names the separator/],
    ['an empty row', CSV.replace('Oslo', '\nOslo'), /1 empty row/],
    ["a spreadsheet's empty rows", `${CSV},,\n,,\n`, /2 empty rows/],
    ['trailing separators', join(',', ',\n'), /separator at the end/],
    ['trailing separators below the header', join(',', ',\n').replace('age,', 'age'), /separator at the end/],
    ['a row of units', CSV.replace('age\n', 'age\n,EUR,years\n'), /units/],
  ])('from a file with %s, and a note', async (_, file, note) => {
    const table = await read(file);
    expect(gridOf(table)).toEqual(GRID);
    expect(said(table.notes)).toMatch(note);
  });

  test('from a Blob, an ArrayBuffer and a web stream', async () => {
    for (const input of [new Blob([CSV]), bytesOf(CSV).buffer, new Blob([CSV]).stream()]) {
      expect(gridOf(await readTable(input))).toEqual(GRID);
    }
  });
});

describe('code pages', () => {
  const encode = (text, label) => {
    const decoder = new TextDecoder(label);
    const codes = new Map();
    for (let a = 255; a >= 0; a--) {
      for (let b = 64; a > 128 && b < 255; b++) codes.set(decoder.decode(Uint8Array.of(a, b)), [a, b]);
      codes.set(new TextDecoder(label).decode(Uint8Array.of(a), { stream: true }), [a]);
    }
    return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
  };

  test.each([
    ['windows-1252', ['Müller', 'Crème brûlée', '5 €', '“Þór”', 'Größe']],
    ['windows-1250', ['Łódź', 'Białystok', 'Gdańsk', 'Wrocław', 'Elbląg']],
    ['windows-1251', ['Москва', 'Новосибирск', 'Нижний Новгород', 'Казань', 'Самара']],
    ['shift_jis', ['東京都', 'さいたま市', '北海道', 'カタカナの名前', '大阪府']],
    ['gbk', ['北京市', '上海市', '中国的城市', '广州', '深圳市']],
    ['windows-1252', ['é', '£5', 'São João', 'ÅÄÖ-Verlag', '20 °C', 'l’été']],
    ['windows-1251', ['да', 'нет']],
    ['shift_jis', ['男性', '女性']],
    ['gbk', ['男', '女', '未知']],
    ['euc-kr', ['남자', '여자']],
    ['windows-1253', ['Αθήνα και Πειραιάς', 'το κέντρο της πόλης', 'στην περιοχή των νησιών', 'για την Ελλάδα']],
    ['euc-kr', ['서울특별시', '부산광역시', '대한민국의 도시', '인천', '대구']],
  ])('%s is recognised', async (label, words) => {
    const table = await read(encode(`name,n\n${words.map((word, i) => `${word},${i}\n`).join('')}`, label));
    expect(cellsOf(table).map(([word]) => word)).toEqual(words);
  });

  test('one that shows only after a megabyte of ASCII is found', async () => {
    const table = await read(Buffer.from(`city,n\n${'Oslo,1\n'.repeat(150_000)}Zürich,2\n`, 'latin1'));
    expect(table.cell(150_000, 'city')).toBe('Zürich');
    expect(table.source.encoding).toBe('windows-1252');
  });

  test('a named one is not guessed', async () => {
    const table = await read(encode('a,b\nč,1\n', 'windows-1250'), { encoding: 'cp1250' });
    expect([table.cell(0, 0), table.notes]).toEqual(['č', []]);
  });
});

describe('the header', () => {
  test.each([
    ['numbers', '1,2.5\n3,4.5\n5,6\n', false],
    ['words and numbers', 'M,1\nF,2\nM,3\n', false],
    ['words that recur', 'y,a,n\nn,a,y\ny,b,y\nn,b,n\n', false],
    ['words that do not', 'vote,party\ny,a\nn,a\n', true],
    ['years', 'country,2019,2020\nPeru,1.5,2\nChad,3,4\n', true],
    ['years alone', '2019,2020,2021\n1.5,2,7\n3,4,9\n', true],
    ['the numbers of pandas', ',0,1\n0,0.5,0.25\n1,0.75,0.5\n', true],
    ['a blank first', '?,1\n2,3\n4,5\n', false],
  ])('of %s', async (_, file, header) => {
    const table = await read(file);
    expect(table.source.header).toBe(header);
    expect(table.rowCount).toBe(file.trim().split('\n').length - Number(header));
    expect(/--header/.test(said(table.notes))).toBe(!header);
  });

  test('repeated and empty names are told apart, with a note', async () => {
    const table = await read('a,a,,a_2\n1,2,3,4\n');
    expect(table.columns).toEqual(['a', 'a_3', 'column3', 'a_2']);
    expect(said(table.notes)).toMatch(/repeat.*"a_3"/);
  });

  test("R's row names get a column", async () => {
    expect(gridOf(await read('"a" "b"\n"1" 5 6\n"2" 7 8\n'))).toEqual([
      ['column1', 'a', 'b'],
      ['1', '5', '6'],
      ['2', '7', '8'],
    ]);
  });

  test('options override every guess', async () => {
    expect(gridOf(await read('1,2\n3,4\n', { header: true }))).toEqual([
      ['1', '2'],
      ['3', '4'],
    ]);
    expect((await read(CSV, { header: false })).rowCount).toBe(4);
    expect(gridOf(await read(`a,b,c\n1,2,3\n${CSV}`, { skip: 2 }))).toEqual(GRID);
    expect(gridOf(await read(join(':'), { separator: ':' }))).toEqual(GRID);
    expect(await refusal(() => read(CSV, { separator: '::' }))).toMatch(/cannot be a separator/);
    expect(await refusal(() => read(CSV, { encoding: 'klingon' }))).toMatch(/no encoding "klingon"/);
  });
});

describe('cells and separators', () => {
  test.each([
    [
      'decimal commas between semicolons',
      '1,5;2,5\n3,5;4,5\n',
      [
        ['1,5', '2,5'],
        ['3,5', '4,5'],
      ],
    ],
    ['one column of decimal commas', 'x\n1,5\n2,5\n', [['1,5'], ['2,5']]],
    ['one column of words', 'city\nNew York\nSan Jose\n', [['New York'], ['San Jose']]],
    [
      'one column of words below two',
      'home town\nNew York\nSan Jose\nLos Angeles\n',
      [['New York'], ['San Jose'], ['Los Angeles']],
    ],
    [
      'one column of timestamps',
      'when\n2021-03-04 10:00\n2021-03-05 11:00\n',
      [['2021-03-04 10:00'], ['2021-03-05 11:00']],
    ],
    [
      'words below a padded title',
      'Report,\n,\ncolour,shape\nred,round\nblue,\n',
      [
        ['red', 'round'],
        ['blue', ''],
      ],
    ],
    ['a blank in one column', 'x\n1\n\n2\n\n', [['1'], [''], ['2']]],
    [
      'rows of blanks',
      'a,b\n,\n1,2\n,\n',
      [
        ['', ''],
        ['1', '2'],
        ['', ''],
      ],
    ],
    [
      'quotes',
      'a,b\n"x ""y"", z\r\nw",1\n5" nail,2\n"Big" Joe,3\n',
      [
        ['x "y", z\r\nw', '1'],
        ['5" nail', '2'],
        ['"Big" Joe', '3'],
      ],
    ],
  ])('%s', async (_, file, cells) => {
    expect(cellsOf(await read(file))).toEqual(cells);
  });
});

describe('a refusal names the line', () => {
  const long = times(30_000, (i) => `${i},"a\nb"\n`).join('');
  test.each([
    ['a short row', 'a,b,c\n1,2,3\n4,5\n6,7,8\n', /line 3: the row has 2 cells/],
    ['a long row', 'a,b\n1,2\n3,4,5\n6,7\n', /line 3: the row has 3 cells/],
    ['a long first row', 'a,b\n1,2,3\n4,5\n6,7\n', /line 2: the row has 3 cells/],
    ['a short first row', 'a,b,c\n1\n4,5,6\n6,7,8\n', /line 2: the row has 1 cell/],
    ['a late ragged row', `a,b\n${long}1\n`, /line 60002: the row has 1 cell/],
    ['an open quote', 'a,b\n1,2\n3,"x\n5,6\n', /line 3: a quote is opened/],
    ['an open quote that a later one would close', 'a,b\n1,"x\n2,y\n3,"z"\n', /line 2: a quote is opened/],
    ['an open quote in the header', '"a,b\n1,2\n', /line 1: a quote is opened/],
    ['an empty file', '', /line 1: the file ends before any row/],
    ['a header alone', 'a,b\n', /line 1: there is a header but no rows/],
    ['a binary file', Uint8Array.from(times(999, (i) => (i * i * 7 + i) % 251)), /line 1: this is binary data/],
    ['a web page', '<!DOCTYPE html>\n<p>Not found</p>', /line 1: this is a web page/],
    ['a stray byte', Buffer.concat([bytesOf(CSV.repeat(2)), Uint8Array.of(0xff)]), /line 9: a byte is not valid UTF-8/],
    ['broken JSON', '[{"a":1},\n{"a":2}\n{"a":3}]', /line 3: .*Expected a comma/],
    ['JSON cut short', '{"a":1}\n{"a":', /line 2: .*the end of the file/],
  ])('for %s', async (_, file, message) => {
    expect(await refusal(() => read(file, { name: 'in.csv' }))).toMatch(new RegExp(`^in.csv, ${message.source}`));
  });
});

test('a gzip file that is cut short or altered is refused', async () => {
  const zipped = gzipSync(CSV, { level: 0 });
  expect(await refusal(() => read(zipped.subarray(0, -5)))).toMatch(/damaged or cut short/);
  zipped[40] ^= 1;
  expect(await refusal(() => read(zipped))).toMatch(/damaged or cut short/);
});
