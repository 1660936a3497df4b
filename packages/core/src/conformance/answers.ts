import { range } from '../math.js';
import type { CellReader, Model } from '../model.js';
import { logProb } from '../queries/log-prob.js';
import { type Component, partsOf } from '../queries/parts.js';
import { predict } from '../queries/predict.js';
import { sample } from '../queries/sample.js';
import { keepColumns } from '../queries/walk.js';
import { blankRows, columnOf, type Rows, rowsFrom, sliceRows, takeRows } from '../rows.js';
import { demandClose, demandFrequencies, probabilitiesOf, ROUNDING, total } from './compare.js';
import { combinations, type Known } from './known.js';
import type { Checks } from './subject.js';

const _ = Number.NaN;
// Whatever the order, some of these put evidence before a blank and some after.
const EVIDENCE = [
  [1, _, _, _],
  [_, _, _, 0],
  [_, 1, 0, _],
];
const PARTICLES = 1024;
// Covers the error of importance sampling, and the disagreement between the orders of a trained any-order model.
const ESTIMATED = 0.1;
const MAX_BATCH = 4096;

const givenIn = (evidence: number[]): number[] => range(evidence.length).filter((j) => !Number.isNaN(evidence[j]));

const completionsOf = (evidence: number[], { levels }: Known): number[][] =>
  combinations(evidence.map((value, j) => (Number.isNaN(value) ? range(levels[j]) : [value])));

/** Each cell is predicted while it is hidden. Any other route to the same number must agree, or it saw too much. */
async function compareRoutes({ model, order }: Component, rows: Rows): Promise<void> {
  const stepwise = model.condition(blankRows(rows.count, rows.width));
  const totals = new Float64Array(rows.count);
  for (const [position, column] of order.entries()) {
    const cells = columnOf(rows, column);
    const score = (read: CellReader): Float64Array => cells.map((value, i) => read(i, column).logProb(value));
    const scores = score(await stepwise.predict([column]));
    for (const [i, value] of scores.entries()) totals[i] += value;
    if (model.kind === 'any-order') {
      const hidden = [...order.subarray(position)];
      const atOnce = model.condition(keepColumns(rows, (j) => !hidden.includes(j)));
      demandClose('Cells shown at once, against one by one', score(await atOnce.predict(hidden)), scores, ROUNDING);
    }
    stepwise.show(column, cells);
  }
  if (model.logProbs)
    demandClose('logProbs, against the chain rule', await model.logProbs(rows, order), totals, ROUNDING);
}

async function compareWithEnumeration(model: Model, known: Known, evidence: number[]): Promise<void> {
  const completions = completionsOf(evidence, known);
  const joint = await probabilitiesOf(model, completions);
  const conditional = joint.map((p) => p / total(joint));
  const options = { particles: PARTICLES, given: givenIn(evidence) };
  const marginal = await probabilitiesOf(model, [evidence], { particles: PARTICLES });
  demandClose(`p(${evidence})`, marginal, [total(joint)], ESTIMATED);
  demandClose(`p(row | ${evidence})`, await probabilitiesOf(model, completions, options), conditional, ESTIMATED);
  const prediction = await predict(model, rowsFrom([evidence]), { particles: PARTICLES });
  for (const column of range(evidence.length).filter((j) => !options.given.includes(j))) {
    const codes = range(known.levels[column]);
    demandClose(
      `p(column ${column} | ${evidence})`,
      codes.map((code) => Math.exp(prediction.at(0, column).logProb(code))),
      codes.map((code) => total(conditional.filter((_, i) => completions[i][column] === code))),
      ESTIMATED,
    );
  }
}

/** Checks of what a fitted model answers. */
export const ANSWER_CHECKS: Checks = {
  async 'probabilities sum to 1'({ model: fitted, known }) {
    const model = await fitted();
    demandClose('The sum over all rows', [total(await probabilitiesOf(model, known.space))], [1], ROUNDING);
    if (!partsOf(model).every((part) => part.anyOrder)) return;
    for (const evidence of EVIDENCE) {
      const conditional = await probabilitiesOf(model, completionsOf(evidence, known), { given: givenIn(evidence) });
      demandClose(`The sum given [${evidence}]`, [total(conditional)], [1], ROUNDING);
    }
  },

  async "a hidden cell's value changes nothing"({ model, known }) {
    const space = rowsFrom(known.space);
    for (const component of partsOf(await model()).flatMap((part) => part.components)) {
      const { batchRows } = component.model;
      for (let start = 0; start < space.count; start += batchRows) {
        await compareRoutes(component, sliceRows(space, start, start + batchRows));
      }
    }
  },

  async 'sample frequencies match logProb'({ model: fitted, known }) {
    const model = await fitted();
    const { rows: drawn } = await sample(model, 4000);
    demandFrequencies(drawn, known.space, await probabilitiesOf(model.drawer ?? model, known.space));
    if (model.drawer)
      demandFrequencies(drawn, known.space, await probabilitiesOf(model, known.space), known.rows.count);
    const evidence = EVIDENCE[2];
    const completions = completionsOf(evidence, known);
    const weights = await probabilitiesOf(model, completions, { given: givenIn(evidence), particles: PARTICLES });
    const { rows } = await sample(model, 300, { given: evidence, particles: 64 });
    demandFrequencies(
      rows,
      completions,
      weights.map((p) => p / total(weights)),
    );
  },

  async 'marginals, conditionals and predictions match enumeration'({ model, known }) {
    for (const evidence of EVIDENCE) await compareWithEnumeration(await model(), known, evidence);
  },

  async "a row's answer does not depend on its batch"({ model: fitted, known }) {
    const model = await fitted();
    const score = async (rows: Rows): Promise<Float64Array> => (await logProb(model, rows, { particles: 16 })).values;
    const rows = rowsFrom([...known.space.filter((_, i) => i % 5 === 0), ...EVIDENCE]);
    const alone: number[] = [];
    for (let i = 0; i < rows.count; i++) alone.push(...(await score(sliceRows(rows, i, i + 1))));
    demandClose('Rows together, against alone', await score(rows), alone, ROUNDING);
    // Complete rows, past the end of one batch.
    const count = Math.min(partsOf(model)[0].components[0].model.batchRows, MAX_BATCH) + 3;
    const picks = range(count).map((i) => i % (rows.count - EVIDENCE.length));
    const expected = picks.map((i) => alone[i]);
    demandClose('Rows in a full batch, against alone', await score(takeRows(rows, picks)), expected, ROUNDING);
  },
};
