import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { independent } from '@oade/eval';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPERIMENTS } from '../dist/experiments/index.js';
import { cellsOf, keyOf } from '../dist/likelihood/experiment.js';
import { likelihoodTable, resultOf } from '../dist/likelihood/results.js';
import { runExperiment } from '../dist/likelihood/run.js';
import { PIECE_ROWS, score } from '../dist/likelihood/score.js';
import { bars, drawRows, markovBits } from '../dist/likelihood/synthetic.js';
import { costOf } from '../dist/machine.js';
import { PEER_SUITES } from '../dist/peers/suites/index.js';
import { trialKey } from '../dist/peers/trial.js';
import { sideBySide } from '../dist/studies/lbarn/irrelevant.js';
import { openWorkspace } from '../dist/workspace.js';
import { COIN, EXPERIMENT, openRunner, temporaryFolder } from './helpers.js';

async function run(folder, experiment = EXPERIMENT, options = {}) {
  const runner = openRunner(folder, options);
  await runExperiment(experiment, runner);
  const result = await resultOf(experiment, runner.store);
  return { ...result, fits: runner.fits, row: likelihoodTable([result]).rows[0] };
}

// Smoothing by 15 gives p(1) = 24 / 40.
const TEST_NLL = -0.9 * Math.log(0.6) - 0.1 * Math.log(0.4);

describe('choosing settings', () => {
  test('the validation rows choose, though the test rows favour another point', async () => {
    const { choices, cells } = await run(temporaryFolder());
    expect(choices[0].point).toBe(1);
    expect(choices[0].test.nll).toBeCloseTo(TEST_NLL, 6);
    expect(cells[0].map((cell) => Object.keys(cell.test).length)).toEqual([0, 1, 0]);
  });

  test('a loser with a better test score, from another experiment, still loses', async () => {
    const folder = temporaryFolder();
    const alone = await run(folder, { ...EXPERIMENT, options: { smoothing: 0.01 }, grid: [] });
    expect(alone.choices[0].test.nll).toBeLessThan(TEST_NLL);
    const { choices, fits } = await run(folder);
    expect(choices[0].point).toBe(1);
    expect(fits).toEqual(EXPERIMENT.grid.slice(1));
  });

  test('each fold chooses for itself, and the standard error is over folds', async () => {
    const load = async (_, fold) => (fold === 0 ? COIN : { ...COIN, valid: COIN.test });
    const { choices, row } = await run(temporaryFolder(), { ...EXPERIMENT, folds: 2 }, { load });
    expect(choices.map(({ point }) => point)).toEqual([1, 0]);
    // The folds score 0.551 and 0.325.
    expect(row[3]).toBe('0.44 ± 0.11');
  });

  test('limits on rows are kept apart in a shared cell, and a limit on test rows is shown', async () => {
    const folder = temporaryFolder();
    await run(folder);
    const { cells, fits, row } = await run(folder, { ...EXPERIMENT, validRows: 10, testRows: 30 });
    expect(fits).toEqual([]);
    expect(Object.values(cells[0][0].valid).map(({ rows }) => rows)).toEqual([10, 20]);
    expect(row[3]).toContain('(30 of 40 rows)');
  });
});

