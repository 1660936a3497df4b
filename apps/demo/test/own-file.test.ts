import { writeFileSync } from 'node:fs';
import { fit, readTable } from '@oade/auto';
import { beforeAll, describe, expect, test } from 'vitest';
import { partsIn } from '../../../packages/tables/test/workbook-maker.js';
import { button, drop, PATIENCE } from '../drive/site.mjs';
import { animals, cell, cellsOf, download, eventually, hasBrowser, inState, upload, useSite } from './helpers.js';
import { EDITS, EXPECTED, EXPECTED_CSV, formattedWorkbook, germanCsv, isoDay, TENANTS } from './tenants.js';

/** A sheet's cells by their references. A changed cell has a tinted style of its own, so only the style's number format is given. */
function cellsIn(bytes) {
  const parts = partsIn(bytes);
  const formats = [...parts['xl/styles.xml'].matchAll(/<xf [^>]*?numFmtId="(\d+)"/g)].map(([, id]) => id);
  const cells = parts['xl/data.xml'].matchAll(/<c r="(\w+)"(.*?)>(.*?)<\/c>/g);
  return Object.fromEntries(
    [...cells].map(([, reference, attributes, inner]) => [
      reference,
      {
        type: attributes.match(/t="(\w+)"/)?.[1] ?? 'n',
        format: formats[attributes.match(/s="(\d+)"/)?.[1] ?? 0],
        text: inner.replace(/<\/f>/, '=').replace(/<.*?>/g, ''),
      },
    ]),
  );
}

