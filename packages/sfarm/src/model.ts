import { type Family, Random } from '@oade/core';
import { wholeNumber } from '@oade/core/internal';
import { maskedObjective, networkModel, neuralFamily, type Trained, wholeBatch } from '@oade/neural';
import { chooseOrders, type Tiers } from '@oade/orderings';
import { type BackendOptions, input } from '@oade/tensor';
import { cellsOf, type Stepped } from './elements.js';
import { imageConditioner } from './image/conditioner.js';
import { imageObjective } from './image/objective.js';
import { declareImages, imageLayout } from './image/pixels.js';
import { unet } from './image/unet.js';
import { mlp } from './mlp.js';
import { checkAgreement, defaults, RULES, type SfarmOptions } from './options.js';

interface Settings extends SfarmOptions {
  readonly orderSeed: number;
}

const isUnet = ({ network }: SfarmOptions): boolean => network === 'unet';

const ordersOf = (elements: number, { orders, orderList, orderSeed }: Settings, tiers?: Tiers): Int32Array[] =>
  chooseOrders(orderList, elements, orders, orderSeed, tiers);

function tableModel(trained: Trained<Settings>): Stepped {
  const orders = ordersOf(trained.schema.variables.length, trained.settings, trained.tiers);
  return {
    ...networkModel(trained, mlp(trained), { kind: 'any-order', orders }),
    cellsPerStep: 1,
    tiers: trained.tiers,
  };
}

// Larger batches fall out of the cache, and are no faster.
const MAX_LAYER_CELLS = 1 << 19;

/** An element is a whole pixel. */
function imageModel(trained: Trained<Settings>): Stepped {
  const { family, schema, settings } = trained;
  const layout = imageLayout(trained);
  const { head, width, height, channels } = layout;
  // Built once now, so that a missing or misshapen weight is reported on loading.
  unet(trained, declareImages(input, layout, 1), head);
  return {
    kind: 'any-order',
    family,
    schema,
    cellsPerStep: channels,
    orders: ordersOf(width * height, settings).map((pixels) => Int32Array.from(cellsOf(pixels, channels))),
    batchRows: wholeBatch(MAX_LAYER_CELLS / (width * height * Math.max(settings.hidden, head.size))),
    condition: imageConditioner(trained, layout),
    exporter: { load: async () => (await import('./image/onnx.js')).unetGraph(trained, layout) },
    state: () => trained.state(),
  };
}

/**
 * The stochastically factorized autoregressive model. One network predicts every hidden element from the shown ones,
 * and is trained along a mixture of masking schedules. With one mode, it is ARDM (Hoogeboom et al., 2022).
 */
export const sfarm: Family<SfarmOptions, BackendOptions> = neuralFamily<SfarmOptions, Settings>({
  name: 'sfarm',
  rules: RULES,
  settingRules: { orderSeed: wholeNumber(0, 2 ** 32) },
  defaults,
  check: checkAgreement,
  tiered: true,
  adjustable: ['orders', 'orderList'],
  fileVersion: ({ orderList, customModes }) => (orderList || customModes ? 2 : 1),
  readsPixels: isUnet,
  settle: (_options, _schema, seed) => ({ orderSeed: new Random(seed, 0).integer(2 ** 32) }),
  objective: (blueprint) => (isUnet(blueprint.settings) ? imageObjective(blueprint) : maskedObjective(blueprint, mlp)),
  model: (trained) => (isUnet(trained.settings) ? imageModel(trained) : tableModel(trained)),
});
