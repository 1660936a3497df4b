import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { binarySchema, rowsFrom } from '../dist/index.js';
import { fitInJobs } from '../dist/jobs/index.js';
import { chainFamily } from './reference.js';

const rows = rowsFrom([[0], [1]]);

afterEach(() => vi.restoreAllMocks());

/** Fits by a clock that only the members move: each takes its budget, and `setup` seconds more. */
async function fitBy(setup, control) {
  const [budgets, told] = [[], []];
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now);
  async function fit(schema, own, options, ofMember) {
    budgets.push(ofMember.seconds);
    now += ofMember.seconds + setup;
    const training = { steps: 1, stopped: 'finished', recoveries: 0, history: [] };
    return { ...(await chainFamily.fit(schema, own, options, ofMember)), training, heldOut: [] };
  }
  const context = { ...control, onFewerMembers: (...counts) => told.push(counts) };
  const { model, training } = await fitInJobs({ ...chainFamily, fit }, binarySchema(1), rows, {}, context);
  return { members: model.members.length, stopped: training.stopped, budgets, told, now };
}

test('an ensemble starts no more members once its time is spent, and says so', async () => {
  expect(await fitBy(0.25, { ensemble: 100, seconds: 2 })).toEqual({
    members: 3,
    stopped: 'time',
    budgets: [0.5, 0.5, 0.5],
    told: [[3, 100]],
    now: 2.25,
  });
});

test('an ample budget fits every member, and the least one fits one', async () => {
  expect(await fitBy(0.25, { ensemble: 8, seconds: 64 })).toMatchObject({ members: 8, stopped: 'finished', told: [] });
  expect(await fitBy(5, { ensemble: 8, seconds: 0.1 })).toMatchObject({ members: 1, budgets: [0.1] });
});

test('a checkpoint remembers that the time was spent', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oade-'));
  const control = { ensemble: 100, seconds: 2, checkpoint: join(folder, 'checkpoint') };
  expect((await fitBy(0.25, control)).members).toBe(3);
  expect(await fitBy(0.25, control)).toMatchObject({ members: 3, stopped: 'time', budgets: [] });
  rmSync(folder, { recursive: true });
});
