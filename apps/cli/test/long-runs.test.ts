import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, it } from 'vitest';
import { asTerminal, QUICK, shopCsv, workspace } from './harness.js';

const { files, oade, output, read, start, write } = workspace();
const NETWORK = '--set hidden=16 --set steps=600';

beforeAll(() => write('shop.csv', shopCsv(400).replace(/^.*(,,|,$|^,).*\n/gm, '')));

it.each([
  ['orderless-nade', NETWORK],
  ['nade', NETWORK],
  ['made', `${NETWORK} --set masks=2`],
  ['deformer', '--set hidden=16 --set steps=150'],
  ['sfarm', NETWORK],
  ['lbarn', '--set rounds=2500 --set patience=0 --set shrinkage=0.005'],
])('a fit of %s that is killed and run again gives the same file', async (family, options) => {
  const line = `fit shop.csv --family ${family} ${options}`;
  const checkpoint = `${family}.checkpoint`;
  const { child, finished } = start(`${line} -o resumed-${family}.oade --checkpoint ${checkpoint}`);
  while (!files().includes(checkpoint) && child.exitCode === null) await sleep(5);
  child.kill('SIGKILL');
  await finished;
  expect(files()).not.toContain(`resumed-${family}.oade`);
  const { stderr } = await oade(`${line} -o resumed-${family}.oade --checkpoint ${checkpoint}`);
  expect(stderr).toContain(`Going on from the checkpoint ${checkpoint}.`);
  await output(`${line} -o whole.oade`);
  expect(read(`resumed-${family}.oade`).equals(read('whole.oade'))).toBe(true);
});

it('shows the running loss, and at SIGTERM saves the best model and its place', async () => {
  const line = `fit shop.csv -o early.oade --checkpoint early.checkpoint --json ${QUICK} --set steps=1e9`;
  const steps = [];
  for (const _ of [1, 2]) {
    const { child, finished, until } = start(line, { node: asTerminal('stderr') });
    await until('stderr', /%.*loss \d+\.\d\d.*%/s);
    child.kill('SIGTERM');
    const { status, stdout, stderr } = await finished;
    expect([status, JSON.parse(stdout).stopped]).toEqual([0, 'aborted']);
    expect(stderr).toContain('saved in early.oade.\nRun the same command again to go on.');
    steps.push(JSON.parse(stdout).steps);
  }
  expect(steps[1]).toBeGreaterThan(steps[0]);
});

it('starts from a model, and spares every input', async () => {
  await output('fit shop.csv -o first.oade --family lbarn --set rounds=2');
  expect(JSON.parse(await output('fit shop.csv -o second.oade --from first.oade --json')).family).toBe('lbarn');
  const table = read('shop.csv');
  for (const [flags, message] of [
    ['-o first.oade --from first.oade', /would destroy the input first.oade/],
    ['-o third.oade --from shop.csv', /Cannot load shop.csv. It is not a model file/],
    ['-o third.oade --checkpoint shop.csv', /shop.csv is not a checkpoint, and was left as it is/],
    ['-o third.oade --checkpoint ./third.oade', /different files/],
  ]) {
    expect(await oade(`fit shop.csv ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
  expect([read('shop.csv'), files().includes('third.oade')]).toEqual([table, false]);
});
