import { Random } from '@oade/core';
import { expect, it } from 'vitest';
import { workspace } from './harness.js';

const { oade, output, write } = workspace();

const QUICK = '--family forest --set rounds=8 --set trees=3';

/** Three sensors that take turns, each a slow wave of its own. Every tenth reading is lost. */
function readings(): { text: string; levels: number[] } {
  const random = new Random(1);
  const levels = Array.from({ length: 600 }, (_, k) =>
    Math.round(500 + 200 * Math.sin(k / (31 + 9 * (k % 3))) + random.normal()),
  );
  const lines = levels.map((level, k) => {
    const time = new Date(Date.UTC(2024, 0, 1, 0, Math.floor(k / 3))).toISOString().slice(0, 16);
    return `${['<b>north</b>', 'east', 'west'][k % 3]},${time},${k % 10 === 4 ? '' : level}`;
  });
  return { text: ['sensor,time,level', ...lines, ''].join('\n'), levels };
}

const { text: input, levels } = readings();

function meanError(filled: string): number {
  const lines = filled.trim().split('\n').slice(1);
  return lines.reduce((total, line, k) => total + Math.abs(Number(line.split(',')[2]) - levels[k]), 0) / 60;
}

it('guesses the order and the groups for one answer, unless told not to', async () => {
  const guessed = await oade(`impute - ${QUICK}`, { input });
  expect(guessed.stderr).toContain('in the order of "time", within each "sensor"');
  expect(meanError(guessed.stdout)).toBeLessThan(4);
  expect(await oade(`impute - ${QUICK} --no-context`, { input })).toMatchObject({ status: 0, stderr: '' });
});

it('only suggests them to a fit, and keeps those that are asked for', async () => {
  write('log.csv', input);
  expect((await oade(`fit log.csv -o plain.oade ${QUICK}`)).stderr).toContain('[--order-by, --group-by]');
  expect(await output(`fit log.csv -o log.oade ${QUICK} --order-by time --group-by sensor`)).toContain(
    'ordered by "time", grouped by "sensor"',
  );
  const renamed = await oade('impute - --model log.oade', { input: input.replaceAll('east', 'south') });
  expect(renamed.stderr).toBe('');
  expect(meanError(renamed.stdout)).toBeLessThan(4);
  const spiked = input.replace(/^(west,2024-01-01T01:00),.*$/m, '$1,500');
  expect(await output('check - --model log.oade --top 1', { input: spiked })).toMatch(/\n183,level,500,/);
  expect((await output('impute log.csv --model log.oade --draws 2')).trim().split('\n')).toHaveLength(1801);
  expect((await oade('export log.oade -o log.onnx')).stderr).toContain('no neighbouring rows');
  expect((await oade('impute log.csv --model log.oade --order-by time')).status).toBe(2);
});

it("plots a series in the report, with its group's key as text", async () => {
  const page = await output(`report - -o - ${QUICK}`, { input });
  expect(page).toContain('How does it fill a gap in time?');
  expect(page).toContain('&lt;b&gt;north');
  expect(page).not.toContain('<b>north');
});
