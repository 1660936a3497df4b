import { expect, it } from 'vitest';
import { fit } from '../dist/index.js';
import tasks from '../dist/tasks.js';
import { QUICK, shop } from './shop.js';

/** Runs a worker's own tasks, which it finds by name, on copies. */
function workerHere() {
  const names = [];
  async function run({ task, shared, jobs, onResult }) {
    names.push(task.name);
    const own = tasks({ threads: 1 }).find(({ name }) => name === task.name);
    const runJob = await own.open(structuredClone(shared));
    for (const [k, job] of jobs.entries()) onResult(k, structuredClone(await runJob(structuredClone(job))));
  }
  return { run, names };
}

it('gives the same model and answers with an executor as without', async () => {
  const [executor, settings] = [workerHere(), { ...QUICK, options: { ...QUICK.options, steps: 20 } }];
  const [here, away] = [await fit(shop(100), settings), await fit(shop(100), { ...settings, executor })];
  expect(away.summary).toEqual(here.summary);
  const rows = shop(6, 2).map((row, k) => (k % 2 ? { ...row, price: null } : row));
  const plain = ({ table, ...rest }) => ({ ...rest, rows: table?.toObjects() });
  for (const ask of [
    (model, options) => model.impute(rows, options),
    (model, options) => model.impute(rows, { ...options, intervals: true }),
    (model, options) => model.impute(rows, { ...options, draws: 1 }),
    (model, options) => model.logProb(rows, { ...options, given: ['drink'] }),
    (model, options) => model.outlierScores(rows, options),
  ]) {
    expect(plain(await ask(away, { seed: 4, executor }))).toEqual(plain(await ask(here, { seed: 4 })));
  }
  expect(executor.names).toEqual(['fit', ...Array(5).fill('query')]);
});

it("hands LBARN the executor, and the caller's threads", async () => {
  const [executor, settings] = [workerHere(), { family: 'lbarn', options: { rounds: 2 }, evaluate: false }];
  await fit(shop(100), { ...settings, executor });
  expect(new Set(executor.names)).toEqual(new Set(['lbarn']));
  // An open back end takes no notice of the threads, so it is LBARN that refuses them.
  await expect(fit(shop(100), { ...settings, backend: { name: 'cpu' }, threads: 0 })).rejects.toThrow('threads');
});
