import { Random, rowsFrom } from '@oade/core';
import { range, splitRows } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { ShuffledBatches } from '../src/training/batches.js';

test('batches go through every index before any repeats, in a new order each time', () => {
  const indices = Int32Array.from(range(10), (i) => 10 + i);
  const source = new ShuffledBatches(indices, 4, new Random(1));
  const seen = range(5).flatMap(() => [...source.next()]);
  const passes = [seen.slice(0, 10), seen.slice(10)];
  expect(passes.map((pass) => pass.toSorted())).toEqual([[...indices], [...indices]]);
  expect(passes[0]).not.toEqual(passes[1]);
});

test('each member validates on rows that it does not train on, unless rows are given for that', () => {
  const rows = rowsFrom(range(20).map((i) => [i]));
  for (const { training, valid } of splitRows(rows, 0.2, 2, {})) {
    expect([valid.count, new Set([...training, ...valid.values]).size, training.length]).toEqual([4, 20, 16]);
  }
  const valid = rowsFrom([[99]]);
  const [given] = splitRows(rows, 0.2, 1, { valid });
  expect([given.valid, given.training.length]).toEqual([valid, 20]);
});
