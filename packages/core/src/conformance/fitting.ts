import { range } from '../math.js';
import type { Model } from '../model.js';
import { encodeModel } from '../model-file/model-file.js';
import { impute } from '../queries/impute.js';
import { sample } from '../queries/sample.js';
import { Random } from '../random.js';
import { columnOf, rowsFrom, sliceRows } from '../rows.js';
import { demand, demandClose, demandRefusal, probabilitiesOf, ROUNDING, total } from './compare.js';
import { combinations, type Known, knownNumbers } from './known.js';
import type { Checks } from './subject.js';

// In nats. The best model of independent columns is 0.78 or more away.
const MAX_DIVERGENCE = 0.1;

async function demandRecovered(model: Model, { space, probabilities }: Known): Promise<void> {
  const learnt = await probabilitiesOf(model, space);
  const divergence = total(probabilities.map((p, i) => p * Math.log(p / learnt[i])));
  demandClose('The KL divergence from the truth', [divergence], [0], MAX_DIVERGENCE);
}

async function demandSameAnswers(what: string, found: Model, wanted: Model, { space }: Known): Promise<void> {
  demandClose(`${what}, probabilities`, await probabilitiesOf(found, space), await probabilitiesOf(wanted, space), 0);
  const draws = async (model: Model): Promise<Float64Array> => (await sample(model, 50, { seed: 3 })).rows.values;
  demandClose(`${what}, samples`, await draws(found), await draws(wanted), 0);
}

/** Checks of fitting, saving and loading. */
export const FIT_CHECKS: Checks = {
  async 'a known distribution is recovered'({ model, known }) {
    await demandRecovered(await model(), known);
  },

  async 'the same seed gives the same result'({ model, fit, known }) {
    await demandSameAnswers('A second fit', await fit(known.schema, known.rows), await model(), known);
  },

  async 'save then load gives the same answers'({ model, load, known }) {
    await demandSameAnswers('The loaded model', await load(encodeModel(await model())), await model(), known);
  },

  async 'bad input gets an InputError'({ fit, restore, known: { schema, rows } }) {
    await demandRefusal('A fit on no rows', () => fit(schema, sliceRows(rows, 0, 0)));
    await demandRefusal('A fit on an unknown code', () => fit(schema, { ...rows, values: rows.values.with(0, 7) }));
    await demandRefusal('Restoring an empty state', () => restore({ options: null, weights: {} }));
  },
};

export const BLANK_CHECKS: Checks = {
  async 'a known distribution is recovered from rows with blanks'({ fit, known }) {
    const random = new Random(4);
    const values = known.rows.values.map((value) => (random.uniform() < 0.25 ? Number.NaN : value));
    await demandRecovered(await fit(known.schema, { ...known.rows, values: values.fill(Number.NaN, 0, 4) }), known);
  },
};

export const NUMBER_CHECKS: Checks = {
  async 'numbers are normalised, learnt, drawn on their grid and saved'({ fit, load }) {
    const { schema, rows } = knownNumbers();
    const model = await fit(schema, rows);
    const grid = range(9).map((k) => 10 + k / 2);
    const spacing = 0.125;
    const space = combinations([[0, 1], grid, range(161).map((k) => k * spacing - 10)]);
    const densities = await probabilitiesOf(model, space);
    demandClose('The integral over all rows', [total(densities) * spacing], [1], 0.02);

    const filled = await impute(model, rowsFrom([0, 1].map((group) => [group, Number.NaN, Number.NaN])));
    demandClose('The means given each group', filled.rows.values, [0, 11, -2, 1, 13, 2], 0.4);

    const drawn = (await sample(model, 1000)).rows;
    const isOnGrid = (value: number): boolean => grid.some((point) => Math.abs(point - value) < ROUNDING);
    demand(columnOf(drawn, 1).every(isOnGrid), 'A draw lies off its grid.');
    const means = range(3).map((j) => total([...columnOf(drawn, j)]) / drawn.count);
    const expected = range(3).map((j) => total(space.map((row, i) => row[j] * densities[i])) / total(densities));
    demandClose('The means of draws', means, expected, 0.35);

    demandClose('The loaded model', await probabilitiesOf(await load(encodeModel(model)), space), densities, 0);
  },
};
