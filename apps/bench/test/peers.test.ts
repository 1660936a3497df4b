import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test, vi } from 'vitest';
import { ownSeconds } from '../dist/cpu-time.js';
import { timeRounds } from '../dist/peers/jobs/job.js';
import { largeCsv } from '../dist/peers/large-csv.js';
import { jobScript, runOade } from '../dist/peers/processes.js';
import { peerTable, runTrial } from '../dist/peers/trial.js';
import { alternate, startContestant } from '../dist/peers/turns.js';
import { openRunner, temporaryFolder } from './helpers.js';

test('a trial is measured once, and again when its sizes change', async () => {
  const folder = temporaryFolder();
  const run = vi.fn(async () => ({ figures: { value: 7 } }));
  const [small, large] = [1, 2].map((size) => ({
    name: `${size}`,
    spec: { size },
    run,
    columns: (c) => [`${c.figures.value}`],
  }));
  const suite = { name: 'toy', head: ['Name', 'Value'], trials: [small, large] };
  for (const trial of [small, small]) await runTrial(trial, openRunner(folder).store, { threads: 1 });
  expect(run).toHaveBeenCalledTimes(1);
  expect((await peerTable(suite, openRunner(folder).store)).rows).toEqual([
    ['1', '7'],
    ['2', 'not run'],
  ]);
});

test("the peers' trial runs once for all that share it, even in a fresh run", async () => {
  const folder = temporaryFolder();
  const run = vi.fn(async () => ({ figures: {} }));
  const peers = { name: 'peers', spec: {}, run };
  for (const effort of ['fast', 'best']) {
    const trial = { name: effort, spec: { effort }, peers: [peers], run: async () => ({ figures: {} }) };
    await runTrial(trial, openRunner(folder, { fresh: true }).store, { threads: 1 });
  }
  expect(run).toHaveBeenCalledTimes(1);
});

test('rounds are timed by the step, without the first, whatever the steps in a call', async () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const { seconds } = await timeRounds({ steps: 10, rounds: 2 }, async ({ signal, onProgress }) => {
    for (let step = 4; !signal.aborted; step += 4) {
      clock += step === 4 ? 9000 : 2000;
      onProgress({ step, loss: 1 });
    }
  });
  now.mockRestore();
  expect(seconds).toEqual([0.5, 0.5]);
});

test('contestants take their rounds in turn, and each gets its median', async () => {
  const turns = [];
  const contestant = (name, times) => ({ round: async () => turns.push(name) && times.shift() });
  expect(await alternate([contestant('a', [9, 1, 2]), contestant('b', [5, 7, 6])], 3)).toEqual([2, 6]);
  expect(turns.join('')).toBe('ababab');
});

test('a contestant runs a round when it is asked, and one that fails says why', async () => {
  const start = (job) => startContestant(process.execPath, [jobScript('step'), JSON.stringify(job)]);
  const contestant = await start({ widths: [2, 3, 2], batch: 4, steps: 8, threads: 1 });
  expect(await contestant.round()).toBeGreaterThan(0);
  await contestant.end();
  await expect(start({ threads: 0 })).rejects.toThrow('The number of threads');
});

test.runIf(process.platform === 'linux')("a grandchild's CPU time is the benchmark's own, unreported", () => {
  const before = ownSeconds();
  const burn = 'while (process.cpuUsage().user < 3e5);';
  spawnSync('sh', ['-c', '"$0" -e "$1"; true', process.execPath, burn]);
  expect(ownSeconds() - before).toBeGreaterThan(0.27);
});

test.runIf(process.platform === 'linux')('so is that of a grandchild that outlives its parent', async () => {
  const before = ownSeconds();
  const burn = "while (process.cpuUsage().user < 3e5); console.log('burnt'); process.stdin.resume();";
  const parent = spawn('sh', ['-c', '"$0" -e "$1"; true', process.execPath, burn]);
  await once(parent.stdout, 'data');
  ownSeconds();
  // This closes the pipe that the grandchild waits on, so it ends too.
  parent.kill('SIGKILL');
  await once(parent, 'close');
  expect(ownSeconds() - before).toBeGreaterThan(0.27);
});

test('a generated table has the rows, columns and categories asked for', async () => {
  const rows = parse(readFileSync(await largeCsv(temporaryFolder(), { rows: 1001, columns: 200, categories: 300 })));
  expect([rows.length - 1, rows[0].length, new Set(rows.slice(1).map(([code]) => code)).size]).toEqual([
    1001, 200, 300,
  ]);
});

test("a child's peak memory is its own, not its parent's", async () => {
  const ballast = Buffer.alloc(300e6, 1);
  const { peakBytes } = await runOade(['fit', '--help'], 1);
  expect(peakBytes).toBeGreaterThan(10e6);
  expect(peakBytes).toBeLessThan(ballast.length);
});
