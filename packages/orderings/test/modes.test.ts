import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completedStage, drawStep, firstStage, MASKING_MODES } from '../src/index.js';

const total = (values) => values.reduce((a, b) => a + b, 0);
const SQUARE = { width: 4, height: 4 };

test('each mode starts with its own region', () => {
  const drawn = MASKING_MODES.map((mode) => [mode, firstStage(mode, SQUARE).join('').match(/..../g).join(' ')]);
  expect(Object.fromEntries(drawn)).toEqual({
    random: '1111 1111 1111 1111',
    'left-to-right': '1100 1100 1100 1100',
    'right-to-left': '0011 0011 0011 0011',
    'top-to-bottom': '1111 1111 0000 0000',
    'bottom-to-top': '0000 0000 1111 1111',
    'outside-in': '1111 1001 1001 1111',
    'inside-out': '0000 0110 0110 0000',
  });
});

test('a step shows as many elements as asked, finishes the first stage first, and never shows a blank', () => {
  const side = fc.integer({ min: 1, max: 7 });
  const property = fc.property(fc.constantFrom(...MASKING_MODES), side, side, fc.nat(), (mode, width, height, seed) => {
    const random = new Random(seed);
    const first = firstStage(mode, { width, height });
    const present = first.map((_, j) => Number(j === 0 || random.uniform() < 0.8));
    const count = random.integer(total(present));
    const { shown, next } = drawStep(first, present, count, random);
    const left = range(first.length).filter((j) => present[j] && !shown[j]);
    const candidates = left.some((j) => first[j]) ? left.filter((j) => first[j]) : left;
    expect(total(shown)).toBe(count);
    expect(shown.every((one, j) => one <= present[j])).toBe(true);
    if (left.some((j) => first[j])) expect(shown.every((one, j) => one <= first[j])).toBe(true);
    expect([...next]).toEqual(
      [...first].map((_, j) => (candidates.includes(j) ? Math.fround(1 / candidates.length) : 0)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('within a stage, all subsets are equally likely', () => {
  const [first, random, counts] = [Uint8Array.of(0, 1, 0, 0, 1, 0), new Random(0), {}];
  for (let k = 0; k < 6000; k++) {
    const key = drawStep(first, new Uint8Array(6).fill(1), 4, random).shown.join('');
    counts[key] = (counts[key] ?? 0) + 1;
  }
  expect(Object.values(counts).map((count) => Math.abs(count - 1000) < 120)).toEqual(Array(6).fill(true));
});

test('a mask belongs to the mode whose first stage it holds', () => {
  const stages = MASKING_MODES.map((mode) => firstStage(mode, SQUARE));
  expect(stages.map((first) => completedStage(stages, first))).toEqual(range(7));
  expect(completedStage(stages, stages[1].with(15, 1))).toBe(1);
  expect(completedStage(stages, stages[1].with(0, 0))).toBe(-1);
  expect(completedStage([new Uint8Array(16)], stages[1])).toBe(-1);
});
