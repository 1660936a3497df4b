import { expect, test } from 'vitest';
import { InputError } from '../dist/index.js';
import { localExecutor } from '../dist/jobs/index.js';
import { Worker } from '../dist/jobs/internal.js';

const SOURCE = `{
  name: 'scale',
  async open({ arrays }) {
    return async ({ data }) => {
      if (data === 'refuse') throw new InputError('Not this one.');
      if (data === 'crash') process.exit(3);
      while (data === 'hang') await new Promise((resolve) => setTimeout(resolve, 1000));
      return { data: null, arrays: { scaled: arrays.values.map((value) => value * data) } };
    };
  },
}`;
const url = (path) => JSON.stringify(new URL(`../dist/${path}`, import.meta.url));
const SCRIPT = `import { InputError } from ${url('index.js')}; import { serveTask } from ${url('jobs/internal.js')}; serveTask(${SOURCE});`;
const task = {
  ...new Function('InputError', `return ${SOURCE}`)(InputError),
  startThread: () => new Worker(new URL(`data:text/javascript,${encodeURIComponent(SCRIPT)}`), { type: 'module' }),
};

async function run(threads, jobs, stop) {
  const results = [];
  await localExecutor({ threads }).run({
    task,
    shared: { data: null, arrays: { values: Float64Array.of(1, 2) } },
    jobs: jobs.map((data) => ({ data, arrays: {} })),
    signal: stop?.signal,
    onResult(index, { arrays }) {
      results[index] = [...arrays.scaled];
      stop?.abort();
    },
  });
  return results;
}

test.each([1, 2])(
  'on %i threads, each job gives its own result, and a refusal stays an InputError',
  async (threads) => {
    expect(await run(threads, [3, 4, 5])).toEqual([3, 4, 5].map((k) => [k, 2 * k]));
    expect(await run(threads, [])).toEqual([]);
    await expect(run(threads, [1, 'refuse', 2])).rejects.toBeInstanceOf(InputError);
  },
);

test.each([1, 2])('on %i threads, an abort does not wait for the other jobs', async (threads) => {
  expect(await run(threads, [3, 'hang', 'hang'], new AbortController())).toEqual([[3, 6]]);
});

test('a thread that dies ends the run with its status', () =>
  expect(run(2, ['crash', 'hang'])).rejects.toThrow('status 3'));

test('a wrong number of threads is refused', () => expect(() => localExecutor({ threads: 0 })).toThrow(InputError));
