import { gzipSync } from 'node:zlib';
import { readTable, serializeTable, toTable } from '@oade/auto';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { HEADER, shopCsv, shopRows, workspace } from './harness.js';

const { output, path, read, write } = workspace();
const ROWS = shopRows(30);
const objectsOf = (rows) => rows.map((row) => Object.fromEntries(HEADER.map((name, j) => [name, row[j]])));
const OBJECTS = objectsOf(ROWS);
const FEW_STEPS = '--set steps=8 --set hidden=8 --set members=1';

function delimited({ separator = ',', newline = '\n', cell = (value) => value ?? '' } = {}) {
  return [HEADER, ...ROWS].map((row) => row.map(cell).join(separator) + newline).join('');
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const lines = (objects, newline) => objects.map((object) => JSON.stringify(object)).join(newline);
const withoutNulls = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));
const asText = (row) => row.map((value) => value && String(value));

async function workbook(objects) {
  const pieces = [];
  for await (const piece of serializeTable(toTable(objects), { format: 'xlsx' })) pieces.push(piece);
  return Buffer.concat(pieces);
}

const FILES = {
  'bom-crlf.csv': () => `\ufeff${delimited({ newline: '\r\n' })}`,
  'quoted-cr.csv': () => delimited({ newline: '\r', cell: (value) => `"${value ?? 'NA'}"` }),
  'european.csv': () =>
    Buffer.from(delimited({ separator: ';', cell: (value) => String(value ?? '').replace('.', ',') }), 'latin1'),
  'titled.csv': () => `Sales in March\n\n${delimited({ separator: ', ' })}\n\n`,
  'zipped.csv.gz': () => gzipSync(delimited()),
  'plain.tsv': () => delimited({ separator: '\t' }),
  'unicode-text.txt': () => utf16(delimited({ separator: '\t', newline: '\r\n' })),
  'pretty.json': () => JSON.stringify(OBJECTS, null, 2),
  'powershell.json': () => utf16(JSON.stringify(objectsOf(ROWS.map(asText)))),
  'plain.jsonl': () => `${lines(OBJECTS, '\n')}\n`,
  'sparse.jsonl': () => `\ufeff${lines(OBJECTS.map(withoutNulls), '\r\n')}`,
  'typed.xlsx': () => workbook(OBJECTS),
  'numbers-as-text.xlsx': () => workbook(objectsOf(ROWS.map(asText))),
};

/** What impute writes for a file, in the same format. Numbers that are stored as text stay so. */
async function imputed(name) {
  await output(`impute ${name} -o filled-${name} ${FEW_STEPS}`);
  return (await readTable(path(`filled-${name}`))).toObjects().map((row) => ({ ...row, price: Number(row.price) }));
}

let expected;
beforeAll(async () => {
  write('shop.csv', shopCsv(30));
  expected = await imputed('shop.csv');
  expect(expected).toMatchObject(OBJECTS.map(withoutNulls));
  expect(expected.every(({ drink, price }) => drink && price >= 2)).toBe(true);
});

it.each(Object.keys(FILES))('fills %s as it fills plain CSV', async (name) => {
  write(name, await FILES[name]());
  expect(await imputed(name)).toEqual(expected);
});

it('fills a workbook in place, and keeps its other parts', async () => {
  const kept = strToU8('<notes/>');
  write('own.xlsx', zipSync({ ...unzipSync(await workbook(OBJECTS)), 'customXml/item1.xml': kept }));
  await output(`impute own.xlsx -o own.xlsx ${FEW_STEPS}`);
  expect((await readTable(path('own.xlsx'))).toObjects()).toEqual(expected);
  expect(unzipSync(read('own.xlsx'))['customXml/item1.xml']).toEqual(kept);
});

it('pipes a workbook in and JSON out', async () => {
  await output(`fit shop.csv -o shop.oade ${FEW_STEPS}`);
  const text = await output('impute - -m shop.oade --output-format json', { input: await workbook(OBJECTS) });
  expect(JSON.parse(text)).toEqual(expected);
});
