import { type Autoregressive, type Family, type Model, Random } from '@oade/core';
import { clamp, wholeNumber } from '@oade/core/internal';
import {
  type Blueprint,
  columnsOf,
  neuralFamily,
  type Objective,
  paddedLength,
  programsOf,
  sharedEnsemble,
  sumLogProbs,
  type Trained,
  wholeBatch,
} from '@oade/neural';
import type { Batch } from '@oade/nn';
import { chooseOrders } from '@oade/orderings';
import { type BackendOptions, input, mul, type Tensor } from '@oade/tensor';
import { cachedConditioner } from './cache.js';
import { deformerNetwork, onePass } from './network.js';
import { checkAffordable, checkTogether, type DeformerOptions, defaults, RULES } from './options.js';
import { sequencesOf } from './sequences.js';
import { trainingOrders } from './training-orders.js';

interface Settings extends DeformerOptions {
  readonly orderSeed: number;
  /** The model averages the orders firstOrder, firstOrder + 1, and so on. */
  readonly firstOrder: number;
}

// A validation reads a small set in several orders, and takes part of a large one.
const VALIDATION = { ordersPerRow: 4, fewestCells: 4096, mostRows: 8192 };

/** The mean of −log p(row) over rows and orders. Each row has an order of its own, and a blank a weight of 0. */
function objective(blueprint: Blueprint<Settings>): Objective<Settings> {
  const { outputs, tiers } = blueprint;
  const width = outputs.heads.length;
  const drawOrder = trainingOrders(width, tiers);
  return {
    costs(scope, declare, size): Tensor {
      const parameters = onePass(deformerNetwork(scope), blueprint, declare, size);
      const costs = outputs.costs(parameters, declare('targets', [outputs.targetSize, size]));
      return mul(costs, declare('weights', [width, size]));
    },
    batch(rows, indices, random): Batch {
      const count = indices.length;
      const batch = columnsOf(rows, count, indices);
      const drawn = Array.from(indices, (row) =>
        drawOrder(rows.values.subarray(row * width, (row + 1) * width), random),
      );
      const weights = new Float32Array(width * count);
      for (const [rank, column] of outputs.grouped.entries()) {
        for (let i = 0; i < count; i++) weights[rank * count + i] = drawn[i].learnt[column];
      }
      const sequences = sequencesOf(blueprint, batch, (i) => drawn[i].order);
      return { ...sequences, weights, targets: outputs.encodeTargets(batch) };
    },
    validationDraws: (count, affordable) =>
      Math.min(clamp(affordable, VALIDATION.fewestCells / width, VALIDATION.mostRows), VALIDATION.ordersPerRow * count),
    maxStepsPerCall: 1,
  };
}

const MAX_BATCH_ROWS = 256;
const MAX_FLOATS = 1 << 26;

/** The most rows to take at once, so that their cache, their attention scores and their widest layer stay small. */
function batchRowsFor({ schema, inputs, outputs, settings }: Blueprint<Settings>): number {
  const { depth, hidden, feedForward, attentionHeads } = settings;
  const cells = schema.variables.length;
  const perCell = 4 * depth * hidden + 2 * feedForward + 3 * attentionHeads * cells + inputs.widest;
  const fitting = MAX_FLOATS / (cells * perCell + outputs.size);
  return wholeBatch(fitting, MAX_BATCH_ROWS);
}

/**
 * A Transformer's answer depends on the order in which it met the evidence. Each order is therefore a model of its
 * own, which takes shown cells in that order. They share one network, and are saved as one.
 */
function model(trained: Trained<Settings>): Model {
  const { family, schema, backend, outputs } = trained;
  const { firstOrder, orders: count, orderList, orderSeed } = trained.settings;
  const network = deformerNetwork(trained);
  // Built once now, so that a missing or misshapen weight is reported on loading.
  onePass(network, trained, input, 1);
  const batchRows = batchRowsFor(trained);
  const condition = cachedConditioner(trained, network, batchRows);
  const scorer = programsOf(backend, (rows: number) => ({ parameters: onePass(network, trained, input, rows) }));
  const exporter = { load: async () => (await import('./onnx.js')).deformerGraph(trained, network) };

  const orders = chooseOrders(orderList, schema.variables.length, firstOrder + count, orderSeed, trained.tiers).slice(
    orderList ? 0 : firstOrder,
  );
  const members = orders.map(
    (memberOrder, k): Autoregressive => ({
      kind: 'any-order',
      family,
      schema,
      orders: [memberOrder],
      batchRows,
      condition: (shown) => condition(shown, memberOrder),
      async logProbs(rows, order): Promise<Float64Array> {
        const length = paddedLength(rows.count, batchRows);
        const { parameters } = await scorer(length).run(sequencesOf(trained, columnsOf(rows, length), () => order));
        return sumLogProbs(outputs.reader(parameters), rows);
      },
      exporter,
      state: () => trained.state({ firstOrder: firstOrder + k, orders: 1, orderList: orderList?.slice(k, k + 1) }),
    }),
  );
  return sharedEnsemble(trained, members);
}

/**
 * The DEformer (Alcorn and Nguyen, 2021). A causal Transformer reads a row as a sequence of cells in any order, each
 * as a token that names it and then a token that also gives its value. Blanks are left out of the sequence.
 */
export const deformer: Family<DeformerOptions, BackendOptions> = neuralFamily<DeformerOptions, Settings>({
  name: 'deformer',
  rules: RULES,
  settingRules: { orderSeed: wholeNumber(0, 2 ** 32), firstOrder: wholeNumber(0, 1024) },
  defaults,
  check: checkTogether,
  tiered: true,
  adjustable: ['orders', 'orderList'],
  fileVersion: ({ orderList }) => (orderList ? 2 : 1),
  layout: () => ({ masked: false }),
  settle(options, schema, seed) {
    checkAffordable(options, schema);
    return { orderSeed: new Random(seed).integer(2 ** 32), firstOrder: 0 };
  },
  objective,
  model,
});
