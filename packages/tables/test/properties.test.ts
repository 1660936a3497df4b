import { readFileSync } from 'node:fs';
import { InputError, Random } from '@oade/core';
import { checkRows } from '@oade/core/internal';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeRows,
  encodeRows,
  fillBlanks,
  inferEncoding,
  parseEncoding,
  readTable,
  residualLogProbs,
  schemaOf,
  toTable,
} from '../src/index.js';
import { FORMATS } from '../src/internal.js';
import { cellsOf, gridOf, inPieces, read, times, understand, written } from './support.js';

const check = (property, numRuns) => fc.assert(property, { seed: 1, numRuns });

const awkward = fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t"\'=-\n\r.é😀<&_\\\x01', '_x0041_'), maxLength: 6 });
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const tablesOf = (columns, minLength = 1) =>
  fc
    .array(columns, { minLength: 1, maxLength: 4 })
    .chain((cells) =>
      fc
        .array(fc.tuple(...cells), { minLength, maxLength: 12 })
        .map((rows) => toTable(rows.map((row) => Object.fromEntries(row.map((cell, j) => [`c${j}`, cell]))))),
    );
const orBlank = (cells) => fc.option(cells, { freq: 5 });
const typedTables = tablesOf(fc.constantFrom(...[awkward, double, fc.integer(), fc.boolean()].map(orBlank)));

test.each(FORMATS)('writing then reading %s gives the same table', (format) =>
  check(
    fc.asyncProperty(typedTables, async (table) => {
      fc.pre(format !== 'xlsx' || cellsOf(table).flat().some(Boolean));
      const back = await read(await written(table, { format }), { header: true, skip: 0 });
      // A sheet cannot tell a row of blanks from no row.
      const expected = gridOf(table).filter((row) => format !== 'xlsx' || row.some(Boolean));
      expect(gridOf(back)).toEqual(expected);
    }),
    150,
  ),
);

test('csv-parse reads what we write, and we read it in any pieces', () =>
  check(
    fc.asyncProperty(
      typedTables,
      fc.constantFrom(...',;|\t '),
      fc.integer({ min: 1, max: 9 }),
      async (table, separator, size) => {
        const file = await written(table, { separator, raw: true });
        expect(parse(file, { delimiter: separator, record_delimiter: '\n' })).toEqual(gridOf(table));
        expect(gridOf(await readTable(inPieces(file, size), { separator, raw: true, header: true, skip: 0 }))).toEqual(
          gridOf(table),
        );
      },
    ),
    200,
  ));

test('numbers are read to the last bit', () =>
  check(
    fc.asyncProperty(fc.integer(), fc.array(double, { minLength: 2 }), async (seed, extremes) => {
      const random = new Random(seed);
      const ordinary = times(300, () =>
        (random.normal() * 10 ** (random.integer(20) - 10)).toPrecision(1 + random.integer(20)),
      );
      const cells = [...extremes.map(String), ...ordinary];
      expect((await understand(cells, { kinds: { x: 'number' }, decimal: '.' })).values).toEqual(cells.map(Number));
    }),
    50,
  ));

const spelled = fc.constantFrom(
  awkward,
  double.map(String),
  fc.integer({ min: -5000, max: 5000 }).map((n) => `$${(n / 4).toFixed(2)}`),
  fc.integer({ min: 0, max: 3 }).map(String),
  fc.date({ min: new Date(-2e12), max: new Date(4e12), noInvalidDate: true }).map((date) => date.toISOString()),
  fc.constantFrom('a', 'A', 'b', 'NA', '007'),
);
const messyTables = tablesOf(
  spelled.map((cells) =>
    fc.oneof({ arbitrary: cells, weight: 8 }, { arbitrary: fc.constantFrom('', 'oops'), weight: 2 }),
  ),
);

function anyAnswers({ variables }, count, random) {
  const draw = ({ type, levels, min, max }, share) =>
    type === 'category' ? random.integer(levels) : min * share + max * (1 - share);
  const values = Float64Array.from(
    times(count, () => variables.map((variable) => draw(variable, random.uniform()))).flat(),
  );
  return { count, width: variables.length, values };
}

test('given cells never change, and every answer reads back as a value of its column', () =>
  check(
    fc.asyncProperty(messyTables, fc.integer(), async (source, seed) => {
      const table = await read(await written(source), { header: true, skip: 0 });
      const inferred = inferEncoding(table).encoding;
      const encoding = parseEncoding(JSON.parse(JSON.stringify(inferred)));
      expect(encoding).toEqual(inferred);
      const schema = schemaOf(encoding);
      checkRows(schema, encodeRows(encoding, table).rows);
      expect(residualLogProbs(encoding, table).every((logProb) => logProb <= 0 && Number.isFinite(logProb))).toBe(true);

      const answers = anyAnswers(schema, table.rowCount, new Random(seed));
      const after = cellsOf(fillBlanks(encoding, table, answers)).flat();
      const changed = cellsOf(table)
        .flat()
        .filter((cell, i) => cell !== after[i]);
      expect(changed.filter((cell) => !/^(|NA|-+|\.+)$/.test(cell.trim()))).toEqual([]);

      const { values, width } = encodeRows(encoding, decodeRows(encoding, answers)).rows;
      values.forEach((value, i) => {
        const { type, min, max, step } = schema.variables[i % width];
        if (type === 'category') expect(value).toBe(answers.values[i]);
        else expect(step > 0 && value >= min - step / 1000 && value <= max + step / 1000).toBe(true);
      });
    }),
    400,
  ));

test.each([
  ['parquet', 'a page without its size', (file) => file.fill(0, 8, 9)],
  ['arrow', 'a footer of huge counts', (file) => file.fill(0x7f, file.length - 200, file.length - 10)],
])('%s: %s is refused', async (format, _, damage) => {
  const file = await written([{ a: 1, b: 'x' }], { format });
  await expect(read(damage(file))).rejects.toThrow(/it is damaged/);
});

const SAMPLE = times(20, (i) => ({ n: i * 1.5, word: `é${i % 3}`, on: new Date(i * 864e5), ok: i % 2 === 0 }));
const FILES = [
  ...FORMATS.map((format) => [format, () => written(SAMPLE, { format })]),
  ['gzip', () => written(SAMPLE, { gzip: true })],
  ...['types-snappy.parquet', 'types-lz4.arrow', 'types-zstd.arrow'].map((name) => [
    name,
    () => readFileSync(new URL(`fixtures/${name}`, import.meta.url)),
  ]),
];

test.each(FILES)('a damaged %s file is read, or gets our own error', async (_, make) => {
  const file = await make();
  const edits = fc.array(
    fc.tuple(
      fc.nat(file.length - 1).map((at) => (at * 7919) % file.length),
      fc.nat(255),
    ),
    { maxLength: 3 },
  );
  let refused = 0;
  await check(
    fc.asyncProperty(edits, fc.option(fc.nat(file.length), { freq: 2, nil: undefined }), async (changes, end) => {
      const damaged = Uint8Array.from(file);
      for (const [at, byte] of changes) damaged[at] = byte;
      try {
        const table = await read(damaged.subarray(0, end));
        encodeRows(inferEncoding(table).encoding, table);
        table.toObjects();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message.split('\n').length).toBeLessThanOrEqual(2);
        refused++;
      }
    }),
    150,
  );
  expect(refused).toBeGreaterThan(0);
});
