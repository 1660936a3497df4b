import tasks from '@oade/auto/tasks';
import { localExecutor } from '@oade/core/jobs';
import { expect, test } from 'vitest';
import { FAMILIES } from '../dist/likelihood/families.js';
import { likelihoodTable, resultOf } from '../dist/likelihood/results.js';
import { runExperiment } from '../dist/likelihood/run.js';
import { estimateSeconds } from '../dist/studies/cluster/estimate.js';
import { COIN, EXPERIMENT, openRunner, temporaryFolder } from './helpers.js';

test('with an executor, cells run at once and only once, score the same, and are marked', async () => {
  const experiments = [EXPERIMENT, { ...EXPERIMENT, label: 'Alone', options: EXPERIMENT.grid[1], grid: [] }];
  let [waiting, release] = [0, undefined];
  const allSent = new Promise((resolve) => {
    release = resolve;
  });
  // No job runs until every point of the grid has been sent.
  async function run(work) {
    if (++waiting === EXPERIMENT.grid.length) release();
    await allSent;
    return localExecutor().run(work);
  }
  const [here, away] = [openRunner(temporaryFolder()), { ...openRunner(temporaryFolder()), executor: { run } }];
  await runExperiment(EXPERIMENT, here);
  await Promise.all(experiments.map((experiment) => runExperiment(experiment, away)));
  expect(away.fits.length).toBe(EXPERIMENT.grid.length);

  const results = await Promise.all([here, away].map(({ store }) => resultOf(EXPERIMENT, store)));
  const [[local], [sent]] = results.map(({ choices }) => choices);
  expect([sent.cell.model, { ...sent.test, cost: 0 }]).toEqual([local.cell.model, { ...local.test, cost: 0 }]);
  expect([local.cell, sent.cell, sent.test].map(({ cost }) => cost.cluster)).toEqual([undefined, true, true]);
  const { rows, notes } = likelihoodTable([results[1]]);
  expect([rows[0].at(-1), notes]).toEqual([
    expect.stringMatching(/\(cluster\)$/),
    [expect.stringContaining('on workers')],
  ]);
});

test('a worker knows every family that the benchmarks fit', async () => {
  const task = tasks({ threads: 1 }).find(({ name }) => name === 'fit');
  const run = await task.open({ data: COIN.schema, arrays: { rows: COIN.train.values } });
  // The family itself is the one to refuse an aborted fit.
  const signal = AbortSignal.abort(new Error('Found.'));
  for (const { name } of FAMILIES) {
    await expect(run({ data: { family: name, seed: 0 }, arrays: {} }, { signal })).rejects.toThrow('Found.');
  }
});

test('the estimate is bounded by the longest job, and grows with the copies sent', () => {
  const measured = { client: 1, transfer: 2, work: 600, longest: 10, sent: 12.5e6, returned: 62.5e6 };
  expect(estimateSeconds(measured, 10)).toBeCloseTo(3 + 60 + 1.1 + 1);
  expect(estimateSeconds(measured, 100)).toBeCloseTo(3 + 10 + 10.1 + 1);
});
