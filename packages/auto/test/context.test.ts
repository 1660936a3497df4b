import { decodeModel, encodeModel, Random, sample } from '@oade/core';
import { range } from '@oade/core/internal';
import { forest } from '@oade/forest';
import { withWrappers } from '@oade/structure/internal';
import { beforeAll, describe, expect, test } from 'vitest';
import { diagnose } from '../src/diagnosis/index.js';
import { fit, load, toTable } from '../src/index.js';
import { TableModel } from '../src/table-model.js';

const QUICK = { family: 'forest', options: { rounds: 10, trees: 4, folds: 4 }, threads: 1, evaluate: false };
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const rmse = (errors) => Math.sqrt(mean(errors.map((error) => error ** 2)));
const stamp = (hours) => new Date(Date.UTC(2024, 0, 1, 0, Math.round(60 * hours))).toISOString().slice(0, 16);
const objects = async (answer) => (await answer).table.toObjects();

function correlation(a, b) {
  const [x, y] = [a, b].map((values) => values.map((value) => value - mean(values)));
  return mean(x.map((value, k) => value * y[k])) / (rmse(x) * rmse(y));
}

/** A level that wanders with steps of 0.3 and a spread of about 1.5, and a daily wave with noise of 0.3. */
function sensor(count, seed) {
  const random = new Random(seed);
  let level = 0;
  return range(count).map((hour) => {
    level = 0.98 * level + 0.3 * random.normal();
    const temp = 15 + 5 * Math.sin((2 * Math.PI * hour) / 24) + 0.3 * random.normal();
    return { time: stamp(hour), level: Number((20 + level).toFixed(2)), temp: Number(temp.toFixed(1)) };
  });
}

function visits(patients, seed, prefix = 'P') {
  const random = new Random(seed);
  return range(patients).flatMap((patient) => {
    const own = { id: `${prefix}${patient}`, sex: 'fm'[random.integer(2)], born: 1930 + random.integer(60) };
    const usual = 200 + 40 * random.normal();
    return range(4 + random.integer(4)).map((visit) => ({
      ...own,
      day: 180 * visit + random.integer(20),
      count: Math.round(usual + 15 * random.normal()),
    }));
  });
}

