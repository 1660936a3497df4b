// Fits each model below that has no stored file yet, and stores it with its answers. A later version must give the same.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitImages } from '../../packages/auto/dist/images/index.js';
import { fit as fitTable } from '../../packages/auto/dist/index.js';
import { answersOf, STORED_MODELS } from '../../packages/auto/test/stored-answers.mjs';
import { binarySchema, Random, rowsFrom } from '../../packages/core/dist/index.js';

const random = new Random(1);

/** A column for each thing that a model file describes: bits, pooled labels, heaps, a long tail, units and dates. */
function order(row) {
  const size = random.integer(3);
  return {
    id: `order-${row}`,
    size: ['small', 'medium', 'large'][size],
    paid: random.uniform() < 0.3 + 0.2 * size,
    town: row % 4 ? `town ${random.integer(3)}` : `village ${row}`,
    weight: (10 + 5 * size + random.normal()).toFixed(1),
    price: `$${Math.exp(size + 1.5 * random.normal()).toFixed(2)}`,
    discount: random.uniform() < 0.6 ? 0 : random.integer(50),
    day: new Date(Date.UTC(2020, size, 1 + random.integer(28))).toISOString().slice(0, 10),
    shop: 'Harbour',
  };
}
const orders = Array.from({ length: 300 }, (_, row) => order(row));
const questions = [...orders.slice(0, 5), { ...orders[5], weight: null, size: null }, { ...orders[6], day: null }];

function pictures(channels, levels) {
  const image = { width: 4, height: 4, channels };
  const length = 16 * channels;
  const draw = () => Array.from({ length }, (_, at) => Math.floor(levels * random.uniform() ** (1 + (at % 4))));
  const [train, valid, test] = [64, 8, 3].map((count) => rowsFrom(Array.from({ length: count }, draw)));
  const bits = binarySchema(length).variables;
  const variables = levels === 2 ? bits : bits.map(({ name }) => ({ type: 'number', name, min: 0, max: 255, step: 1 }));
  return { name: 'pictures', schema: { variables, image }, image, train, valid, test };
}

const NETWORK = { hidden: 8, steps: 150, learningRate: 0.02 };
const ATTENTION = { ...NETWORK, attentionHeads: 1, feedForward: 8, depth: 1, orders: 2 };
const UNET = { ...NETWORK, hidden: 4, levels: 2, depth: 1, components: 2, batch: 8 };

const ofTable = (family, options, more) => async () => [
  await fitTable(orders, { family, options, kinds: { town: 'category' }, ...more }),
  questions,
];
/** The orders with what needs version 2 of the file: states, a tick box, durations and shortened numbers. */
const marked = orders.map((row, k) => ({
  ...row,
  weight: ['-999', '<9'][k % 11] ?? row.weight,
  gift: k % 7 ? null : 'x',
  took: `${10 + (k % 40)}:${10 + (k % 47)}`,
  views: `${1 + (k % 90)}.${k % 10}${k % 9 ? 'K' : 'M'}`,
}));
const ofImages = (family, options, set) => async () => {
  const { width, values } = set.test;
  const asked = [0, 1, 2].map((k) => [...values.subarray(k * width, (k + 1) * width)]);
  return [await fitImages(set, { family, options }), asked];
};

const MODELS = {
  'orderless-nade': ofTable('orderless-nade', { ...NETWORK, members: 2 }),
  'orderless-nade-paper': ofTable('orderless-nade', {
    ...NETWORK,
    preset: 'paper',
    components: 2,
    learningRate: 0.002,
  }),
  nade: ofTable('nade', { ...NETWORK, order: 'random' }),
  made: ofTable('made', { ...NETWORK, masks: 2 }),
  lbarn: ofTable('lbarn', { rounds: 6, leaves: 3, bins: 4, start: 'logistic' }),
  deformer: ofTable('deformer', ATTENTION),
  sfarm: ofTable('sfarm', NETWORK),
  independent: ofTable('independent', {}),
  ensemble: ofTable('made', NETWORK, { ensemble: 2 }),
  'sfarm-colour': ofImages('sfarm', UNET, pictures(3, 256)),
  'sfarm-bits': ofImages('sfarm', UNET, pictures(1, 2)),
  'made-residual': ofTable('made', { ...NETWORK, masks: 2, depth: 2, hidden: 40, residual: true }),
  'made-orders': ofTable('made', {
    ...NETWORK,
    orderList: [
      [6, 5, 4, 3, 2, 1, 0],
      [3, 0, 6, 1, 5, 2, 4],
    ],
  }),
  states: async () => [
    await fitTable(marked, {
      family: 'orderless-nade',
      options: { ...NETWORK, members: 1 },
      kinds: { town: 'category' },
    }),
    [...marked.slice(0, 5), { ...marked[5], weight: null, took: null, views: null }],
  ],
  forest: ofTable('forest', { folds: 2, trees: 1, leaf: 8, rounds: 8, chains: 2 }),
  // A calendar, a cycle, neighbours and a constant.
  async context() {
    const own = new Random(2);
    const days = Array.from({ length: 8 * 70 }, (_, k) => {
      const [shop, day] = [Math.floor(k / 70), k % 70];
      const sales = Math.round(50 + 9 * shop + 8 * Math.sin(day / 9 + shop) + 20 * (day % 7 === 5) + own.normal());
      return {
        shop: `shop ${shop}`,
        day: new Date(Date.UTC(2020, 0, 6 + day)).toISOString().slice(0, 10),
        large: shop % 3 === 0,
        sales,
      };
    });
    const options = { folds: 2, trees: 1, leaf: 16, rounds: 8, chains: 1 };
    return [
      await fitTable(days, { family: 'forest', options, orderBy: 'day', groupBy: 'shop' }),
      days.slice(64, 76).map((row, k) => (k % 4 === 1 ? { ...row, sales: null, large: null } : row)),
    ];
  },
  // Rules, ordinary blanks, and a blend.
  auto: async () => {
    const ruled = orders.slice(0, 60).map(({ size, weight, discount }, k) => {
      const known = { size, weight: k % 9 ? weight : null, discount };
      return { ...known, twice: 2 * discount, box: size === 'small' ? null : 1 + (k % 5) };
    });
    const options = { ...NETWORK, members: 1 };
    const model = await fitTable(ruled, { from: await fitTable(ruled), options, effort: 'fast' });
    return [model, [...ruled.slice(0, 5), { ...ruled[5], twice: null, size: null }]];
  },
  'sfarm-modes': ofImages('sfarm', { ...UNET, customModes: [[0, 5, 10, 15]] }, pictures(1, 2)),
  'deformer-bits': ofImages('deformer', ATTENTION, pictures(1, 2)),
  'made-muon': ofTable('made', { ...NETWORK, optimizer: 'muon', plateau: 2 }),
};

mkdirSync(STORED_MODELS, { recursive: true });
for (const [name, make] of Object.entries(MODELS)) {
  const file = join(STORED_MODELS, `${name}.oade`);
  if (existsSync(file)) continue;
  const [model, asked] = await make();
  const answers = await answersOf(model.toBytes(), asked);
  writeFileSync(join(STORED_MODELS, `${name}.json`), `${JSON.stringify({ asked, answers })}\n`);
  await model.save(file);
  console.log(`Stored ${name}.`);
}
