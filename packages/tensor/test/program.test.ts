import * as t from '@oade/tensor';
import * as tf from '@tensorflow/tfjs';
import { describe, expect, test } from 'vitest';
import { BACKENDS, cpu, evaluate, tfjs, webgpu } from './helpers.js';

const floats = (...values) => Float32Array.from(values);

function counter(backend, by = 1) {
  const initial = floats(0);
  const count = t.variable(initial, [1]);
  return { initial, count, program: t.compile(backend, { count }, { updates: [[count, t.add(count, by)]] }) };
}

describe.each(BACKENDS)('on $name', (backend) => {
  test('updates all read the values from before the run', async () => {
    const [a, b] = [1, 2].map((value) => t.variable(floats(value), [1]));
    const updates = [
      [a, b],
      [b, t.add(a, b)],
    ];
    const program = t.compile(backend, { a }, { updates });
    const seen = [];
    for (let i = 0; i < 6; i++) seen.push((await program.run()).a[0]);
    expect(seen).toEqual([1, 2, 3, 5, 8, 13]);
  });

  test('arrays that were given, read or returned stay as they were', async () => {
    const { initial, count, program } = counter(backend);
    const first = await program.run();
    const read = await program.read(count);
    const written = floats(10);
    program.write(count, written);
    await program.run();
    expect([initial, first.count, read, written, await program.read(count)]).toEqual(
      [0, 0, 1, 10, 11].map((x) => floats(x)),
    );
  });

  test('runs that overlap take turns, and no update is lost', async () => {
    const { program } = counter(backend);
    const runs = await Promise.all([program.run(), program.run(), program.run()]);
    expect(runs.map(({ count }) => count[0])).toEqual([0, 1, 2]);
  });

  test('runs, reads and writes take effect in the order of the calls', async () => {
    const { count, program } = counter(backend);
    const calls = [
      program.run(),
      program.read(count),
      program.write(count, floats(5)),
      program.run(),
      program.read(count),
    ];
    const [, before, , , after] = await Promise.all(calls);
    expect([before, after]).toEqual([floats(1), floats(6)]);
  });

  test('programs with equal graphs keep their own state when they alternate', async () => {
    const twins = [counter(backend), counter(backend)];
    twins[1].program.write(twins[1].count, floats(10));
    const seen = [];
    for (const k of [0, 1, 1, 0, 0, 1]) seen.push((await twins[k].program.run()).count[0]);
    expect(seen).toEqual([0, 10, 11, 1, 2, 12]);
    expect(await twins[0].program.read(twins[0].count)).toEqual(floats(3));
  });

  test('a variable that is never updated holds its value until it is written', async () => {
    const weight = t.variable(floats(2), [1]);
    const program = t.compile(backend, { y: t.square(weight) });
    const seen = [await program.run(), await program.run()];
    program.write(weight, floats(3));
    seen.push(await program.run(), await program.run());
    expect([...seen.map(({ y }) => y[0]), ...(await program.read(weight))]).toEqual([4, 4, 9, 9, 3]);
  });

  test('an input may be a view into a larger array, and an output may be an input, a constant or a repeat', async () => {
    const x = t.input('x', [2]);
    const results = await evaluate(backend, [x, t.neg(x), t.neg(x), t.constant([7])], {
      x: floats(1, 2, 3, 4).subarray(1, 3),
    });
    expect(results).toEqual([floats(2, 3), floats(-2, -3), floats(-2, -3), floats(7)]);
  });

  test('constants that differ only in the sign of zero stay apart', async () => {
    const x = t.input('x', []);
    const results = await evaluate(backend, [t.div(x, 0), t.div(x, -0)], { x: floats(1) });
    expect(results).toEqual([floats(Infinity), floats(-Infinity)]);
  });

  test('a missing or misshapen input is named, and the program still works', async () => {
    const program = t.compile(backend, { y: t.sum(t.input('x', [2, 2])) });
    await expect(program.run()).rejects.toThrow('"x" needs a Float32Array');
    await expect(program.run({ x: floats(1, 2, 3) })).rejects.toThrow(/"x".*\[3\].*\[2, 2\]/);
    expect((await program.run({ x: floats(1, 2, 3, 4) })).y).toEqual(floats(10));
  });

  // WebGPU does not check an index.
  test.skipIf(backend === webgpu)('a failure inside the runtime leaves the back end working', async () => {
    const program = t.compile(backend, { y: t.gather(t.constant([5, 6]), t.input('at', [1])) });
    await expect(program.run({ at: floats(2) })).rejects.toThrow();
    expect((await program.run({ at: floats(1) })).y).toEqual(floats(6));
  });

  test('a program keeps its state when it is released, or dropped from the cache', async () => {
    const [{ program }, twin] = [counter(backend), counter(backend)];
    await program.run();
    await program.release();
    await program.run();
    for (let by = 2; by < 40; by++) await counter(backend, by).program.run();
    expect([(await program.run()).count, (await twin.program.run()).count]).toEqual([floats(2), floats(0)]);
  });
});