describe('resuming', () => {
  test('a stopped run fits only what is left, and scores an earlier winner from its model file', async () => {
    const folder = temporaryFolder();
    await expect(run(folder, EXPERIMENT, { stopAfter: 2 })).rejects.toThrow('Stopped');
    const stopped = await resultOf(EXPERIMENT, openRunner(folder).store);
    expect(likelihoodTable([stopped]).rows[0][3]).toBe('unfinished: 2 of 3 fits');
    const { fits, choices } = await run(folder);
    expect(fits).toEqual([{ smoothing: 1 }]);
    expect(choices[0].test.nll).toBeCloseTo(TEST_NLL, 6);
  });

  test('a winner whose model file is damaged is fitted again', async () => {
    const folder = temporaryFolder();
    await expect(run(folder, EXPERIMENT, { stopAfter: 2 })).rejects.toThrow('Stopped');
    for (const name of readdirSync(join(folder, 'models'))) writeFileSync(join(folder, 'models', name), 'PK');
    const { fits, choices } = await run(folder);
    expect(fits).toEqual([{ smoothing: 1 }, { smoothing: 15 }]);
    expect(choices[0].test.nll).toBeCloseTo(TEST_NLL, 6);
  });

  test('a stopped score goes on from its checkpoint, and comes to the same figure', async () => {
    const checkpoint = join(temporaryFolder(), 'scores');
    const { model } = await independent.fit(COIN.schema, COIN.train, { smoothing: 15 });
    const rows = rowsFrom(range(3000).map((i) => [Number(i < 2700)]));
    let asked = 0;
    const counting = (most) => ({
      ...model,
      logProbs(batch, order) {
        if (asked >= most) throw new Error('Stopped');
        asked += batch.count;
        return model.logProbs(batch, order);
      },
    });
    const scoring = { checkpoint, log() {} };
    await expect(score(counting(2 * PIECE_ROWS), rows, scoring)).rejects.toThrow('Stopped');
    const { nll, standardError } = await score(counting(Infinity), rows, scoring);
    expect(asked).toBe(3000);
    expect(nll).toBeCloseTo(TEST_NLL, 6);
    expect(standardError).toBeCloseTo(Math.log(0.6 / 0.4) * Math.sqrt((0.9 * 0.1) / 2999), 6);
    expect(existsSync(checkpoint)).toBe(false);
  });

  test('checkpoints change no score, and none is left', async () => {
    const runner = { ...openRunner(temporaryFolder()), checkpoint: true };
    await runExperiment(EXPERIMENT, runner);
    expect((await resultOf(EXPERIMENT, runner.store)).choices[0].test.nll).toBeCloseTo(TEST_NLL, 6);
    expect(readdirSync(runner.store.modelFolder).filter((name) => !name.endsWith('.oade'))).toEqual([]);
  });

  test.each([
    [true, '100 s (resumed)'],
    [false, expect.not.stringContaining('resumed')],
  ])('a fit is marked only if it went on from a checkpoint: %s', async (stopped, time) => {
    const experiment = { ...EXPERIMENT, grid: [] };
    async function fit(schema, rows, options, context) {
      if (stopped && !context.checkpoint.state) {
        context.checkpoint.set({ data: {}, arrays: {} });
        await context.checkpoint.save();
        throw new Error('Stopped');
      }
      const { model, training } = await independent.fit(schema, rows, options, {});
      return { model, training: { ...training, history: [{ step: 1, loss: 1, seconds: 100 }] } };
    }
    const runner = { ...openRunner(temporaryFolder()), families: [{ ...independent, fit }], checkpoint: true };
    if (stopped) await expect(runExperiment(experiment, runner)).rejects.toThrow('Stopped');
    await runExperiment(experiment, runner);
    const { rows, notes } = likelihoodTable([await resultOf(experiment, runner.store)]);
    expect(rows[0].at(-1)).toEqual(time);
    expect(notes.some((note) => note.includes('(resumed)'))).toBe(stopped);
  });

  test('a finished run needs neither data nor models', async () => {
    const folder = temporaryFolder();
    const first = await run(folder);
    rmSync(join(folder, 'models'), { recursive: true });
    const again = await run(folder, EXPERIMENT, { load: () => Promise.reject(new Error('No data')) });
    expect(again.cells).toEqual(first.cells);
  });

  test('a fresh run fits each cell once more, even one that two experiments share', async () => {
    const folder = temporaryFolder();
    await run(folder);
    const runner = openRunner(folder, { fresh: true });
    await runExperiment(EXPERIMENT, runner);
    await runExperiment({ ...EXPERIMENT, grid: EXPERIMENT.grid.slice(0, 1) }, runner);
    expect(runner.fits).toEqual(EXPERIMENT.grid);
  });

  test('two runs at once, with cells in common, both finish', async () => {
    const folder = temporaryFolder();
    const experiments = [EXPERIMENT, { ...EXPERIMENT, grid: EXPERIMENT.grid.slice(0, 1) }];
    await Promise.all(experiments.map((experiment) => run(folder, experiment)));
    const results = await Promise.all(experiments.map((each) => resultOf(each, openRunner(folder).store)));
    expect(results.map(({ choices }) => choices?.[0].point)).toEqual([1, 0]);
  });

  test('a key depends on every part of a cell, and not on the order of its options', () => {
    const cells = fc.record({
      family: fc.string(),
      dataset: fc.string(),
      fold: fc.nat(9),
      seed: fc.nat(),
      options: fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), fc.integer()),
    });
    const property = fc.property(cells, (cell) => {
      const reversed = Object.fromEntries(Object.entries(cell.options).reverse());
      expect(keyOf({ ...cell, options: reversed })).toBe(keyOf(cell));
      for (const name of ['family', 'dataset', 'fold', 'seed']) {
        expect(keyOf({ ...cell, [name]: cell[name] + 1 })).not.toBe(keyOf(cell));
      }
      expect(keyOf({ ...cell, options: { ...cell.options, another: 1 } })).not.toBe(keyOf(cell));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('tables', () => {
  test('a row gives the recipe, the NLL, the gap to the paper and the settings', async () => {
    const { row } = await run(temporaryFolder(), { ...EXPERIMENT, recipe: 'paper', published: 0.5 });
    expect(row.slice(2, 7)).toEqual([
      "the paper's",
      '0.55 ± 0.02',
      '0.50',
      '+0.05 (+10.3%)',
      'smoothing=15 (best of 3)',
    ]);
  });

  test('a cell records the defaults that its fit took', async () => {
    const { choices } = await run(temporaryFolder(), { ...EXPERIMENT, grid: [] });
    expect(choices[0].cell).toMatchObject({ options: {}, settings: { smoothing: expect.any(Number) } });
  });

  test('an experiment with no cells is shown as not run', async () => {
    const result = await resultOf({ ...EXPERIMENT, published: 0.5 }, openRunner(temporaryFolder()).store);
    expect(likelihoodTable([result]).rows).toEqual([['coin', 'Coin', '', 'not run', '0.50', '', '', '']]);
  });

  test.each([
    [19.5, '10 s'],
    [22, '≤ 10 s (shared)'],
  ])('with the cores busy for %d s, a fit that used 19 s of them is shown as %s', async (busy, shown) => {
    const { choices, ...result } = await run(temporaryFolder());
    const timed = { ...choices[0], cell: { ...choices[0].cell, cost: costOf(10, 19, busy) } };
    expect(likelihoodTable([{ ...result, choices: [timed] }]).rows[0].at(-1)).toBe(shown);
  });
});

test('a winner among the stored results is the only fit of its grid that saw the test rows', async () => {
  const { storeOf } = openWorkspace({});
  for (const experiment of EXPERIMENTS.filter(({ suite }) => suite !== 'quick')) {
    const { cells, choices } = await resultOf(experiment, storeOf(experiment.suite));
    const tested = cells.flat().filter((cell) => Object.keys(cell?.test ?? {}).length > 0);
    if (choices) expect(tested).toEqual(choices.map(({ cell }) => cell));
  }
});

test('every stored result belongs to a present experiment or trial', () => {
  const { folder } = openWorkspace({}).storeOf('step');
  const wanted = new Set([
    ...EXPERIMENTS.flatMap((each) =>
      cellsOf(each)
        .flat()
        .map((cell) => join(each.suite, `${keyOf(cell)}.json`)),
    ),
    ...PEER_SUITES.flatMap(({ name, trials }) => trials.map((trial) => join(name, `${trialKey(trial)}.json`))),
  ]);
  const stored = readdirSync(dirname(folder), { recursive: true }).filter((path) => /^[^.].*\.json$/.test(path));
  expect(stored.length).toBeGreaterThan(0);
  expect(stored.filter((path) => !wanted.has(path))).toEqual([]);
});

test('copies side by side hold the same rows, each in an order of its own', () => {
  const { values } = sideBySide(rowsFrom(range(20).map((row) => [row, -row])), 3);
  const copies = range(3).map((copy) => range(20).map((row) => values[6 * row + 2 * copy]));
  expect(copies[0]).toEqual(range(20));
  expect(new Set(copies.map(String)).size).toBe(3);
  for (const copy of copies) expect(copy.toSorted((a, b) => a - b)).toEqual(range(20));
  expect(range(60).every((pair) => values[2 * pair] === -values[2 * pair + 1])).toBe(true);
});

describe('synthetic data', () => {
  test.each([
    ['bars', bars(2, 0.5)],
    ['bars, unevenly', bars(3, 0.4)],
    ['a chain of bits', markovBits(4)],
  ])('the entropy of %s is that of the counted rows', (_, source) => {
    const { count, width, values } = drawRows(source, 50_000, 1);
    const counts = new Map();
    for (const i of range(count)) {
      const row = values.subarray(i * width, (i + 1) * width).join('');
      counts.set(row, (counts.get(row) ?? 0) + 1);
    }
    const counted = [...counts.values()].reduce((total, n) => total - (n / count) * Math.log(n / count), 0);
    expect(Math.abs(counted - source.entropy)).toBeLessThan(0.015);
  });
});