describe('a series', () => {
  const truth = sensor(900, 1);
  const isLost = (row) => row % 60 >= 20 && row % 60 < 35;
  const holes = truth.map((cells, row) =>
    isLost(row) || row % 60 === 50 ? { ...cells, level: null, temp: null } : cells,
  );
  let model;
  beforeAll(async () => {
    model = await fit(holes, { ...QUICK, context: 'guess' });
  });

  test('is guessed only on request, and otherwise suggested', async () => {
    expect(model.summary.orderBy).toBe('time');
    const bare = { ...QUICK, options: { rounds: 0, trees: 0 } };
    const { summary, notes } = await fit(holes, bare);
    expect([summary.orderBy, notes[0].flag]).toEqual([undefined, '--order-by']);
    expect((await fit(holes, { ...bare, context: 'none' })).notes).toEqual([]);
  });

  test('is filled about as well as it can be, with intervals that widen into a gap', async () => {
    const filled = await objects(model.impute(holes, { intervals: true, round: false }));
    const at = (offset) => range(15).map((k) => 60 * k + offset);
    const errorOf = (name, rows) => rmse(rows.map((row) => filled[row][name] - truth[row][name]));
    expect(errorOf('level', at(50))).toBeLessThan(0.35);
    expect(errorOf('temp', range(900).filter(isLost))).toBeLessThan(0.4);
    const widthAt = (offset) => mean(at(offset).map((row) => filled[row].level_high - filled[row].level_low));
    expect(widthAt(27)).toBeGreaterThan(1.3 * widthAt(20));
  });

  test('gives the same answers in any order of its rows, and from its file', async () => {
    const order = [...new Random(2).permutation(900)];
    const filled = await objects(model.impute(holes));
    const opened = await load(model.toBytes());
    expect(await objects(opened.impute(order.map((row) => holes[row])))).toEqual(order.map((row) => filled[row]));
  });

  test('is drawn as a path through each gap', async () => {
    const drawn = await objects(model.imputeDraw(holes, 1));
    const steps = range(900)
      .filter(isLost)
      .map((row) => drawn[row].level - drawn[row - 1].level);
    expect(rmse(steps)).toBeGreaterThan(0.2);
    expect(rmse(steps)).toBeLessThan(0.45);
  });

  test('has its spikes blamed on the reading, and not on its neighbours, and a stuck sensor named', async () => {
    const wrong = structuredClone(truth.slice(0, 400));
    for (const row of [50, 120]) wrong[row].level += 3;
    wrong[200].temp -= 4;
    for (const row of range(9)) wrong[301 + row].level = wrong[300].level;
    const found = await objects(model.check(wrong, { top: 12 }));
    const spikes = found.filter(({ rule }) => !rule).map(({ row, column }) => `${row} ${column}`);
    expect(spikes.sort()).toEqual(['121 level', '201 temp', '51 level']);
    expect(found.filter(({ rule }) => rule === 'stuck at one value for 10 rows')).toHaveLength(9);
    const { values } = await model.outlierScores(wrong);
    expect(range(400).filter((row) => values[row] > values[50]).length).toBeLessThan(20);
  });

  test('scores, predicts and ranks with its neighbours', async () => {
    const fresh = sensor(200, 4);
    const alone = await Promise.all(fresh.slice(0, 40).map(async (row) => (await model.logProb([row])).values[0]));
    expect(mean([...(await model.logProb(fresh)).values.subarray(0, 40)])).toBeGreaterThan(mean(alone) + 1);
    const predicted = await objects(model.predict(fresh, 'level'));
    expect(rmse(predicted.map((row) => row.level_predicted - row.level))).toBeLessThan(0.35);
    const asked = await objects(model.next(holes.slice(0, 40), { target: 'level' }));
    expect(asked.map((row) => row.next_column)).toEqual(range(40).map((row) => (isLost(row) ? 'temp' : null)));
  });

  test('is sampled as a series that may outlast it, the same in chunks', async () => {
    const drawn = await objects(model.sample(1500, { seed: 2 }));
    expect(drawn.map(({ time }) => time)).toEqual(range(1500).map(stamp));
    const levels = drawn.map(({ level }) => level);
    expect(correlation(levels.slice(1), levels.slice(0, -1))).toBeGreaterThan(0.88);
    expect(await objects(model.sample(300, { seed: 2, firstRow: 900 }))).toEqual(drawn.slice(900, 1200));
    await expect(model.sample(1, { given: { time: stamp(5) } })).rejects.toThrow('says which rows are neighbours');
  });

  test('streams in stretches to the answers of the whole, and refuses late disorder', async () => {
    const long = toTable(sensor(12_000, 5).map((cells, row) => (row % 997 < 9 ? { ...cells, level: null } : cells)));
    const chunks = range(24).map((k) => long.slice(500 * k, 500 * (k + 1)));
    const parts = [];
    for await (const { table, start, end } of model.stretches(chunks, 1)) {
      expect(table.rowCount).toBeLessThan(5000);
      parts.push(...(await objects(model.impute(table))).slice(start, end));
    }
    expect(parts).toEqual(await objects(model.impute(long)));
    async function sizesOf(some) {
      const sizes = [];
      for await (const { table } of model.stretches(some, 1)) sizes.push(table.rowCount);
      return sizes;
    }
    expect(await sizesOf(chunks.toReversed())).toEqual([12_000]);
    await expect(sizesOf([...chunks, chunks[0]])).rejects.toThrow('is out of order');
  });

  test('says so when a table lacks its order', async () => {
    const { notes } = await model.impute(holes.map(({ level, temp }) => ({ level, temp })));
    expect(notes.at(-1).message).toContain('each row is taken alone');
  });

  test('can be gone on from, and serves a network too', async () => {
    const settings = { family: 'orderless-nade', options: { steps: 400, members: 1 }, threads: 1, evaluate: false };
    const first = await fit(holes, { ...settings, orderBy: 'time' });
    const network = await fit(holes, { ...settings, options: { steps: 200 }, from: first });
    const filled = await objects(network.impute(holes, { round: false }));
    expect(rmse(range(15).map((k) => filled[60 * k + 50].level - truth[60 * k + 50].level))).toBeLessThan(0.5);
    await expect(fit(holes, { from: first, orderBy: 'level' })).rejects.toThrow('stay as they are');
  });

  test('is plotted by a diagnosis, with a band around each fill', async () => {
    const { series, recovery } = await diagnose(holes, { ...QUICK, orderBy: 'time' });
    const { points } = series.find(({ name }) => name === 'level');
    const fills = points.filter(({ low }) => low !== undefined);
    expect(fills.length).toBeGreaterThanOrEqual(15);
    expect(fills.every(({ low, value, high }) => low < value && value < high)).toBe(true);
    expect(recovery.columns.find(({ name }) => name === 'level').ratio).toBeLessThan(0.35);
  });
});

