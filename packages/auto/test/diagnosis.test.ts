import { fit, toTable } from '@oade/auto';
import { diagnose } from '@oade/auto/diagnosis';
import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { beforeAll, describe, expect, it } from 'vitest';

const QUICK = { threads: 1, options: { steps: 400, hidden: 32, depth: 1, members: 1, dropout: 0 } };
const INDEPENDENT = { threads: 1, family: 'independent' } as const;
const WRONG_ROW = 700;

/** x and y are normal with r² = 0.9, `side` is the sign of x, and `noise` is linked to nothing. */
function linkedRows(count) {
  const random = new Random(3);
  return range(count).map((row) => {
    const x = row === WRONG_ROW ? 1.5 : random.normal();
    const y = row === WRONG_ROW ? -1.5 : Math.sqrt(0.9) * x + Math.sqrt(0.1) * random.normal();
    const noise = row < count / 4 ? null : Number(random.normal().toFixed(2));
    return { x: Number(x.toFixed(2)), y: Number(y.toFixed(2)), side: x > 0 ? 'right' : 'left', noise };
  });
}

describe('a table whose distribution is known', () => {
  let found;
  beforeAll(async () => {
    found = await diagnose(linkedRows(1800), QUICK);
  });

  it('has its own blanks counted, and not the hidden cells', () => {
    const { columns, patterns } = found.blanks;
    expect(columns).toEqual([{ name: 'noise', count: 450, shares: range(60).map((band) => Number(band < 15)) }]);
    expect(patterns).toEqual([
      { names: [], share: 0.75 },
      { names: ['noise'], share: 0.25 },
    ]);
  });

  it('is recovered as far as its links allow', () => {
    const ratios = Object.fromEntries(found.recovery.columns.map(({ name, ratio }) => [name, ratio]));
    expect(found.recovery.cells / (3.75 * 1800)).toBeCloseTo(0.1, 1);
    // Given x, the error of y is √0.1 of its spread. A tenth of the time, x is hidden too.
    expect(ratios.y).toBeGreaterThan(0.27);
    expect(ratios.y).toBeLessThan(0.5);
    expect(ratios.noise).toBeGreaterThan(0.96);
    for (const { stated, observed } of found.calibration.intervals)
      expect(Math.abs(observed - stated)).toBeLessThan(0.1);
  });

  it('has links of r² between normal columns', () => {
    const [x, y, side, noise] = range(4);
    const { strengths } = found.links;
    expect(Math.abs(strengths[x][y] - 0.9)).toBeLessThan(0.1);
    expect(strengths[x][side]).toBeGreaterThan(0.7);
    expect(strengths[noise][x]).toBeLessThan(0.05);
    expect(found.pairs.map(({ names }) => names)).toEqual([['x', 'y']]);
  });

  it('has its wrong cell found, its columns matched, and a falling curve', () => {
    expect(found.suspects.cells[0]).toMatchObject({ row: WRONG_ROW + 1, column: 'y', value: '-1.5' });
    expect(Math.min(...found.distributions.map(({ overlap }) => overlap))).toBeGreaterThan(0.85);
    expect(found.curve.at(-1).training).toBeLessThan(found.curve[0].training);
  });
});

it('never hides all of a category from the fit', async () => {
  const rows = range(600).map((row) => ({ common: row % 2 ? 'a' : 'b', rare: row < 500 ? 'usual' : `kind ${row}` }));
  const { columns, recovery, heldOut } = await diagnose(rows, { ...INDEPENDENT, kinds: { rare: 'category' } });
  expect([heldOut, columns[1].distinct, columns[1].strays]).toEqual([true, 101, 0]);
  expect(recovery.columns.find(({ name }) => name === 'rare')).toMatchObject({ baseline: 0, ratio: undefined });
});

it('finds the columns in which a given model differs from the table', async () => {
  const rows = (shift) => range(400).map((row) => ({ same: row % 4, moved: ((row >> 2) % 4) + shift }));
  const { distributions, heldOut, curve } = await diagnose(rows(2), { model: await fit(rows(0), INDEPENDENT) });
  expect([heldOut, curve]).toEqual([false, []]);
  expect(distributions.map(({ overlap }) => overlap)).toEqual([expect.closeTo(1, 1), expect.closeTo(0.5, 1)]);
});

it('samples the rows of a wide table, and names suspects by their place in the whole', async () => {
  const wide = (row, odd) =>
    Object.fromEntries(range(110).map((j) => [`c${j}`, j === 0 && odd ? `new ${row}` : 'ab'[(row >> (j % 5)) & 1]]));
  const model = await fit(
    range(64).map((row) => wide(row, false)),
    INDEPENDENT,
  );
  const { studiedRows, suspects, links } = await diagnose(toTable(range(2000).map((row) => wide(row, true))), {
    model,
  });
  expect(studiedRows).toBeLessThan(2000);
  expect(suspects.checkedRows).toBeLessThan(studiedRows);
  expect(links.names).toHaveLength(20);
  expect(suspects.cells.map(({ value }) => value)).toEqual(suspects.cells.map(({ row }) => `new ${row - 1}`));
  expect(suspects.cells).toHaveLength(25);
});

it('says why a family that needs complete rows cannot be used', async () => {
  const rows = range(100).map((row) => ({ a: row % 3, b: row % 7 }));
  await expect(diagnose(rows, { family: 'made', threads: 1 })).rejects.toThrow('a report hides some cells');
});

it('studies a given model of one fixed order', async () => {
  const rows = range(64).map((row) => ({ a: 'xy'[row % 2], copy: 'pq'[row % 2], other: 'uv'[(row >> 1) % 2] }));
  const options = { steps: 300, hidden: 16, learningRate: 0.03, dropout: 0 };
  const model = await fit(rows, { family: 'made', threads: 1, evaluate: false, options });
  const { strengths } = (await diagnose(rows, { model })).links;
  expect(strengths[1][0]).toBeGreaterThan(0.7);
  expect(strengths[2][0]).toBeLessThan(0.2);
});
