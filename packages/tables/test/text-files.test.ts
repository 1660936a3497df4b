import { describe, expect, test } from 'vitest';
import { checkOutputFormat, concatTables, readTableChunks } from '../src/index.js';
import { partsOf } from '../src/table/table.js';
import { bytesOf, cellsOf, collect, read, refusal, said, times, written } from './support.js';

describe('guards', () => {
  const lineFor = async (text) =>
    String(await written([{ n: 1, text }], { separator: '\t' }))
      .split('\n')[1]
      .slice(2);

  test.each([
    '+49 30 8364-70',
    '+1 (555) 123-4567 x12',
    '+1-555-123-4567',
    '- Balkon fehlt',
    '-kein Keller, 2. Stock!',
    '- Balkon fehlt (seit Mai)',
  ])('%s comes back as it came, and loses a guard from an earlier release', async (text) => {
    expect(await lineFor(text)).toBe(text);
    expect((await read(`n\ttext\n1\t'${text}\n`)).cell(0, 1)).toBe(text);
    expect(await lineFor(`'${text}`)).toBe(`''${text}`);
  });

  test.each([
    '+1+1',
    '-2+3',
    '+5-3',
    '-A1',
    '- B2:B9',
    '-SUM(A1)',
    '- NOW ()',
    '- a WEBSERVICE (A1)',
    "-cmd|' /C calc'!A0",
    '- see Sheet2!A1',
    '+49 30 8364-70+NOW()',
    '@name',
    '=total',
  ])('%s is guarded', async (text) => {
    expect(await lineFor(text)).toBe(`'${text}`);
  });
});

test.each(['Fläche m²', 'Volumen m³', 'Preis £5'])('%s is read in the code page of Western Europe', async (name) => {
  const rows = ['Köln', 'Zürich', 'Besançon', 'Düsseldorf', 'München', 'Gekündigt', 'Café nebenan', 'Münster'];
  const file = Buffer.from(`Stadt;${name}\n${rows.map((city, i) => `${city};${i}\n`).join('')}`, 'latin1');
  expect((await read(file)).columns).toEqual(['Stadt', name]);
});

describe('a row of dashes under the header', () => {
  const body = times(5, (i) => `${i},Lyon,${i}.5\n`).join('');

  test.each([',,-', '-,-,-', '---,----,------', '[-],,–'])('%s is no record', async (row) => {
    const table = await read(`id,city,weight\n${row}\n${body}`);
    expect(cellsOf(table)[0]).toEqual(['0', 'Lyon', '0.5']);
    expect(said(table.notes)).toMatch(/row below the header/);
  });

  test('is a record where other rows write a blank so', async () => {
    expect((await read(`id,city,weight\n-,-,-\n${body}9,-,1\n`)).rowCount).toBe(7);
  });
});

describe('a last row', () => {
  // The sums are 210 and 2100.
  const body = times(20, (i) => `shop ${i},${['Lyon', 'Nice'][i % 2]},${i + 1},${10 * (i + 1)}\n`).join('');

  async function totalsOf(file) {
    const whole = await read(file);
    const chunked = concatTables(await collect(readTableChunks(bytesOf(file), { chunkRows: 7 })));
    expect(partsOf(chunked).totalRows).toEqual(partsOf(whole).totalRows ?? []);
    return { rows: partsOf(whole).totalRows, notes: said(whole.notes) };
  }

  test.each([
    'Total,,210,2100',
    ',Gesamt:,210,2100',
    '合計,,,2100',
    'Total 2024,,211,2110',
    'Итого,all,210,2100',
    ',,210,2100',
    ',,10.5,2100',
    'Total,,,',
  ])('%s holds totals', async (row) => {
    const { rows, notes } = await totalsOf(`name,city,a,b\n${body}${row}\n`);
    expect(rows).toEqual([20]);
    expect(notes).toMatch(/Row 21 holds.*carried through/);
  });

  test.each([
    'Total,Lyon,7,70',
    'Total,,7,70',
    'Total Wine,Nice,209,2090',
    'shop 20,Lyon,210,2100',
    ',,500,9000',
    ',,210,7',
    'Summer,,210,2100',
  ])('%s is a record', async (row) => {
    expect((await totalsOf(`name,city,a,b\n${body}${row}\n`)).rows).toBeUndefined();
  });

  test('that says Total without holding the sums gets a warning', async () => {
    expect((await totalsOf(`name,city,a,b\n${body}Total,,7,70\n`)).notes).toMatch(/Row 21 says "Total".*read as data/);
  });

  test('whose label is a value of its column is a record', async () => {
    expect((await totalsOf(`name,city,a,b\nTotal,,0,0\n${body}Total,,210,2100\n`)).rows).toBeUndefined();
  });

  test('is summed over every chunk', async () => {
    const file = `name,a,b\n${times(3000, (i) => `n${i},1,${i % 2}\n`).join('')},3000,1500\n`;
    expect((await totalsOf(file)).rows).toEqual([3000]);
  });
});

test.each([
  ['<stata_dta><header>', /Stata file.*export delimited/],
  ['\x72\x02\x01\x00\x02\x00', /Stata file/],
  ['$FL2@(#) IBM SPSS', /SPSS file.*CSV/],
  [`${'\0'.repeat(12)}\xc2\xea\x81\x60\xb3\x14\x11\xcf`, /SAS data set.*PROC EXPORT/],
  ['HEADER RECORD*******LIBRARY HEADER', /SAS transport file/],
  ['\xd0\xcf\x11\xe0\xa1\xb1', /old xls.*Save it as xlsx/],
])('a file that begins %j is named, with a way to convert it', async (start, message) => {
  expect(await refusal(() => read(Buffer.from(start.padEnd(200, '\0'), 'latin1')))).toMatch(message);
});

test('an output in a format that is not read says how to convert such a file', () => {
  expect(() => checkOutputFormat('out.dta')).toThrow(/End it in .csv.*Stata file.*export delimited/s);
});
