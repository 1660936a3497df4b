import { InputError, Random } from '@oade/core';
import { checkFit, invertCdf, range } from '@oade/core/internal';

export const _ = Number.NaN;
export const total = (values) => [...values].reduce((a, b) => a + b, 0);

/** The values that a discrete column can hold. */
export const valuesOf = (variable) =>
  variable.type === 'category'
    ? range(variable.levels)
    : range(Math.round((variable.max - variable.min) / variable.step) + 1).map((k) => variable.min + k * variable.step);

export const spaceOf = ({ variables }) =>
  variables.reduce((rows, variable) => rows.flatMap((row) => valuesOf(variable).map((value) => [...row, value])), [[]]);

export const arraysOf = ({ count, width, values }) =>
  range(count).map((i) => [...values.subarray(i * width, (i + 1) * width)]);

export const agrees = (evidence, row) => evidence.every((value, j) => Number.isNaN(value) || value === row[j]);

export function discrete(values, weights, temperature = 1) {
  const sharpened = weights.map((weight) => weight ** (1 / temperature));
  const p = sharpened.map((weight) => weight / total(sharpened));
  const cdf = (value) => total(p.filter((_, k) => values[k] <= value));
  return {
    logProb: (value) => Math.log(p[values.indexOf(value)] ?? 0),
    cdf,
    quantile: (level) => values.find((value) => cdf(value) >= level) ?? values.at(-1),
    mean: () => total(p.map((share, k) => share * values[k])),
    draw: (random) => values[random.pick(p)],
  };
}

/**
 * A model from `cellOf(shown row, column, temperature)`. It throws when a query breaks its side of the interface, so
 * every test checks that too.
 */
export function modelFrom(cellOf, { kind, schema, orders, batchRows = 7, ...rest }) {
  function condition(rows) {
    if (rows.count > batchRows) throw new Error('The batch is too large.');
    if (kind === 'fixed-order' && !rows.values.every(Number.isNaN)) throw new Error('A fixed order starts blank.');
    const shown = arraysOf(rows);
    return {
      async predict(columns) {
        const seen = structuredClone(shown);
        return (row, column, temperature) => {
          if (!columns.includes(column)) throw new Error('That column was not predicted.');
          if (!Number.isNaN(seen[row][column])) throw new Error('That cell is not hidden.');
          if (kind === 'fixed-order' && column !== orders[0].find((j) => Number.isNaN(seen[row][j]))) {
            throw new Error('That column is not next.');
          }
          return cellOf(seen[row], column, temperature);
        };
      },
      show(column, values) {
        for (const [i, value] of values.entries()) {
          if (Number.isNaN(value)) continue;
          if (!Number.isNaN(shown[i][column])) throw new Error('That cell was shown already.');
          shown[i][column] = value;
        }
      },
    };
  }
  return { kind, schema, orders: orders.map((order) => Int32Array.from(order)), batchRows, condition, ...rest };
}

/** A model that lists the weight of every row, so that each of its conditionals is exact. */
export function tableModel(schema, data, { kind, orders }) {
  const space = spaceOf(schema);
  const known = new Map();
  function cellOf(shown, column, temperature) {
    const key = `${shown} ${column} ${temperature}`;
    if (!known.has(key)) {
      const values = valuesOf(schema.variables[column]);
      const weights = values.map((value) => total(data.filter((_, i) => agrees(shown.with(column, value), space[i]))));
      known.set(key, discrete(values, weights, temperature));
    }
    return known.get(key);
  }
  const state = () => ({ options: { kind, orders }, weights: { table: { shape: [data.length], data } } });
  return modelFrom(cellOf, { kind, schema, orders, family: 'table', state });
}

/** A table model with seeded, uneven weights, and the probability of any evidence under it by enumeration. */
export function randomTable(schema, seed, options) {
  const random = new Random(seed);
  const space = spaceOf(schema);
  const data = Float32Array.from(space, () => Math.exp(1.5 * random.normal()));
  const chance = (evidence) => total(data.filter((_, i) => agrees(evidence, space[i]))) / total(data);
  return { model: tableModel(schema, data, options), chance };
}

/** Fits a table by expectation maximisation, which shares a row with blanks among its completions. */
export const tableFamily = {
  name: 'table',
  async fit(schema, rows, options, control = {}) {
    checkFit(schema, rows, control);
    const space = spaceOf(schema);
    const matches = arraysOf(rows).map((row) => range(space.length).filter((i) => agrees(row, space[i])));
    let table = new Float32Array(space.length).fill(1);
    for (let round = 0; round < 8; round++) {
      const next = new Float32Array(space.length).fill(0.5);
      for (const match of matches) {
        const mass = total(match.map((i) => table[i]));
        for (const i of match) next[i] += table[i] / mass;
      }
      table = next;
    }
    return { model: tableModel(schema, table, options) };
  },
  async restore(schema, { options, weights }) {
    if (weights.table?.data.length !== spaceOf(schema).length) throw new InputError('The table does not fit.');
    return tableModel(schema, weights.table.data, options);
  },
};

export function logistic(variable, centre, scale) {
  const cdf = (value) => 1 / (1 + Math.exp((centre - value) / scale));
  return {
    logProb: (value) => Math.log((cdf(value) * (1 - cdf(value))) / scale),
    cdf,
    quantile: (p) => invertCdf({ cdf }, variable, p),
    mean: () => centre,
    draw: (random) => centre - scale * Math.log(1 / random.uniform() - 1),
  };
}

/** A fixed-order family in which each cell depends on the one before it, or on the first if it is a number. */
export const chainFamily = {
  name: 'chain',
  async fit(schema, rows, _options, control = {}) {
    checkFit(schema, rows, control);
    const arrays = arraysOf(rows);
    const tables = schema.variables.map((variable, j) => {
      const parent = parentOf(schema, j);
      return range(schema.variables[parent]?.levels ?? 1).map((code) => {
        const cells = arrays.filter((row) => (row[parent] ?? 0) === code).map((row) => row[j]);
        if (variable.step === 0) return total(cells) / cells.length;
        return valuesOf(variable).map((value) => 0.5 + cells.filter((cell) => cell === value).length);
      });
    });
    return { model: await chainFamily.restore(schema, { options: tables }) };
  },
  async restore(schema, { options: tables }) {
    if (!Array.isArray(tables)) throw new InputError('The tables are missing.');
    function cellOf(shown, j) {
      const [variable, entry] = [schema.variables[j], tables[j][shown[parentOf(schema, j)] ?? 0]];
      return variable.step === 0 ? logistic(variable, entry, 0.55) : discrete(valuesOf(variable), entry);
    }
    return modelFrom(cellOf, {
      kind: 'fixed-order',
      family: 'chain',
      schema,
      orders: [range(tables.length)],
      batchRows: 100,
      state: () => ({ options: tables, weights: {} }),
      logProbs: async (rows) => arraysOf(rows).map((row) => total(row.map((x, j) => cellOf(row, j).logProb(x)))),
    });
  },
};

const parentOf = ({ variables }, j) => (variables[j].type === 'number' ? 0 : j - 1);