async function type(page, row, column, text) {
  await cell(page, row, column).click();
  await page.getByLabel('Value', { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function edit(page, row, column, text) {
  const before = await cell(page, row, column).textContent();
  await type(page, row, column, text);
  await eventually(() => cell(page, row, column).textContent()).not.toBe(before);
}

async function train(page) {
  await button(page, 'Train').click();
  await page.getByText('Every row checked').waitFor();
}

describe.skipIf(!hasBrowser("the demo on one's own file"))(
  "one's own file, in Chromium",
  { timeout: 2 * PATIENCE },
  () => {
    const { open, pathOf } = useSite();
    beforeAll(() => {
      writeFileSync(pathOf('tenants.csv'), germanCsv(TENANTS), 'latin1');
      writeFileSync(pathOf('tenants.xlsx'), formattedWorkbook(TENANTS));
    });

    async function openEdited(name) {
      const { page } = await open();
      await upload(page, pathOf(name));
      await train(page);
      await type(page, 5, 3, '131 kg');
      await page.getByRole('alert').getByText('has a unit that the column lacks').waitFor();
      for (const [row, column, text] of EDITS) await edit(page, row, column, text);
      await page.getByText('Filled · 1', { exact: true }).waitFor();
      return page;
    }

    async function downloadAs(page, format) {
      await page.getByLabel('Format').selectOption(format);
      return (await download(page, 'Download table')).bytes;
    }

    test('a German CSV comes back in its own notation', async () => {
      const page = await openEdited('tenants.csv');
      const { bytes } = await download(page, 'Download table');
      expect(String(bytes)).toBe(EXPECTED_CSV);
    });

    test('a workbook keeps each type, format and formula, and its types reach JSON and Parquet', async () => {
      const page = await openEdited('tenants.xlsx');
      await type(page, 1, 7, '7');
      await page.getByRole('alert').getByText('This cell is a formula').waitFor();
      const { bytes } = await download(page, 'Download table');
      expect(cellsIn(bytes)).toEqual(cellsIn(formattedWorkbook(EXPECTED)));
      expect(partsIn(bytes)['xl/notes.xml']).toContain('Keep me');

      const values = (dateOf) =>
        EXPECTED.map((tenant) => [...Object.values({ ...tenant, day: dateOf(isoDay(tenant.day)) }), 6]);
      expect(JSON.parse(String(await downloadAs(page, 'json'))).map(Object.values)).toEqual(values(String));
      writeFileSync(pathOf('tenants.parquet'), await downloadAs(page, 'parquet'));
      const stored = (await readTable(pathOf('tenants.parquet'))).toObjects();
      expect(stored.map(Object.values)).toEqual(values((day) => new Date(day)));
    });

    test('work is kept, or a question comes first', async () => {
      const { page } = await open();
      const dialog = page.getByRole('dialog');
      await drop(page, 'pets.tsv', animals(120).replaceAll(',', '\t'));
      await train(page);
      await edit(page, 4, 4, '77');

      await page.goBack();
      await button(page, 'Train').waitFor();
      await page.goForward();
      await eventually(() => cell(page, 4, 4).textContent()).toBe('77');
      expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(false);

      const stranger = await fit(TENANTS, { family: 'independent' });
      writeFileSync(pathOf('tenants.oade'), stranger.toBytes());
      await upload(page, pathOf('tenants.oade'));
      await dialog.getByText('pets.tsv does not match this model. You have not downloaded your edits or').waitFor();
      await button(dialog, 'Keep it').click();
      await upload(page, pathOf('tenants.csv'));
      await page.getByRole('heading', { name: 'tenants.csv' }).waitFor();
      await button(page, 'Train').click();
      await dialog.getByText('You have not downloaded your edits or the model.').waitFor();
      await button(dialog, 'Keep it').click();
      await button(page, 'Back').click();
      const table = await download(page, 'Download table');
      expect([table.name, String(table.bytes).split('\n')[5].split('\t')[4]]).toEqual(['pets-filled.tsv', '77']);

      await button(page, 'Retrain').click();
      await page.getByText('Reading options', { exact: true }).click();
      await page.getByLabel('First row').selectOption('false');
      await button(dialog, 'Keep them').click();
      await eventually(() => page.getByLabel('First row').inputValue()).toBe('');

      await drop(page, 'renamed.csv', animals(120).replace('centimetres', 'height'));
      await page.getByRole('heading', { name: 'renamed.csv' }).waitFor();
      await button(page, 'Use the model that is open').click();
      await page.getByRole('note').getByText('lacks the model’s “centimetres”').waitFor();

      await drop(page, 'long.csv', animals(30_000));
      await page.getByText('30,000 rows · 5 columns').waitFor();
      await page.getByLabel('Effort').selectOption('best');
      await button(page, 'Train').click();
      await button(dialog, 'Discard').click();
      await page.getByRole('dialog', { name: 'Learning long.csv' }).waitFor();
      await drop(page, 'other.csv', animals(20));
      await button(dialog, 'Go on').click();
      await button(page.getByRole('dialog', { name: 'Learning long.csv' }), 'Cancel').click();
    });

    test('a slip is mended in one click, a download follows the conditions, and a far answer is doubted', async () => {
      const { page } = await open();
      const lines = animals(400).split('\n');
      const [name, animal, weight, ...rest] = lines[9].split(',');
      lines[9] = [name, animal, -weight, ...rest].join();
      await drop(page, 'animals.csv', lines.join('\n'));
      await train(page);
      await button(page, 'Mend 1 sure slip').click();
      await inState(cell(page, 8, 2), 'edited');
      expect(await cell(page, 8, 2).textContent()).toBe(weight);

      await page.getByRole('radio', { name: 'Draw rows' }).check();
      await page.getByLabel('How many').fill('20');
      await button(page, 'Draw').click();
      await page.getByText('20 synthetic rows').waitFor();
      await page.getByLabel('animal', { exact: true }).selectOption('cat');
      const drawn = cellsOf(String((await download(page, 'Download rows')).bytes));
      expect(drawn.map((row) => row[1])).toEqual(Array(20).fill('cat'));

      await page.getByRole('radio', { name: 'Ask me' }).check();
      const question = page.getByRole('heading', { name: /^What is/ });
      const first = await question.textContent();
      await page.getByLabel('Your answer').fill('900');
      await page.keyboard.press('Enter');
      await page.getByText('900 is outside the range seen in training').waitFor();
      await page.keyboard.press('Enter');
      await page.getByText('This is a guess').waitFor();
      await button(page, 'Start over').click();
      await eventually(() => question.textContent()).toBe(first);
    });
  },
);
