import { Random, rowsFrom } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import { chooseHeads, profileColumns } from '@oade/heads';
import { checkProfiles } from '@oade/heads/internal';
import { compile, gradients, input, openBackend, sum } from '@oade/tensor';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnsOf } from '../src/layouts/columns.js';
import { inputLayout } from '../src/layouts/inputs.js';
import { outputLayout } from '../src/layouts/outputs.js';

const backend = await openBackend({ threads: 1 });
const number = (min, max, step) => ({ type: 'number', name: 'x', min, max, step });
const category = (levels) => ({ type: 'category', name: 'x', levels });
const total = (values) => [...values].reduce((a, b) => a + b, 0);

const CASES = {
  bernoulli: [category(2), {}, (random) => random.integer(2)],
  categorical: [category(5), {}, (random) => random.integer(5)],
  'logistics on a short grid': [number(0, 9, 1), {}, (random) => random.integer(10)],
  'logistics with point masses': [number(0, 50, 0.1), {}, (random) => Math.max(0, random.integer(700) - 199) / 10],
  'logistics with a heavy tail': [number(0, 4000, 1), { atoms: 0 }, (r) => (r.uniform() < 0.02 ? 4000 : r.integer(40))],
  'gaussians on a grid': [number(-20, 20, 0.1), { head: 'gaussian-mixture' }, (r) => Math.round(40 * r.normal()) / 10],
  'logistic density': [number(-9, 9, 0), {}, (random) => 2 * random.normal()],
  'gaussian density': [number(-9, 9, 0), { head: 'gaussian' }, (random) => 2 * random.normal()],
  'gaussian mixture density': [number(-9, 9, 0), { head: 'gaussian-mixture' }, (random) => 2 * random.normal()],
};

function setUp([variable, given, draw], seed = 0) {
  const random = new Random(seed);
  const schema = { variables: [variable] };
  const rows = rowsFrom(range(300).map(() => [draw(random)]));
  const options = { head: 'logistic-mixture', components: 3, atoms: 4, ramps: 4, ...given };
  const profiles = profileColumns(schema, rows, options);
  const layout = outputLayout(chooseHeads(schema, profiles, options));
  const parameters = layout.initialBias(rows).map((bias) => bias + 0.4 * random.normal());
  return { variable, rows, layout, parameters, profile: profiles[0], cell: layout.reader(parameters)(0, 0) };
}

/** Points that cover a column, and the width that each stands for. */
function pointsOf({ type, levels, min, max, step }) {
  if (type === 'category') return [range(levels), 1];
  if (step > 0) return [range(Math.round((max - min) / step) + 1).map((k) => min + k * step), 1];
  return [range(8000).map((k) => -80 + (k + 0.5) / 50), 1 / 50];
}

async function costAndGradient({ layout }, parameters, value) {
  const output = input('parameters', [layout.size, 1]);
  const cost = sum(layout.costs(output, input('targets', [layout.targetSize, 1])));
  const program = compile(backend, { cost, gradient: gradients(cost, [output])[0] });
  return program.run({ parameters, targets: layout.encodeTargets([Float64Array.of(value)]) });
}

