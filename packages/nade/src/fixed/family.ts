import { type Autoregressive, type Family, type Schema, sliceRows, type Weights } from '@oade/core';
import {
  batchRowsFor,
  checkShapes,
  columnsOf,
  conditionerOf,
  fixedOrderFamily,
  inputLayout,
  type Layouts,
  outputLayout,
  type Profiled,
  sumLogProbs,
} from '@oade/heads/internal';
import { bindWeights } from '@oade/nn';
import { chooseOrder } from '@oade/orderings';
import { type Backend, type BackendOptions, compile, concat, input, type Program } from '@oade/tensor';
import { allSteps, runCosts, runsIn, stepNetwork } from './network.js';
import { NAME, type NadeOptions, RULES, resolve } from './options.js';

type Saved = Profiled<NadeOptions>;

// Few rows at a time keep a run's hidden units in the cache.
const SCORING_ROWS = 64;

const orderOf = (schema: Schema, { order }: NadeOptions, seed = 0): Int32Array =>
  chooseOrder(order, schema.variables.length, seed);

function layoutsOf(schema: Schema, saved: Saved): Layouts {
  const order = orderOf(schema, saved);
  return {
    inputs: inputLayout(schema, saved.profiles, { masked: false, order }),
    outputs: outputLayout(schema, saved.profiles, saved, runsIn(order)),
  };
}

function modelOf(backend: Backend, schema: Schema, saved: Saved, weights: Weights): Autoregressive {
  const layouts = layoutsOf(schema, saved);
  const params = bindWeights(weights);
  const network = stepNetwork(params, layouts, saved);
  checkShapes(network, layouts);
  const batchRows = batchRowsFor(layouts, saved.hidden);
  function compileScoring(): Program<'parameters'> {
    const runs = allSteps(params, layouts, saved, input('features', [layouts.inputs.size, SCORING_ROWS]));
    return compile(backend, {
      parameters: concat(
        runs.map((run) => run.parameters(...run.sources)),
        0,
      ),
    });
  }
  let scoring: Program<'parameters'> | undefined;
  return {
    kind: 'fixed-order',
    family: NAME,
    schema,
    orders: [orderOf(schema, saved)],
    batchRows,
    condition: conditionerOf(backend, network, layouts, batchRows),
    async logProbs(rows): Promise<Float64Array> {
      scoring ??= compileScoring();
      const totals = new Float64Array(rows.count);
      for (let start = 0; start < rows.count; start += SCORING_ROWS) {
        const some = sliceRows(rows, start, start + SCORING_ROWS);
        const { parameters } = await scoring.run({ features: layouts.inputs.encode(columnsOf(some, SCORING_ROWS)) });
        totals.set(sumLogProbs(layouts.outputs.reader(parameters), some), start);
      }
      return totals;
    },
    state: () => ({ options: saved, weights }),
  };
}

/**
 * NADE in one fixed order (Larochelle and Murray, 2011). With number columns it is RNADE (Uria, Murray and
 * Larochelle, 2013). It trains on complete rows.
 */
export const nade: Family<NadeOptions, BackendOptions> = fixedOrderFamily<NadeOptions, NadeOptions>({
  name: NAME,
  rules: RULES,
  settle(schema, rows, given, { effort, seed }): NadeOptions {
    const options = resolve(schema, rows, given, effort);
    return { ...options, order: [...orderOf(schema, options, seed)] };
  },
  layouts: layoutsOf,
  objective: (_, saved, layouts, bias) => ({
    costs: (params, features, targets) => runCosts(allSteps(params, layouts, saved, features, bias), layouts, targets),
    // The graph of one step is long already.
    stepsPerCall: 1,
  }),
  model: modelOf,
});
