import { expect, it } from 'vitest';
import { REGISTER_HOOK, workspace } from './harness.js';

const { oade, output, write } = workspace();
write('people.csv', `email,n\n${Array.from({ length: 40 }, (_, k) => `p${k % 9}@firm.org,${k % 7}\n`).join('')}`);

it('shows a personal column in inspect', async () => {
  expect(await output('inspect people.csv')).toMatch(/email +personal +0 +email addresses/);
});

it('loads Faker only to draw people', async () => {
  const hook = `export const resolve = (name, ...rest) => { if (/faker/.test(name)) throw new Error('Loaded'); return rest[1](name, rest[0]); };`;
  write('hook.mjs', hook);
  write('register.mjs', REGISTER_HOOK);
  const run = (line) => oade(`${line} --family independent`, { node: ['--import', './register.mjs'] });
  expect((await run('impute people.csv')).status).toBe(0);
  expect((await run('sample people.csv --kind email=category')).status).toBe(0);
  expect((await run('sample people.csv')).stderr).toContain('Loaded');
});
