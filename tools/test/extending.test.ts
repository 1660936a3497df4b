import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { fit as fitTable, load } from '../../packages/auto/dist/index.js';
import { loadPlugins } from '../../packages/auto/dist/plugins.js';
import { openOnnx } from '../../packages/auto/test/plain-onnx.js';
import { shop } from '../../packages/auto/test/shop.js';
import { conformanceChecks } from '../../packages/core/dist/conformance/index.js';
import { binarySchema, decodeModel, encodeModel, logProb, Random, rowsFrom } from '../../packages/core/dist/index.js';
import { leavesOf, range } from '../../packages/core/dist/internal.js';
import { readArchive } from '../../packages/core/dist/model-file/archive.js';
import { deformer } from '../../packages/deformer/dist/index.js';
import { lbarn } from '../../packages/lbarn/dist/index.js';
import { made } from '../../packages/made/dist/index.js';
import { orderlessNade } from '../../packages/nade/dist/index.js';
import { variantOf } from '../../packages/neural/dist/index.js';
import { sfarm } from '../../packages/sfarm/dist/index.js';
import { examplesIn, penguinsCsv } from '../release/examples.mjs';
import { PUBLISHED, ROOT } from '../release/packages.mjs';
import { run } from '../release/run.mjs';

// A user's project, with the manual's two modules in it.
const folder = mkdtempSync(join(tmpdir(), 'oade-'));
afterAll(() => rmSync(folder, { recursive: true }));
const write = (name, text) => writeFileSync(join(folder, name), text);
const [FAMILY, VARIANT] = examplesIn('docs/extending.md');
mkdirSync(join(folder, 'node_modules/@oade'), { recursive: true });
for (const { folder: target, name } of PUBLISHED) symlinkSync(target, join(folder, 'node_modules', name));
write('package.json', '{ "type": "module" }');
for (const [name, code] of Object.entries({ gated: FAMILY, counts: VARIANT })) {
  write(`${name}.js`, ts.transpile(code, { module: 'esnext', target: 'es2023' }));
}
write('penguins.csv', penguinsCsv());
const [gated, counts] = await loadPlugins(['gated.js', './counts.js'], folder);

const node = (script, line) => run([process.execPath, join(ROOT, script), ...line.split(' ')], { cwd: folder });
const oade = (line) => node('apps/cli/bin/oade.js', `${line} --threads 1`);
const manifestOf = (bytes) => JSON.parse(Buffer.from(readArchive(bytes).manifest));
const closeTo = (values, digits = 3) => [...values].map((value) => expect.closeTo(value, digits));
const context = { threads: 1 };