test('only a variable can be written, and only with its own length', () => {
  const { count, program } = counter(cpu);
  expect(() => program.write(t.neg(count), floats(1))).toThrow('Expected a variable');
  expect(() => program.write(count, floats(1, 2))).toThrow(t.ShapeError);
});

test('tfjs holds only the state of the latest program, and nothing once that is released', async () => {
  await evaluate(tfjs, [t.constant([1])]);
  const before = tf.memory().numTensors;
  const programs = [1, 2, 3].map((by) => counter(tfjs, by).program);
  for (const program of [...programs, programs[2]]) await program.run();
  expect(tf.memory().numTensors).toBe(before + 1);
  await programs[2].release();
  expect(tf.memory().numTensors).toBe(before);
});

describe('randomness', () => {
  const COUNT = 20_000;
  const noisy = (backend, seed) =>
    t.compile(
      backend,
      { u: t.randomUniform([COUNT]), v: t.randomUniform([COUNT]), z: t.randomNormal([COUNT]) },
      { seed },
    );
  const average = (values, of) => values.reduce((total, value, i) => total + of(value, i), 0) / values.length;

  test('a seed gives the same numbers on every back end', async () => {
    const [wanted, ...others] = await Promise.all(BACKENDS.map((backend) => noisy(backend, 5).run()));
    for (const found of others) expect(found).toEqual(wanted);
  });

  test('nodes, runs and seeds are uncorrelated', async () => {
    const program = noisy(cpu, 5);
    const { u, v } = await program.run();
    const others = [v, (await program.run()).u, (await noisy(cpu, 6).run()).u, (await noisy(cpu, 5 + 2 ** 32).run()).u];
    for (const other of others) {
      expect(Math.abs(average(u, (x, i) => 12 * (x - 0.5) * (other[i] - 0.5)))).toBeLessThan(4 / Math.sqrt(COUNT));
    }
  });

  test('the numbers follow their distributions', async () => {
    const { u, z } = await noisy(cpu, 1).run();
    expect(u.every((x) => x > 0 && x < 1)).toBe(true);
    for (const [values, below, share] of [
      [u, 0.1, 0.1],
      [u, 0.75, 0.75],
      [z, -1.96, 0.025],
      [z, 0, 0.5],
      [z, 1, 0.8413],
    ]) {
      const error = Math.sqrt((share * (1 - share)) / COUNT);
      expect(Math.abs(average(values, (x) => Number(x < below)) - share)).toBeLessThan(4 * error);
    }
  });

  test('a gradient sees the same draw as the value', async () => {
    const x = t.constant([1, 1, 1]);
    const y = t.mul(x, t.randomNormal([3]));
    const [value, slope] = await evaluate(cpu, [y, ...t.gradients(t.sum(y), [x])]);
    expect(slope).toEqual(value);
  });
});
