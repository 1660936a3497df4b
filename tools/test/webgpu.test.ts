// Every family on WebGPU, where the back end refuses any graph that would fall back to the CPU. They share a file
// because they share their shaders, and a software GPU takes up to a second to compile one.
import { beforeAll, describe, expect, test } from 'vitest';
import { conformanceChecks } from '../../packages/core/dist/conformance/index.js';
import { logProb, Random, rowsFrom } from '../../packages/core/dist/index.js';
import { range } from '../../packages/core/dist/internal.js';
import { deformer } from '../../packages/deformer/dist/index.js';
import { lbarn } from '../../packages/lbarn/dist/index.js';
import { made } from '../../packages/made/dist/index.js';
import { nade, orderlessNade } from '../../packages/nade/dist/index.js';
import { sfarm } from '../../packages/sfarm/dist/index.js';
import { openBackend } from '../../packages/tensor/dist/index.js';

// Set by tools/vitest.config.mjs.
const { OADE_TEST_WEBGPU } = process.env;
const HALF_AN_HOUR = 1_800_000;

const CPU = { backend: 'cpu', threads: 1 };
const WEBGPU = { backend: 'webgpu', threads: 1, onWarning() {} };

const category = (name, levels) => ({ type: 'category', name, levels });
const number = (name, max, step) => ({ type: 'number', name, min: 0, max, step });
const TABLE = { variables: [category('a', 2), number('b', 7, 1), category('c', 3), number('d', 3, 0)] };
const image = (pixel) => ({
  image: { width: 2, height: 2, channels: 1 },
  variables: range(4).map((j) => pixel(`p${j}`)),
});
const BITS = image((name) => category(name, 2));
const GREYS = image((name) => number(name, 255, 1));

function skewedRows({ variables }, count) {
  const random = new Random(0);
  const cell = ({ levels, max = levels - 1, step = 1 }, share) => (step ? Math.round(max * share) : max * share);
  return rowsFrom(range(count).map(() => variables.map((variable) => cell(variable, random.uniform() ** 2))));
}

describe.runIf(OADE_TEST_WEBGPU)('on webgpu', () => {
  beforeAll(async () => expect((await openBackend(WEBGPU)).name).toBe('webgpu'));

  // A large ε keeps Adam from making a full step out of a gradient that is only rounding.
  const brief = { hidden: 8, batch: 8, components: 2, learningRate: 0.05, epsilon: 0.01, warmup: 0, clipNorm: 1 };
  const dropping = { ...brief, dropout: 0.1, orders: 1, depth: 1 };
  const attending = { ...dropping, attentionHeads: 1, feedForward: 8, embedding: 4 };

  test.each([
    ['nade', nade, TABLE, brief],
    ['orderless-nade', orderlessNade, TABLE, { ...dropping, members: 2 }],
    ['made', made, TABLE, { ...brief, depth: 2, masks: 2, testMasks: 2, conditioning: true }],
    ['deformer', deformer, TABLE, attending],
    ['deformer, on images,', deformer, BITS, { ...attending, hidden: 16 }],
    ['sfarm', sfarm, TABLE, dropping],
    ['sfarm, on images,', sfarm, GREYS, { ...dropping, hidden: 4, levels: 2 }],
  ])('%s takes the same steps and gives the same answers as on cpu', async (_, family, schema, options) => {
    const rows = skewedRows(schema, 40);
    const questions = skewedRows(schema, 4);
    questions.values[1] = Number.NaN;
    async function answersAfter(steps, context) {
      const { model } = await family.fit(schema, rows, { ...options, steps, holdout: 0 }, { ...context, seed: 1 });
      return (await logProb(model, questions, { particles: 8 })).values;
    }
    const furthest = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
    const wanted = await answersAfter(3, CPU);
    expect(furthest(await answersAfter(3, WEBGPU), wanted)).toBeLessThan(1e-3);
    expect(furthest(await answersAfter(2, CPU), wanted)).toBeGreaterThan(1e-2);
  });

  // The smallest runs that still learn the suite's distributions. DEformer's large batch is the cheaper one:
  // onnxruntime gives each sum a whole workgroup, unless there are more than 1,024 of them.
  const plain = { learningRate: 0.03, warmup: 10, holdout: 0, averageOver: 0, weightDecay: 0, clipNorm: 0 };
  const small = { ...plain, checkEvery: 1000, components: 2, atoms: 2, hidden: 16, batch: 64 };
  const anyOrder = { ...small, depth: 1, dropout: 0, orders: 1 };
  const attention = { feedForward: 16, attentionHeads: 2, embedding: 8 };
  const everything = { numbers: true, blanks: true };

  function conformance(name, family, options, further) {
    describe(`${name} conforms:`, () => {
      const checks = conformanceChecks(family, { options, context: WEBGPU, ...further });
      for (const check of checks) test(check.name, check.run, HALF_AN_HOUR);
    });
  }

  conformance('lbarn', lbarn, { scorer: 'graph', rounds: 4, leaves: 4, shrinkage: 0.7, bins: 4 }, everything);

  // The rest take minutes. docs/backends.md gives the command.
  if (OADE_TEST_WEBGPU !== 'all') return;
  conformance('nade', nade, { ...small, hidden: 12, steps: 60 }, { numbers: true });
  conformance('made', made, { ...small, dropout: 0, learningRate: 0.05, steps: 100 }, { numbers: true });
  conformance(
    'orderless-nade',
    orderlessNade,
    { ...anyOrder, members: 1, orders: 2, batch: 256, steps: 120 },
    everything,
  );
  conformance(
    'sfarm',
    sfarm,
    { ...anyOrder, hidden: 24, depth: 2, batch: 96, learningRate: 0.02, steps: 400 },
    everything,
  );
  // As on wasm, without the checks of blanks and numbers: each is another fit, of a minute and a half here.
  conformance('deformer', deformer, { ...anyOrder, ...attention, batch: 260, learningRate: 0.02, steps: 120 });
});