describe.each(Object.entries(CASES))('%s', (_, spec) => {
  test('sums to 1, and its cdf, quantiles and mean agree with enumeration', () => {
    for (const seed of range(3)) {
      const { variable, cell } = setUp(spec, seed);
      const [points, width] = pointsOf(variable);
      const masses = points.map((x) => Math.exp(cell.logProb(x)) * width);
      expect(total(masses)).toBeCloseTo(1, 6);
      const mean = total(points.map((x, k) => x * masses[k]));
      const deviation = Math.sqrt(total(points.map((x, k) => (x - mean) ** 2 * masses[k])));
      expect(Math.abs(cell.mean() - mean)).toBeLessThan(0.01 * deviation);
      for (const p of [0.05, 0.5, 0.95]) {
        const quantile = cell.quantile(p);
        const upTo = (limit) => total(masses.filter((_, k) => points[k] <= limit));
        expect(cell.cdf(quantile)).toBeCloseTo(upTo(quantile + 1e-9), width < 1 ? 2 : 6);
        expect(upTo(quantile + (width < 1 ? width : 1e-9))).toBeGreaterThanOrEqual(p - 1e-9);
        expect(upTo(quantile - (width < 1 ? width : 1e-9))).toBeLessThan(p);
      }
    }
  });

  test('draws follow the cdf', () => {
    const { cell } = setUp(spec);
    const random = new Random(1);
    const draws = range(4000).map(() => cell.draw(random));
    for (const limit of [0.1, 0.3, 0.6, 0.9].map((p) => cell.quantile(p))) {
      expect(Math.abs(draws.filter((x) => x <= limit + 1e-9).length / 4000 - cell.cdf(limit))).toBeLessThan(0.03);
    }
  });

  test('the graph ranks values as the distribution does', async () => {
    const made = setUp(spec);
    const gaps = [];
    for (const value of columnOf(made.rows, 0).subarray(0, 12)) {
      gaps.push((await costAndGradient(made, made.parameters, value)).cost[0] + made.cell.logProb(value));
    }
    // They differ only by the normalisation over the column's range, and by the choice of units.
    expect(Math.max(...gaps) - Math.min(...gaps)).toBeLessThan(spec === CASES['gaussians on a grid'] ? 4 : 1e-3);
    if (made.variable.type === 'category') expect(gaps[0]).toBeCloseTo(0, 5);
    if (made.variable.step === 0) expect(gaps[0]).toBeCloseTo(-Math.log(made.profile.spread), 4);
  });

  test('its gradient agrees with finite differences', async () => {
    const made = setUp(spec);
    const value = made.rows.values[0];
    const { gradient } = await costAndGradient(made, made.parameters, value);
    for (const p of made.parameters.keys()) {
      const at = async (change) =>
        (await costAndGradient(made, made.parameters.with(p, made.parameters[p] + change), value)).cost[0];
      expect(Math.abs(gradient[p] - ((await at(0.01)) - (await at(-0.01))) / 0.02)).toBeLessThan(3e-3);
    }
  });

  test('stays finite with wild parameters and far values', async () => {
    const made = setUp(spec);
    const values = made.variable.type === 'number' ? [made.variable.max, -1e9, 1e300] : [0, 1];
    for (const seed of range(6)) {
      const random = new Random(seed);
      const parameters = made.parameters.map(() => 10 ** (seed / 2) * random.normal());
      const cell = made.layout.reader(parameters)(0, 0);
      expect([cell.mean(), cell.draw(random), cell.quantile(0.9)].every(Number.isFinite)).toBe(true);
      for (const value of values) {
        const { cost, gradient } = await costAndGradient(made, parameters, value);
        expect([cell.logProb(value), ...cost, ...gradient].every(Number.isFinite)).toBe(true);
      }
    }
  });
});

test('a Gaussian head is the normal density', () => {
  const { layout, profile } = setUp(CASES['gaussian density']);
  const cell = layout.reader(Float32Array.of(0, 0.5, -1, 0.25))(0, 0);
  const [mean, sigma] = [profile.center + 0.75 * profile.spread, Math.exp(-1) * profile.spread];
  expect(cell.mean()).toBeCloseTo(mean, 12);
  expect(cell.logProb(3)).toBeCloseTo(-(((3 - mean) / sigma) ** 2) / 2 - Math.log(sigma * Math.sqrt(2 * Math.PI)), 10);
});

test('a low temperature narrows a distribution', () => {
  const { layout, parameters } = setUp(CASES['gaussian density']);
  const width = (temperature) => {
    const cell = layout.reader(parameters)(0, 0, temperature);
    return cell.quantile(0.9) - cell.quantile(0.1);
  };
  expect(width(0.25) / width(1)).toBeCloseTo(0.5, 6);
});

test('any column gets a profile that can be saved, and finite features and targets', () => {
  const cell = fc.oneof(
    fc.constant(Number.NaN),
    fc.integer({ min: -3, max: 3 }),
    fc.double({ min: -1e150, max: 1e150 }),
  );
  const property = fc.property(
    fc.array(cell, { minLength: 1, maxLength: 30 }),
    fc.constantFrom(0, 1),
    (cells, step) => {
      const present = cells.filter((x) => !Number.isNaN(x));
      const schema = {
        variables: [number(Math.floor(Math.min(0, ...present)), Math.ceil(Math.max(0, ...present)), step)],
      };
      const rows = rowsFrom(cells.map((x) => [x]));
      const options = { head: 'logistic-mixture', components: 2, atoms: 3, ramps: 4 };
      const profiles = checkProfiles(schema, JSON.parse(JSON.stringify(profileColumns(schema, rows, options))));
      const batch = columnsOf(rows, rows.count);
      const features = inputLayout(schema, profiles, { masked: true }).encode(batch);
      const targets = outputLayout(chooseHeads(schema, profiles, options)).encodeTargets(batch);
      expect([...features, ...targets].every(Number.isFinite)).toBe(true);
      expect(
        cells.every((x, i) => !Number.isNaN(x) || features.every((f, at) => at % cells.length !== i || f === 0)),
      ).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
