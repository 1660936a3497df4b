import { FORMATS, KINDS } from '@oade/tables/internal';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { REGISTER_HOOK, shopCsv, workspace } from './harness.js';

const { oade, output, read, write } = workspace();
// A call with these flags ends only if its fault is found before training.
const ENDLESS = '--set steps=1e9';

beforeAll(async () => {
  write('shop.csv', shopCsv(50));
  write('empty.csv', '');
  write('ragged.csv', 'a,b\n1,2\n3,4\n5,6,7,8\n9,10\n');
  write('other.csv', 'a,b\n1,2\n');
  await output('fit shop.csv -o shop.oade --family independent');
  write('short.oade', read('shop.oade').subarray(0, 300));
  const entries = unzipSync(read('shop.oade'));
  const manifest = { ...JSON.parse(strFromU8(entries['model.json'])), version: 99 };
  write('newer.oade', zipSync({ ...entries, 'model.json': strToU8(JSON.stringify(manifest)) }));
});

it.each([
  ['impute missing.csv', /missing\.csv.*no such file/],
  ['impute empty.csv', /empty\.csv.*(empty|row)/],
  ['impute ragged.csv', /ragged\.csv.*line 4/i],
  [`sample shop.csv -n 2000000 -o x.xlsx ${ENDLESS}`, /xlsx holds at most 1048576 rows/],
  [`impute shop.csv --draws 30000 -o x.xlsx ${ENDLESS}`, /xlsx holds at most 1048576 rows/],
  ['impute shop.csv --draws 30000 -o x.xlsx -m shop.oade', /this table has 1500050 rows/],
  ['impute other.csv -m shop.oade', /other\.csv has none of the model's columns/],
  ['impute shop.csv --ignore prize', /no column "prize"/],
  ['impute shop.csv --kind price=money', /no kind "money"/],
  ['impute shop.csv -m short.oade', /short\.oade.*truncated/],
  ['impute shop.csv -m newer.oade', /newer\.oade.*Upgrade/],
  ['impute shop.csv -m shop.csv', /not a model file/],
  ['impute shop.csv -m shop.oade --time 5s', /--model.*cannot be used with.*--time/],
  ['impute shop.csv --set stepz=1', /no option "stepz"/],
  ['impute shop.csv --family woods', /no family "woods"/],
  ['impute shop.csv --threads 999', /threads/],
  ['impute shop.csv --time soon', /such as 90s/],
  ['impute shop.csv --sed 1', /unknown option.*\n.*--seed/],
  [`impute shop.csv -o out.docx ${ENDLESS}`, /\.docx is not a format/],
  [`impute shop.csv -o nowhere/out.csv ${ENDLESS}`, /folder does not exist/],
  [`fit shop.csv -o nowhere/m.oade ${ENDLESS}`, /folder does not exist/],
  [`fit shop.csv -o ./shop.csv ${ENDLESS}`, /would destroy the input/],
  [`score shop.csv --given drink,prize ${ENDLESS}`, /no column "prize"/],
  [`sample shop.csv --given drink=cola ${ENDLESS}`, /"cola" was never seen/],
  ['sample -m shop.oade --given price', /in quotes/],
  ['sample -m shop.oade --given price>30', /within the range seen in training/],
  [`next shop.csv --target prize ${ENDLESS}`, /no column "prize"/],
  ['next shop.csv --target drink --cost price=0', /cost above 0/],
  ['impute shop.csv --draws 2 --intervals', /cannot be used with/],
  ['sample -m shop.oade --given drink=tea --given drink=café', /twice/],
  ['sample -m shop.oade -n 2.5', /whole number/],
  ['sample shop.oade', /--model shop\.oade/],
  ['sample', /Name a table/],
  ['fit shop.csv', /--output/],
  ['impute', /DATA/],
  ['imput shop.csv', /unknown command.*\n.*impute/],
])('oade %s exits with 2 and a short message', async (line, message) => {
  const { status, stdout, stderr } = await oade(line);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^oade: .*\n(.*\n)?$/);
  expect([status, stdout]).toEqual([2, '']);
});

it('shows the stack with --debug', async () => {
  const { status, stderr } = await oade('impute missing.csv --debug');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/\n +at /)]);
});

it('has help with examples, and loads only the list of families for it', async () => {
  const hook = `export function resolve(name, context, next) {
    if (/^(@oade(?!.auto.families)|@tensorflow|onnxruntime)/.test(name)) throw new Error('loaded ' + name);
    return next(name, context);
  }`;
  write('hook.mjs', hook);
  write('watch.mjs', REGISTER_HOOK);
  const node = ['--import', './watch.mjs'];
  expect(await output('--help', { node })).toMatch(/Examples:\n {2}oade impute/);
  const help = (await output('sample --help', { node })).replace(/\s+/g, ' ');
  expect(help).toContain('Examples: oade sample');
  expect(help).toContain(FORMATS.join(', '));
  expect(help).toContain(`${KINDS.slice(0, -1).join(', ')} or ${KINDS.at(-1)}`);
  expect((await oade('inspect shop.csv', { node })).stderr).toContain('loaded @oade/');
});
