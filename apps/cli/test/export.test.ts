import { load } from '@oade/auto';
import { beforeAll, expect, it } from 'vitest';
import { shopCsv, workspace } from './harness.js';

const { oade, output, path, write, read, files } = workspace();

beforeAll(async () => {
  write('shop.csv', shopCsv(40));
  await output('fit shop.csv -o shop.oade --family independent');
});

it("writes the library's ONNX file", async () => {
  const { status, stderr } = await oade('export shop.oade -o shop.onnx --fill');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Wrote shop.onnx, \d+ kB.*"filled"/)]);
  const expected = await (await load(path('shop.oade'), { threads: 1 })).toOnnx({ fill: true });
  expect(read('shop.onnx').equals(expected)).toBe(true);
});

it.each([
  ['export shop.oade -o shop.csv', /ends in .onnx/],
  ['export shop.csv -o table.onnx', /not a model file/],
])('refuses %s, and leaves every file as it was', async (line, message) => {
  const before = files();
  const { status, stderr } = await oade(line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect([files(), String(read('shop.csv'))]).toEqual([before, shopCsv(40)]);
});
