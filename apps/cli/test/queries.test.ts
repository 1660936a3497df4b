import { mkdirSync } from 'node:fs';
import { encodePng, readImage } from '@oade/auto/images';
import { beforeAll, describe, expect, it } from 'vitest';
import { cellsOf, HEADER, QUICK, shopCsv, workspace } from './harness.js';

const { oade, output, path, write } = workspace();

beforeAll(async () => {
  write('shop.csv', shopCsv(200));
  await output(`fit shop.csv -o shop.oade ${QUICK}`);
});

const answer = async (line, input) => cellsOf(await output(`${line} -m shop.oade`, { input }));

it('predict and next add their columns', async () => {
  const input = 'drink,price,town\ncafé,2.5,Malmö\n,,\n';
  const [header, first] = await answer('predict - --target drink', input);
  expect([header.slice(3), first[3]]).toEqual([['drink_predicted', 'drink_prob'], 'tea']);
  const next = await answer('next - --target drink', input);
  expect(next.map((row) => row[3])).toEqual(['next_column', '', 'price']);
  expect((await answer('next - --target drink --cost price=inf', input))[2][3]).toBe('town');
});

it('check lists the worst cell first', async () => {
  const [header, ...rows] = await answer('check - --top 2', `${shopCsv(20)}tea,80,Malmö\n`);
  expect([header, rows.length]).toEqual([['row', 'column', 'value', 'expected', 'surprise', 'hint'], 2]);
  expect(rows[0].slice(0, 4)).toEqual(['21', 'price', '80', expect.stringMatching(/^[23]/)]);
});

it('impute gives the same draws from a pipe as from a file', async () => {
  const long = await answer('impute shop.csv --draws 2');
  expect([long[0], long.length, long[201].slice(0, 2)]).toEqual([['.imp', '.id', ...HEADER], 601, ['1', '1']]);
  expect(await answer('impute - --draws 2', shopCsv(200))).toEqual(long);
});

it('impute fills, marks and shifts the columns that are named', async () => {
  const gappy = 'drink,price,town\ntea,,\n';
  const [, [, price]] = await answer('impute -', gappy);
  expect(await answer('impute - --only price --mark --shift price=-20', gappy)).toEqual([
    [...HEADER, 'price_filled'],
    ['tea', (price - 20).toFixed(1), '', 'true'],
  ]);
  expect((await answer('impute - --leave price,town --draws 1', gappy))[2]).toEqual(['1', '1', 'tea', 'NA', 'NA']);
});

it('sample keeps to a range', async () => {
  const [, ...rows] = await answer('sample -n 40 --given price>8.2 --given price<=8.4');
  expect([...new Set(rows.map(([, price]) => price))].sort()).toEqual(['8.3', '8.4']);
});

describe('ask', () => {
  const ask = (input) => output('ask -m shop.oade --target drink', { input });

  it('asks again after a slip, goes back, skips, and ends with its answer', async () => {
    const text = await ask('cheap\n85\n2.5\nundo\n8.5\n\n');
    expect(text).toMatch(
      /price\? cheap\n.*not a number.\nprice\? 85\n.*outside the range.*\nprice\? 2.5\n\ndrink: tea/,
    );
    expect(text).toMatch(/town\? undo\n.*price\? 8.5\n.*nothing left to ask.\ndrink: café [^\n]*\n$/s);
  });

  it('answers from what it has when its input ends', async () => {
    expect(await ask('2.5')).toMatch(/town\? \n\ndrink: tea .*\n$/);
  });
});

it('fits a folder of images, and samples, inpaints, scores and inspects with the model', async () => {
  const png = (shade) =>
    encodePng({ width: 4, height: 2, channels: 1, pixels: new Uint8Array(8).map((_, at) => shade(at)) });
  mkdirSync(path('tiles'));
  for (let k = 0; k < 20; k++)
    write(
      `tiles/${k}.png`,
      png((at) => 30 * at + (k % 2)),
    );
  write(
    'mask.png',
    png((at) => (at < 4 ? 0 : 255)),
  );
  write(
    'black.png',
    png(() => 0),
  );
  expect(await output('fit tiles -o tiles.oade --family independent')).toMatch(/16 grey images of 4×2/);

  await output('sample -m tiles.oade -n 4 --scale 2 -o grid.png');
  expect(await readImage(path('grid.png'))).toMatchObject({ width: 18, height: 10 });
  await output('inpaint black.png --mask mask.png -m tiles.oade -o painted.png');
  const { pixels } = await readImage(path('painted.png'));
  expect([Math.max(...pixels.subarray(0, 12)), Math.max(...pixels.subarray(12)) > 0]).toEqual([0, true]);
  const scores = cellsOf(await output('score tiles -m tiles.oade'));
  expect([scores[0], scores.length]).toEqual([['file', 'log_prob', 'bits_per_dimension'], 21]);
  expect(JSON.parse(await output('inspect tiles.oade --json')).image).toEqual({ width: 4, height: 2, channels: 1 });
  expect(await oade('impute shop.csv -m tiles.oade')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/of images/),
  });
  expect((await oade('inpaint black.png --mask mask.png -m tiles.oade -o black.png')).stderr).toMatch(/would destroy/);
});