describe("the manual's family", () => {
  test('takes at most 60 lines, on public imports', () => {
    expect(FAMILY.trimEnd().split('\n').length).toBeLessThanOrEqual(60);
    expect(FAMILY).not.toMatch(/internal|from '\./);
  });

  for (const { name, run } of conformanceChecks(gated, { context, blanks: true, numbers: true })) test(name, run);

  test('is fitted, saved, loaded and exported by the library', async () => {
    const model = await fitTable(shop(300), { ...context, family: gated, options: { steps: 400 }, findRules: false });
    const asked = [{ drink: 'cocoa', price: null, large: true, shop: 'Harbour' }];
    expect(Math.abs((await model.impute(asked)).table.toObjects()[0].price - 50)).toBeLessThan(3);
    await model.save(join(folder, 'shop.oade'));
    await expect(load(join(folder, 'shop.oade'))).rejects.toThrow(/family "gated" is not one of.*\n.*`families`/);
    const loaded = await load(join(folder, 'shop.oade'), { ...context, families: [gated] });
    const rows = [...shop(5, 2), ...asked];
    const { values } = await model.logProb(rows);
    expect((await loaded.logProb(rows)).values).toEqual(values);
    expect([...(await (await openOnnx(await loaded.toOnnx({ fill: true }))).score(rows))]).toEqual(closeTo(values));
  });

  test('is fitted, asked and exported by the command, and its file names no code', async () => {
    await oade('fit penguins.csv -o p.oade --plugin gated.js --family gated --set steps=50 --ensemble 2');
    expect(JSON.stringify(manifestOf(readFileSync(join(folder, 'p.oade'))))).not.toMatch(/gated\.js|plugin/);
    await expect(oade('impute penguins.csv -m p.oade')).rejects.toThrow(/family "gated" is not one of.*\n.*--plugin/);
    const { stdout } = await oade('impute penguins.csv -m p.oade --plugin gated.js');
    expect(stdout.split('\n')[1]).toMatch(/,\d{4},MALE$/);
    await oade('export p.oade -o p.onnx --plugin gated.js');
    expect((await openOnnx(readFileSync(join(folder, 'p.onnx')))).metadata.family).toBe('gated');
  });

  test("is benchmarked beside the others, and kept out of the project's results", async () => {
    const { stdout } = await node(
      'apps/bench/dist/main.js',
      '--plugin gated.js --only gated/bars --results results --threads 1',
    );
    expect(stdout).toMatch(/\| bars +\| gated +\| \d+\.\d\d ± /);
    expect(readdirSync(join(folder, 'results/.cache/plugins'))).toEqual([expect.stringMatching(/^bars\.gated\./)]);
  });
});

describe('plugins', () => {
  test('may be packages, with only an import entry', async () => {
    mkdirSync(join(folder, 'node_modules/mine'));
    write(
      'node_modules/mine/package.json',
      '{ "name": "mine", "type": "module", "exports": { "import": "./main.js" } }',
    );
    write(
      'node_modules/mine/main.js',
      `import { gated } from '${pathToFileURL(join(folder, 'gated.js'))}'; export default [gated];`,
    );
    expect(await loadPlugins(['mine', 'gated.js'], folder)).toEqual([gated]);
  });

  test.each([
    ['absent.js', undefined, /Cannot find the plugin absent.js/],
    ['absent', undefined, /Cannot find the plugin absent/],
    ['data:text/javascript,1', undefined, /Cannot find the plugin/],
    ['none.js', 'export const x = 1;', /none.js exports no family/],
    ['broken.js', 'throw new Error("no licence");', /Cannot load the plugin broken.js: no licence/],
    ['twin.js', 'export default { name: "made", fit() {}, restore() {} };', /"made" is taken/],
  ])('%s is refused', async (name, code, message) => {
    if (code) write(name, code);
    await expect(loadPlugins([name], folder)).rejects.toThrow(message);
  });
});

describe('a variant', () => {
  test("with the manual's head learns geometric counts, and exports them", async () => {
    const random = new Random(1);
    const failures = (q) => Math.floor(Math.log(random.uniform()) / Math.log(q));
    const rows = range(2000).map((k) => ({ kind: k % 2 ? 'hard' : 'easy', tries: failures(k % 2 ? 0.8 : 0.3) }));
    const options = { steps: 300, hidden: 16, members: 1 };
    const model = await fitTable(rows, {
      ...context,
      family: 'counts',
      families: [counts],
      options,
      kinds: { tries: 'number' },
    });
    const asked = [0, 1, 2].map((tries) => ({ kind: 'hard', tries }));
    const [none, one, two] = (await model.logProb(asked, { given: ['kind'] })).values;
    expect(two - one).toBeCloseTo(one - none, 6);
    expect(Math.exp(one - none)).toBeCloseTo(0.8, 1);
    const onnx = await openOnnx(await model.toOnnx({ fill: true }));
    expect([...(await onnx.score(asked))]).toEqual(closeTo((await model.logProb(asked)).values));
    const [, filled] = await onnx.fill(onnx.encodeAll([{ kind: 'hard', tries: null }]));
    expect(filled).toBeCloseTo((await model.predict({ kind: 'hard' }, 'tries')).mean, 3);
  });

  const copies = rowsFrom(range(200).map((k) => [k % 2, k % 2, k % 7 ? 0 : Number.NaN]));

  test('trains on the masks of its own policy', async () => {
    const options = { hidden: 8, steps: 300, learningRate: 0.05, orderList: [[0, 1, 2]] };
    async function copied(masking) {
      const { model } = await variantOf(orderlessNade, { name: 'mine', masking }).fit(
        binarySchema(3),
        copies,
        options,
        context,
      );
      return Math.exp((await logProb(model, rowsFrom([[1, 1, Number.NaN]]), { given: [0] })).values[0]);
    }
    expect(await copied((_row, _random, shown) => shown.set([1, 0, 1]))).toBeGreaterThan(0.9);
    // A network that never sees a cell cannot learn that one copies another.
    expect(await copied(() => {})).toBeLessThan(0.7);
  });

  test('is refused where it would have no effect', async () => {
    const whole = rowsFrom([[0, 1, 1, 0]]);
    const images = { ...binarySchema(4), image: { width: 2, height: 2, channels: 1 } };
    const fitOf = (family, changes) => variantOf(family, { name: 'mine', ...changes }).fit(images, whole, {}, context);
    await expect(fitOf(made, { masking() {} })).rejects.toThrow('takes no masking policy');
    await expect(fitOf(sfarm, { head() {} })).rejects.toThrow('takes no head');
    expect(() => variantOf(lbarn, { name: 'mine' })).toThrow('has no variants');
    expect(() => variantOf(made, { name: 'made' })).toThrow('a name of its own');
  });
});

describe('orders and modes of your own', () => {
  const orderList = [
    [3, 1, 0, 2],
    [0, 2, 3, 1],
  ];
  const rows = rowsFrom(range(16).map((k) => range(4).map((j) => (k >> j) & 1)));
  const images = { ...binarySchema(4), image: { width: 2, height: 2, channels: 1 } };
  const brief = { steps: 5, hidden: 8 };

  test.each([
    [orderlessNade, binarySchema(4)],
    [made, binarySchema(4)],
    [deformer, binarySchema(4)],
    [sfarm, binarySchema(4)],
    [sfarm, images],
  ])('are those that the model reads, and need version 2 of the file: %#', async (family, schema) => {
    const ordersOf = (whole) => leavesOf(whole).flatMap(({ model }) => model.orders.map((order) => [...order]));
    const reopened = async (model) => (await decodeModel(encodeModel(model), [family], context)).model;
    const { model } = await family.fit(schema, rows, { ...brief, orderList }, context);
    expect(ordersOf(await reopened(model))).toEqual(orderList);
    if (model.members) expect(ordersOf(await reopened(model.members[1]))).toEqual([orderList[1]]);
    const { model: usual } = await family.fit(schema, rows, brief, context);
    expect([model, usual].map((each) => manifestOf(encodeModel(each)).version)).toEqual([2, 1]);
    await expect(family.fit(schema, rows, { orderList: [[0, 1, 2, 2]] }, context)).rejects.toThrow('from 0 to 3 once');
  });

  test('a mode is trained on, and answers the masks that hold its first stage', async () => {
    const options = { ...brief, steps: 20, modes: ['random'], customModes: [[0, 3]] };
    const { model } = await sfarm.fit(images, rows, options, context);
    const { weights, ...state } = model.state();
    // Only an answer in the second mode reads the second half of this parameter.
    const data = weights.mode.data.map((value, at) => (at < weights.mode.data.length / 2 ? value : value + 1));
    const changed = await sfarm.restore(
      images,
      { ...state, weights: { ...weights, mode: { ...weights.mode, data } } },
      context,
    );
    const asked = rowsFrom([
      [1, NaN, NaN, 1],
      [1, NaN, 1, NaN],
    ]);
    const [before, after] = await Promise.all([model, changed].map((each) => each.condition(asked).predict([1])));
    expect([0, 1].map((row) => before(row, 1).mean() === after(row, 1).mean())).toEqual([false, true]);
    await expect(sfarm.fit(images, rows, { customModes: [[4]] }, context)).rejects.toThrow('run from 0 to 3');
    await expect(sfarm.fit(binarySchema(4), rows, { customModes: [[1]] }, context)).rejects.toThrow('need images');
  });
});
