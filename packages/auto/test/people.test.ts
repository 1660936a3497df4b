import { fit, load } from '@oade/auto';
import { beforeAll, expect, it } from 'vitest';
import { shop } from './shop.js';

const NAMES = ['Mary Quillon', 'David Zorrilla', 'Priya Xanthe', 'Omar Vellacott', 'Linda Krupnik'];
const rows = shop(100).map((row, k) => {
  const name = NAMES[k % NAMES.length];
  return { ...row, name, email: k === 0 ? null : `${name.replace(' ', '.').toLowerCase()}@firm.org` };
});

let model;
beforeAll(async () => {
  model = await load((await fit(rows, { family: 'independent', threads: 1 })).toBytes());
});

it('keeps no person in a model file', () => {
  expect(new TextDecoder().decode(model.toBytes())).not.toMatch(/mary|quillon|firm\.org/i);
  expect(model.columns.at(-1)).toEqual({ name: 'email', kind: 'personal', holds: 'email addresses' });
});

it('carries people through a fill', async () => {
  expect((await model.impute(rows)).table.toObjects()).toEqual(rows);
});

it('draws new people, whose names and emails agree, by seed and position', async () => {
  const draw = async (count, options) => (await model.sample(count, options)).table.toObjects();
  const whole = await draw(30, { seed: 4 });
  for (const [k, { id, name, email }] of whole.entries()) {
    expect(id).toBe(`order-${1100 + k}`);
    expect(NAMES).not.toContain(name);
    expect(email).toBe(
      `${name
        .toLowerCase()
        .replace(/[^a-z ]/g, '')
        .replace(' ', '.')}${k + 1}@example.com`,
    );
  }
  expect(await draw(18, { seed: 4, firstRow: 12 })).toEqual(whole.slice(12));
  expect((await draw(1, { seed: 5 }))[0].name).not.toBe(whole[0].name);
});
