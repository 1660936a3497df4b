import { fit, load } from '@oade/auto';
import { diagnose } from '@oade/auto/diagnosis';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { beforeAll, describe, expect, it } from 'vitest';

const FAST = { threads: 1, effort: 'fast' } as const;
const warningsOf = ({ notes }) => notes.filter(({ level }) => level === 'warning').map(({ message }) => message);

/** `height` follows `size`, and `year` follows nothing. `year` has nine in ten of the blanks. */
function pets(count) {
  const random = new Random(5);
  return range(count).map((row) => {
    const size = random.integer(2);
    const height = Number((30 + 30 * size + 3 * random.normal()).toFixed(1));
    const year = 2007 + random.integer(9);
    return {
      size: ['small', 'large'][size],
      height: row % 27 === 1 ? null : height,
      year: row % 3 === 0 ? null : year,
    };
  });
}

describe('a column that the rest of a row says nothing of', () => {
  const rows = pets(540);
  let model;
  beforeAll(async () => {
    model = await load((await fit(rows, FAST)).toBytes());
  });

  it('is named when it is filled, and only then', async () => {
    expect(model.summary.guesswork).toEqual(['year']);
    expect(warningsOf(await model.impute(rows))).toEqual([
      expect.stringContaining('"year" are no better than a guess'),
    ]);
    expect(warningsOf(await model.impute(rows, { leave: ['year'] }))).toEqual([]);
    expect(warningsOf(await model.impute(rows.filter(({ year }) => year)))).toEqual([]);
  });

  it("weighs on the report's verdict by its blanks", async () => {
    const { fills, recovery } = await diagnose(rows, FAST);
    expect(fills.columns).toMatchObject([
      { name: 'year', filled: 180, verdict: 'guess' },
      { name: 'height', filled: 20, verdict: 'good' },
    ]);
    expect(fills.loss).toBeCloseTo(0.9 * fills.columns[0].ratio + 0.1 * fills.columns[1].ratio, 10);
    expect(recovery.loss).toBeLessThan(0.7);
  });

  it('counts as no blanks in a table that lacks it', async () => {
    const { absent, blanks, fills } = await diagnose(
      rows.map(({ size, height }) => ({ size, height })),
      { model },
    );
    expect([absent, blanks.columns.map(({ name }) => name), fills.columns.length]).toEqual([['year'], ['height'], 1]);
  });

  it('leaves conditions that never come together, or cannot, with a reason', async () => {
    const draw = (given) => model.sample(5, { given });
    expect(warningsOf(await draw({ size: 'small', height: { atLeast: 58 } }))).toEqual([
      expect.stringContaining('seldom or never'),
    ]);
    expect(warningsOf(await draw({ size: 'large', height: { atLeast: 58 } }))).toEqual([]);
    await expect(draw({ height: { atLeast: 60, atMost: 30 } })).rejects.toThrow(
      'the lower limit lies above the upper one',
    );
  });
});

it('reads a column as the fit does, however few of its cells are left when some are hidden', async () => {
  const INDEPENDENT = { threads: 1, family: 'independent' } as const;
  // From nearly all different to all repeated, which crosses the line between identifiers and categories.
  for (const repeated of range(8).map((k) => 10 * k)) {
    const rows = range(400).map((row) => ({
      n: row % 7,
      cabin: row < 200 ? `C${row < 2 * repeated ? row >> 1 : row}` : null,
    }));
    const [{ columns }, model] = await Promise.all([diagnose(rows, INDEPENDENT), fit(rows, INDEPENDENT)]);
    expect(columns.map(({ kind }) => kind)).toEqual(model.columns.map(({ kind }) => kind));
  }
});
