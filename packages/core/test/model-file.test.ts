import { binarySchema, decodeModel, encodeModel, ensemble, InputError, logProb, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { randomTable, spaceOf, tableFamily } from './reference.js';

const [MANIFEST, WEIGHTS] = ['model.json', 'weights.safetensors'];
const schema = binarySchema(3);
const table = (seed) => randomTable(schema, seed, { kind: 'any-order', orders: [[2, 0, 1]] }).model;
const model = table(1);
const metadata = { note: 'Größe "<b>" 🐧' };
const file = encodeModel(model, metadata);
const entries = unzipSync(file);
const manifest = JSON.parse(strFromU8(entries[MANIFEST]));

const open = (bytes) => decodeModel(bytes, [tableFamily]);
const scores = async (scorer) => (await logProb(scorer, rowsFrom(spaceOf(schema)))).values;
const withEntry = (name, bytes) => zipSync({ ...entries, [name]: bytes });
const withFields = (fields) => withEntry(MANIFEST, strToU8(JSON.stringify({ ...manifest, ...fields })));

function withWeights(entry, data = model.state().weights.table.data, others = {}) {
  const table = { dtype: 'F32', shape: [8], data_offsets: [0, 32], ...entry };
  const header = strToU8(JSON.stringify({ table, ...others }));
  const length = BigUint64Array.of(BigInt(header.length));
  return withEntry(WEIGHTS, Buffer.concat([length, header, data].map((part) => Buffer.from(part.slice().buffer))));
}

async function expectRefused(bytes, message = '') {
  const error = await open(bytes).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
}

describe('a round trip', () => {
  test('keeps the answers, the metadata and the bytes', async () => {
    const loaded = await open(file);
    expect(await scores(loaded.model)).toEqual(await scores(model));
    expect(loaded.metadata).toEqual(metadata);
    expect(encodeModel(loaded.model, metadata)).toEqual(file);
  });

  test('keeps nested ensembles, with more than ten members', async () => {
    const nested = ensemble([ensemble(range(12).map(table)), table(20)], [3, 1]);
    expect(await scores((await open(encodeModel(nested))).model)).toEqual(await scores(nested));
  });

  test('works from a view into a larger buffer, and after another tool has zipped the file again', async () => {
    const padded = Buffer.concat([Buffer.alloc(3), file, Buffer.alloc(5)]).subarray(3, 3 + file.length);
    const foreign = withWeights({}, undefined, { __metadata__: { format: 'pt' } });
    for (const bytes of [padded, withEntry('README.txt', strToU8('Hello')), foreign]) {
      expect(await scores((await open(bytes)).model)).toEqual(await scores(model));
    }
  });
});

test('the file is a zip of JSON and safetensors', () => {
  expect(Object.keys(entries)).toEqual([MANIFEST, WEIGHTS]);
  expect(manifest).toEqual({
    format: 'oade',
    version: 1,
    family: 'table',
    schema,
    options: model.state().options,
    metadata,
  });
  const weights = Buffer.from(entries[WEIGHTS]);
  const start = 8 + Number(weights.readBigUInt64LE(0));
  expect(start % 8).toBe(0);
  expect(JSON.parse(weights.toString('utf8', 8, start))).toEqual({
    table: { dtype: 'F32', shape: [8], data_offsets: [0, 32] },
  });
  expect(range(8).map((i) => weights.readFloatLE(start + 4 * i))).toEqual([...model.state().weights.table.data]);
});

test('weights that are not finite are never saved', () => {
  const state = () => ({ options: {}, weights: { w: { shape: [1], data: Float32Array.of(Number.NaN) } } });
  expect(() => encodeModel({ ...model, state })).toThrow('"w" is not finite');
});

test('a file cut at any length is refused', async () => {
  await expectRefused(new Uint8Array(0), 'empty');
  for (let length = 2; length < file.length; length++) await expectRefused(file.slice(0, length), 'truncated');
});

const nestedTo = (depth) =>
  range(depth).reduce((inner) => ({ family: 'ensemble', options: { members: [{ ...inner, weight: 1 }] } }), {
    family: 'table',
    options: {},
  });

test.each([
  ['not a model file', strToU8('species,island\n')],
  ['holds no model.json', zipSync({ 'sheet.xml': strToU8('<a/>') })],
  ['holds no weights', zipSync({ [MANIFEST]: entries[MANIFEST] })],
  ['not JSON', withEntry(MANIFEST, strToU8('{'))],
  ['"format"', withFields({ format: 'other' })],
  [/version 3, from a newer oade.*Upgrade/, withFields({ version: 3, family: undefined })],
  [/family "constructor" is not one of table/, withFields({ family: 'constructor' })],
  ['is empty', withFields({ schema: { variables: [] } })],
  ['levels', withFields({ schema: { variables: [{ type: 'category', name: 'x', levels: 1e9 }] } })],
  [
    'min above its max',
    withFields({ schema: { variables: [{ type: 'number', name: 'x', min: 1, max: 0, step: 0 }] } }),
  ],
  ['at least one member', withFields({ family: 'ensemble', options: { members: [] } })],
  ['nest past the limit', withFields(nestedTo(17))],
  ['cut short', withEntry(WEIGHTS, entries[WEIGHTS].slice(0, 12))],
  ['dtype', withWeights({ dtype: 'F64' })],
  [/"table" do not fit its shape \[9\]/, withWeights({ shape: [9] })],
  ['do not fit', withWeights({ shape: [2 ** 40], data_offsets: [0, 2 ** 42] })],
  ['"copy" do not fit', withWeights({}, undefined, { copy: { dtype: 'F32', shape: [8], data_offsets: [0, 32] } })],
  ['not finite', withWeights({}, new Float32Array(8).fill(Infinity))],
])('a wrong file says: %s', (message, bytes) => expectRefused(bytes, message));

describe('seeded damage', () => {
  const damage = (bytes) =>
    fc
      .array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 3 })
      .map((changes) => changes.reduce((copy, [at, value]) => copy.with(at, value), bytes));
  const outcome = (bytes) => open(bytes).catch((error) => void expect(error).toBeInstanceOf(InputError));

  test('to the zip is refused, or changes nothing', async () => {
    const property = fc.asyncProperty(damage(file), async (bytes) => {
      const loaded = await outcome(bytes);
      if (loaded) expect(encodeModel(loaded.model, loaded.metadata)).toEqual(file);
    });
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test.each([MANIFEST, WEIGHTS])('to %s, under a right checksum, throws nothing but an InputError', async (name) => {
    const restore = async (schema) => ({ ...model, schema });
    const property = fc.asyncProperty(damage(entries[name]), (bytes) =>
      decodeModel(withEntry(name, bytes), [{ name: 'table', restore }]).then(
        (loaded) => loaded.model.schema.variables.length > 0,
        (error) => error instanceof InputError,
      ),
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('a zip bomb is refused', () => {
  /** The zip, with its directory claiming another unzipped size for an entry. */
  function claiming(zip, name, size) {
    const bytes = Buffer.from(zip);
    bytes.writeUInt32LE(size, bytes.lastIndexOf(name) - 46 + 24);
    return bytes;
  }

  test.each([
    [MANIFEST, '256 MB'],
    [WEIGHTS, '2047 MB'],
  ])('when %s is past %s', (name, limit) =>
    expectRefused(claiming(zipSync(entries, { level: 0 }), name, 2 ** 32 - 2), `limit of ${limit}`),
  );

  const spaces = new Uint8Array(17 * 2 ** 20).fill(0x20);
  spaces.set(entries[MANIFEST]);
  const bomb = withEntry(MANIFEST, spaces);

  test('when it expands too much', () => expectRefused(bomb, '100 times'));
  test('when it understates its size', () => expectRefused(claiming(bomb, MANIFEST, 1000), 'damaged'));

  test('when it lists an entry twice', async () => {
    const zip = Buffer.from(withEntry('model.jsoN', entries[MANIFEST]));
    await expectRefused(Buffer.from(zip.toString('latin1').replaceAll('.jsoN', '.json'), 'latin1'), 'list of contents');
  });
});
