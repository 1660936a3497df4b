import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { knownFamilies } from '../dist/families.js';
import { answersOf, STORED_MODELS } from './stored-answers.mjs';

const read = (file) => readFileSync(join(STORED_MODELS, file));
const NAMES = readdirSync(STORED_MODELS).flatMap((file) => /^(.*)\.oade$/.exec(file)?.[1] ?? []);

/** Numbers may differ by float32's rounding on another processor, and a later version may add fields. */
const nearly = (_, value) =>
  typeof value === 'number' ? expect.closeTo(value, 3 - Math.log10(Math.max(1, Math.abs(value) / 10))) : value;

test.each(NAMES)('the stored model %s opens, and gives the answers that it gave when it was saved', async (name) => {
  const { asked } = JSON.parse(read(`${name}.json`));
  const { answers } = JSON.parse(read(`${name}.json`), nearly);
  expect(answers.logProbs.length).toBeGreaterThanOrEqual(3);
  expect(await answersOf(read(`${name}.oade`), asked)).toMatchObject(answers);
});

test('every family has a stored model', () => {
  expect(NAMES).toEqual(expect.arrayContaining(knownFamilies().map(({ name }) => name)));
});
