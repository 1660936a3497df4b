import { describe, expect, test } from 'vitest';
import * as core from '../dist/index.js';
import { range } from '../dist/internal.js';
import { fitInJobs, localExecutor, queryInJobs } from '../dist/jobs/index.js';
import { fitTask, queryTask } from '../dist/jobs/internal.js';
import { _, chainFamily } from './reference.js';

const { binarySchema, InputError, Random, rowsFrom } = core;
const schema = binarySchema(3);

function draw(count, blanks = 0) {
  const random = new Random(count);
  return rowsFrom(range(count).map(() => range(3).map(() => (random.uniform() < blanks ? _ : random.integer(2)))));
}

/** Trains on a seeded half of the rows, and notes each call's control. */
function halvingFamily(controls = []) {
  async function fit(own, rows, options, control) {
    controls.push(control);
    const shuffled = new Random(control.seed).permutation(rows.count);
    const { model } = await chainFamily.fit(own, core.takeRows(rows, shuffled.slice(20)), options, control);
    const { model: other } = await chainFamily.fit(own, rows);
    const heldOut = [model, other].map((each, k) => ({ model: each, indices: shuffled.slice(10 * k, 10 * k + 10) }));
    return { model, heldOut, training: { steps: 5, stopped: 'finished', recoveries: 0, history: [] } };
  }
  return { ...chainFamily, fit };
}

/** Does what a worker does: finds its own task by name, and has only copies. Results come back in reverse. */
function faraway(family) {
  const runtime = { families: [family] };
  const copy = ({ data, arrays }) => ({ data: JSON.parse(JSON.stringify(data)), arrays: structuredClone(arrays) });
  const sizes = [];
  async function run({ task, shared, jobs, onResult }) {
    sizes.push(jobs.length);
    const runJob = await [fitTask(runtime), queryTask(runtime)]
      .find(({ name }) => name === task.name)
      .open(copy(shared));
    for (const k of range(jobs.length).reverse()) onResult(k, copy(await runJob(copy(jobs[k]))));
  }
  return { run, sizes };
}

const plain = ({ model, training, heldOut }) => ({
  state: model.state(),
  training,
  heldOut: heldOut.map((fold) => [fold.model.state(), fold.indices, fold.model === model]),
});

describe('a fit in jobs', () => {
  const rows = draw(40);

  test('equals the direct fit, and the family is told all that the caller said', async () => {
    const [controls, control] = [[], { seed: 7, effort: 'fast', seconds: 60, valid: draw(5) }];
    const family = halvingFamily(controls);
    const sent = await fitInJobs(family, schema, rows, {}, { ...control, executor: faraway(family) });
    expect(controls).toMatchObject([{ ...control, executor: undefined }]);
    expect(plain(sent)).toEqual(plain(await family.fit(schema, rows, {}, control)));
  });

  test('of an ensemble has the direct fit of each seed, in order, wherever it runs', async () => {
    const [controls, fractions, control] = [[], [], { seed: 7, ensemble: 3, seconds: 60 }];
    const family = halvingFamily(controls);
    const onProgress = ({ fraction }) => fractions.push(fraction);
    const here = await fitInJobs(family, schema, rows, {}, { ...control, onProgress });
    const seeds = controls.map(({ seed }) => seed);
    expect([seeds[0], new Set(seeds).size, controls[2].seconds, here.training.steps]).toEqual([7, 3, 20, 15]);
    expect(fractions).toEqual([1 / 3, 2 / 3, 1]);
    for (const [k, seed] of seeds.entries()) {
      expect(here.model.members[k].state()).toEqual((await family.fit(schema, rows, {}, { seed })).model.state());
    }
    expect(plain(await fitInJobs(family, schema, rows, {}, { ...control, executor: faraway(family) }))).toEqual(
      plain(here),
    );
  });

  test('keeps the members that were finished before an abort, and throws if there are none', async () => {
    function abortedAt(member) {
      const [stop, controls] = [new AbortController(), []];
      const family = halvingFamily(controls);
      function fit(...given) {
        if (controls.length === member) stop.abort(new Error('Enough.'));
        return family.fit(...given);
      }
      return fitInJobs({ ...family, fit }, schema, rows, {}, { ensemble: 4, signal: stop.signal });
    }
    const { model, training } = await abortedAt(2);
    expect([model.members.length, training.stopped]).toEqual([2, 'aborted']);
    await expect(abortedAt(0)).rejects.toThrow('Enough.');
  });

  test('refuses a wrong size, and a family that the worker lacks', async () => {
    await expect(fitInJobs(chainFamily, schema, rows, {}, { ensemble: 0 })).rejects.toThrow(InputError);
    const executor = faraway({ ...chainFamily, name: 'other' });
    await expect(fitInJobs(chainFamily, schema, rows, {}, { executor })).rejects.toThrow('no family "chain"');
  });
});

describe('a query in jobs', async () => {
  const { model } = await chainFamily.fit(schema, draw(40));
  const rows = draw(5500, 0.1);
  const direct = { ...core };

  test.each([
    ['complete', { firstRow: 11 }],
    ['impute', {}],
    ['imputeWithIntervals', { coverage: 0.5 }],
    ['logProb', { given: [2] }],
    ['outlierScores', {}],
  ])('equals %s', async (query, own) => {
    const [options, executor, shares] = [{ seed: 5, particles: 2, ...own }, faraway(chainFamily), []];
    const sent = await queryInJobs(query, model, rows, options, {
      executor,
      onProgress: (share) => shares.push(share),
    });
    expect([executor.sizes, shares, sent.approximate]).toEqual([[2], [0.5, 1], true]);
    expect(sent).toEqual(await direct[query](model, rows, options));
  });

  test('runs on this machine too, takes no rows, and stops at an abort', async () => {
    const executor = localExecutor();
    for (const some of [draw(9, 0.3), core.blankRows(0, 3)]) {
      expect(await queryInJobs('impute', model, some, {}, { executor })).toEqual(await core.impute(model, some));
    }
    const stop = new AbortController();
    const control = { executor, signal: stop.signal, onProgress: () => stop.abort(new Error('Enough.')) };
    await expect(queryInJobs('logProb', model, draw(5500), {}, control)).rejects.toThrow('Enough.');
  });

  test('is one of a closed list', async () => {
    const run = await queryTask({ families: [chainFamily] }).open({ arrays: { model: core.encodeModel(model) } });
    const job = { data: { query: 'constructor', options: {} }, arrays: { rows: rows.values } };
    await expect(run(job)).rejects.toThrow(InputError);
  });
});
