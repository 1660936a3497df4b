// Section 5.2 of the paper: three independent copies of a set side by side, so the later ones follow only noise.
import { binarySchema, blankRows, Random, type Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import { cumulativeLogLikelihood } from '@oade/eval';
import { lbarn } from '@oade/lbarn';
import { settingsOf } from '../../likelihood/families.js';
import type { PeerSuite, Trial } from '../../peers/trial.js';

const PUBLISHED = [24.6, 25.25, 25.42];
const COPIES = PUBLISHED.length;

/** Each copy after the first has its rows shuffled. */
export function sideBySide({ count, width, values }: Rows, copies: number): Rows {
  const wide = blankRows(count, copies * width);
  for (const copy of range(copies)) {
    const order = copy === 0 ? range(count) : new Random(copy).permutation(count);
    for (const [row, from] of order.entries()) {
      wide.values.set(values.subarray(from * width, (from + 1) * width), row * wide.width + copy * width);
    }
  }
  return wide;
}

const OPTIONS = { preset: 'paper', leaves: 64 } as const;

const TRIAL: Trial = {
  name: 'ocr-letters',
  spec: { options: OPTIONS, copies: COPIES },
  async run({ load, threads }) {
    const set = await load('ocr-letters', 0);
    const [train, valid, test] = [set.train, set.valid, set.test].map((rows) => sideBySide(rows, COPIES));
    const { model } = await lbarn.fit(binarySchema(train.width), train, OPTIONS, { valid, threads });
    const curve = await cumulativeLogLikelihood(model, test);
    const upTo = (copy: number): number => (copy === 0 ? 0 : -curve[copy * set.train.width - 1]);
    const figures = Object.fromEntries(range(COPIES).map((copy) => [copy, upTo(copy + 1) - upTo(copy)]));
    return { figures, settings: [settingsOf(model)] };
  },
  columns: ({ figures }) => PUBLISHED.map((published, copy) => `${figures[copy].toFixed(2)} (${published.toFixed(2)})`),
};

export const IRRELEVANT_SUITE: PeerSuite = {
  name: 'lbarn-irrelevant',
  head: ['Data set', 'No irrelevant columns', 'After 128', 'After 256'],
  trials: [TRIAL],
};