describe('groups', () => {
  let model;
  const fresh = visits(40, 7, 'Q');
  const holes = fresh.map((cells, row) => ({
    ...cells,
    ...((row % 3 === 0 || cells.id === 'Q5') && { sex: null, born: null }),
    ...(row % 4 === 1 && { count: null }),
  }));
  const valuesIn = (rows, name) => new Set(rows.map((row) => `${row.id} ${row[name]}`)).size;
  beforeAll(async () => {
    model = await fit(visits(120, 6), { ...QUICK, groupBy: 'id', orderBy: 'day' });
  });

  test.each([[{ orderBy: 'day' }], [{}]])('that are new learn from their other rows, with %o', async (order) => {
    const own = order.orderBy ? model : await fit(visits(120, 6), { ...QUICK, groupBy: 'id' });
    const filled = await objects(own.impute(holes));
    expect(
      rmse(
        range(fresh.length)
          .filter((row) => row % 4 === 1)
          .map((row) => filled[row].count - fresh[row].count),
      ),
    ).toBeLessThan(23);
  });

  test('settle their constants for certain, and guess an unknown one once', async () => {
    const filled = await objects(model.impute(holes, { intervals: true }));
    expect(filled[0]).toMatchObject({
      sex: fresh[0].sex,
      sex_prob: 1,
      born: fresh[0].born,
      born_low: fresh[0].born,
      born_high: fresh[0].born,
    });
    expect(['sex', 'born'].map((name) => valuesIn(filled, name))).toEqual([40, 40]);
    const unknown = filled.findLast(({ id }) => id === 'Q5');
    expect(unknown.born_high - unknown.born_low).toBeGreaterThan(20);
  });

  test('keep their constants within each draw, and an unknown one varies between draws', async () => {
    const draws = await Promise.all([1, 2, 3].map((draw) => objects(model.imputeDraw(holes, draw))));
    for (const drawn of draws) expect(['sex', 'born'].map((name) => valuesIn(drawn, name))).toEqual([40, 40]);
    expect(new Set(draws.map((drawn) => drawn.find(({ id }) => id === 'Q5').born)).size).toBeGreaterThan(1);
  });

  test('show a changed constant', async () => {
    const [worst] = await objects(model.check(fresh.with(1, { ...fresh[1], born: fresh[1].born + 1 }), { top: 1 }));
    expect(worst).toMatchObject({ row: 2, column: 'born', rule: 'born is the same within each id' });
    expect(Number(worst.expected)).toBe(fresh[1].born);
  });

  test('are sampled whole, with new keys and their usual lengths', async () => {
    const drawn = await objects(model.sample(1100));
    const ids = new Set(drawn.map(({ id }) => id));
    expect(1100 / ids.size).toBeCloseTo(5.5, 0);
    expect(['sex', 'born'].map((name) => valuesIn(drawn, name))).toEqual([ids.size, ids.size]);
    expect(visits(120, 6).filter(({ id }) => ids.has(id))).toEqual([]);
    expect(drawn.every((row, k) => row.id !== drawn[k - 1]?.id || row.day > drawn[k - 1].day)).toBe(true);
  });

  test.each([
    [{ orderBy: 'week' }, 'There is no column "week"'],
    [{ orderBy: 'sex' }, 'cannot order the rows: its kind is category'],
    [{ orderBy: 'id', groupBy: 'id' }, 'a column each'],
    [{ groupBy: 'id', family: 'lbarn' }, 'fixed order'],
    [{ context: true }, "`context` is 'guess'"],
  ])('refuse %o', (options, message) => expect(fit(fresh, options)).rejects.toThrow(message));
});

describe('a calendar', () => {
  const random = new Random(8);
  const arrivals = range(1200).map(() => {
    const [day, hour] = [7 * random.integer(40) + random.integer(5), 8 + 9 * random.uniform()];
    return {
      at: stamp(24 * day + Math.floor(60 * hour) / 60),
      wait: Math.round((hour < 12 ? 10 : 30) + 2 * random.normal()),
    };
  });
  const timeOf = ({ at }) => new Date(`${at}Z`);
  let model;
  beforeAll(async () => {
    model = await fit(arrivals, QUICK);
  });

  test('keeps new rows within office hours, with what goes with the hour', async () => {
    const drawn = await objects(model.sample(2000));
    const isClosed = (row) =>
      timeOf(row).getUTCDay() % 6 === 0 || timeOf(row).getUTCHours() < 8 || timeOf(row).getUTCHours() > 16;
    expect(drawn.filter(isClosed)).toEqual([]);
    expect(mean(drawn.map((row) => Number(row.wait < 20 === timeOf(row).getUTCHours() < 12)))).toBeGreaterThan(0.93);
  });

  test('predicts from the hour of a day that it has not seen', async () => {
    const [morning, afternoon] = await Promise.all(
      [9, 15].map((hour) => model.predict({ at: stamp(24 * 287 + hour) }, 'wait')),
    );
    expect([morning.mean, afternoon.mean]).toEqual([expect.closeTo(10, -0.7), expect.closeTo(30, -0.7)]);
  });

  test('reaches a worker, and is left out of an export, which says so', async () => {
    const own = TableModel.fittedOf(model).model;
    const { model: opened } = await decodeModel(encodeModel(own), withWrappers([forest]));
    expect((await sample(opened, 20)).rows).toEqual((await sample(own, 20)).rows);
    expect(new TextDecoder('latin1').decode(await model.toOnnx())).toContain('context_left_out');
  });
});
