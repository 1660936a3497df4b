import { ensemble, rowsFrom, sliceRows } from '@oade/core';
import { conformanceChecks } from '@oade/core/conformance';
import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { arraysOf, chainFamily, tableFamily, tableModel } from './reference.js';

const ANY_ORDER = {
  kind: 'any-order',
  orders: [
    [2, 0, 3, 1],
    [1, 3, 0, 2],
  ],
};
const fixedOrder = (order) => ({ kind: 'fixed-order', orders: [order] });

const ensembleFamily = {
  ...tableFamily,
  async fit(schema, rows, _options, control) {
    const kinds = [ANY_ORDER, fixedOrder([3, 2, 1, 0]), fixedOrder([1, 0, 3, 2])];
    const fits = await Promise.all(kinds.map((options) => tableFamily.fit(schema, rows, options, control)));
    return { model: ensemble(fits.map(({ model }) => model)) };
  },
};

describe.each([
  ['an any-order table', tableFamily, { options: ANY_ORDER, blanks: true }],
  ['a binary fixed-order table', tableFamily, { options: fixedOrder([2, 0, 3, 1]), blanks: true, categories: false }],
  ['a chain with numbers', chainFamily, { numbers: true }],
  ['an ensemble of both kinds', ensembleFamily, {}],
])('%s', (_name, family, settings) => {
  for (const { name, run } of conformanceChecks(family, settings)) test(name, run);
});

/** The family, with the same change made to each model that it fits or restores. */
const withModel = (family, change) => ({
  ...family,
  fit: async (...args) => ({ model: change((await family.fit(...args)).model) }),
  restore: async (...args) => change(await family.restore(...args)),
});

const withCells = (family, change) =>
  withModel(family, (model) => ({
    ...model,
    logProbs: undefined,
    condition(rows) {
      const inner = model.condition(rows);
      async function predict(columns) {
        const read = await inner.predict(columns);
        return (row, column) => {
          const cell = read(row, column);
          return { ...cell, ...change(cell, { rows, row, column, read, variable: model.schema.variables[column] }) };
        };
      }
      return { ...inner, predict };
    },
  }));

const withRows = (family, change) => ({
  ...family,
  fit: (schema, rows, ...rest) => family.fit(schema, change(rows), ...rest),
});

const forNumbers = (change) =>
  withCells(chainFamily, (cell, { variable }) => (variable.type === 'number' ? change(cell, variable) : {}));

let fits = 0;
const TABLE = { options: ANY_ORDER, blanks: true };
const CHAIN = { numbers: true };

// Each entry: the fault, the faulty family, its settings, the check that must fail, and what that must say.
const FAULTS = [
  [
    'probabilities a little too high',
    withCells(tableFamily, (cell) => ({ logProb: (x) => cell.logProb(x) + 1e-3 })),
    TABLE,
    'sum to 1',
    'The sum over all rows',
  ],
  [
    'NaN for a probability',
    withCells(tableFamily, () => ({ logProb: () => Number.NaN })),
    TABLE,
    'sum to 1',
    'found NaN',
  ],
  [
    'a one-pass route that sees the cell it scores',
    withModel(chainFamily, (model) => ({
      ...model,
      logProbs: async (rows) => (await model.logProbs(rows)).map((x, i) => x + 0.01 * rows.values[i * rows.width]),
    })),
    CHAIN,
    'hidden cell',
    'against the chain rule',
  ],
  [
    'cells shown later are ignored',
    withModel(tableFamily, (model) => ({ ...model, condition: (rows) => ({ ...model.condition(rows), show() {} }) })),
    TABLE,
    'hidden cell',
    'against one by one',
  ],
  [
    'draws that favour the first code',
    withCells(tableFamily, (cell) => ({ draw: (random) => (random.uniform() < 0.1 ? 0 : cell.draw(random)) })),
    TABLE,
    'frequencies',
    'Draws of',
  ],
  [
    'evidence is ignored when it is out of order',
    withModel(tableFamily, (model) => {
      const blank = (rows) => ({ ...rows, values: rows.values.map(() => Number.NaN) });
      return { ...model, condition: (rows) => model.condition(blank(rows)) };
    }),
    TABLE,
    'enumeration',
    'p(row |',
  ],
  [
    "answers that drift with the batch's size",
    withCells(tableFamily, (cell, { rows }) => ({ logProb: (x) => cell.logProb(x) - 1e-3 * rows.count })),
    TABLE,
    'batch',
    'Rows together',
  ],
  [
    'a wrong last row in a full batch',
    withCells(chainFamily, (cell, { row, rows }) => ({
      logProb: (x) => cell.logProb(x) - Number(row === 99 && rows.count === 100),
    })),
    CHAIN,
    'batch',
    'full batch',
  ],
  [
    'columns learnt apart',
    withRows(tableFamily, (rows) => {
      const arrays = arraysOf(rows);
      return rowsFrom(arrays.map((_, i) => range(rows.width).map((j) => arrays[(i + j) % rows.count][j])));
    }),
    TABLE,
    'is recovered',
    'KL divergence',
  ],
  [
    'a fit that depends on earlier fits',
    withRows(tableFamily, (rows) => sliceRows(rows, ++fits, rows.count)),
    TABLE,
    'same seed',
    'A second fit, probabilities',
  ],
  [
    'draws that ignore the seed',
    withCells(tableFamily, (cell) => ({ draw: () => cell.quantile(Math.random()) })),
    TABLE,
    'same seed',
    'A second fit, samples',
  ],
  [
    'weights rounded on saving',
    {
      ...tableFamily,
      restore: async (schema, { options, weights }) => tableModel(schema, weights.table.data.map(Math.ceil), options),
    },
    TABLE,
    'save then load',
    'The loaded model',
  ],
  [
    'rows are not checked',
    withRows(tableFamily, (rows) => ({ ...rows, values: rows.values.map((x) => Math.min(x, 1)) })),
    TABLE,
    'bad input',
    'was not refused',
  ],
  [
    'a state is not checked',
    {
      ...tableFamily,
      restore: async (schema, { options, weights }) => tableModel(schema, weights.table.data, options),
    },
    TABLE,
    'bad input',
    'not an InputError',
  ],
  [
    'blanks read as 0',
    withRows(tableFamily, (rows) => ({ ...rows, values: rows.values.map((x) => x || 0) })),
    TABLE,
    'with blanks',
    'KL divergence',
  ],
  [
    'a density in the wrong units',
    forNumbers((cell) => ({ logProb: (x) => cell.logProb(x) + 0.1 })),
    CHAIN,
    'numbers',
    'integral',
  ],
  ['a shifted mean', forNumbers((cell) => ({ mean: () => cell.mean() + 1 })), CHAIN, 'numbers', 'given each group'],
  [
    'draws off the grid',
    forNumbers((cell) => ({ draw: (random) => cell.draw(random) + 0.01 })),
    CHAIN,
    'numbers',
    'off its grid',
  ],
  [
    'shifted continuous draws',
    forNumbers((cell, { step }) => ({ draw: (random) => cell.draw(random) + Number(step === 0) })),
    CHAIN,
    'numbers',
    'means of draws',
  ],
];

describe('a planted fault is caught', () => {
  const find = (family, settings, words) =>
    conformanceChecks(family, settings).find(({ name }) => name.includes(words));

  test.each(FAULTS)('%s', async (_fault, family, settings, words, message) => {
    await expect(find(family, settings, words).run()).rejects.toThrow(message);
  });

  test('by every check', () => {
    const everything = { blanks: true, numbers: true };
    const covered = new Set(FAULTS.map(([, , , words]) => find(tableFamily, everything, words).name));
    expect(covered).toEqual(new Set(conformanceChecks(tableFamily, everything).map(({ name }) => name)));
  });
});
