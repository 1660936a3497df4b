import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { button, DIST, drop, PATIENCE, scriptBytes } from '../drive/site.mjs';
import {
  animals,
  cell,
  cellsOf,
  download,
  eventually,
  finishAfter,
  HEADER,
  HTML,
  hasBrowser,
  inState,
  oade,
  upload,
  useSite,
} from './helpers.js';

const CSV = animals(240);
const numberIn = async (locator) => Number(await locator.textContent());

test('the digit weights are 3 MB at most', () => {
  const sizes = readdirSync(join(DIST, 'assets'))
    .filter((name) => name.endsWith('.oade'))
    .map((name) => statSync(join(DIST, 'assets', name)).size);
  expect(sizes).toHaveLength(1);
  expect(sizes[0]).toBeLessThanOrEqual(3e6);
});

describe.skipIf(!hasBrowser('the web demo'))('in Chromium, from a sub-path', { timeout: 2 * PATIENCE }, () => {
  const { open, pathOf } = useSite();
  beforeAll(() => writeFileSync(pathOf('animals.csv'), CSV));

  test('the first screen loads under 300 kB of gzipped JavaScript, and fits a phone', async () => {
    const { page, requests } = await open({ viewport: { width: 360, height: 700 } });
    await button(page, 'Choose a file').waitFor();
    await page.waitForLoadState('networkidle');
    expect(scriptBytes(requests)).toBeGreaterThan(10e3);
    expect(scriptBytes(requests)).toBeLessThan(300e3);
    expect(requests.filter((path) => /\.(wasm|oade)$/.test(path))).toEqual([]);

    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  async function fillTable(page) {
    await upload(page, pathOf('animals.csv'));
    await inState(cell(page, 0, 2), 'blank');
    await page.getByLabel('Kind of <b>pen</b>').selectOption('category');
    await page.getByText('12 values').waitFor();
    await page.getByLabel('Effort').selectOption('normal');
    await button(page, 'Train').click();
    await finishAfter(page, 40);
    await inState(cell(page, 1, 1), 'filled');
    expect(await cell(page, 1, 1).textContent()).toBe('cat');

    await button(page, 'Go to the first filled cell').click();
    await page.getByRole('img', { name: /^A histogram/ }).waitFor();
    await cell(page, 1, 1).click();
    await page.getByRole('region', { name: 'Given the rest of the row' }).getByText(HTML).waitFor();
    expect(await page.getByRole('gridcell', { name: HTML }).count()).toBeGreaterThan(0);
    expect(await page.getByRole('columnheader').allTextContents()).toEqual(['', ...HEADER]);
    expect(await page.locator('main :is(img, b)').count()).toBe(0);

    const [table, weight] = [await download(page, 'Download table'), await cell(page, 0, 2).textContent()];
    expect(table.name).toBe('animals-filled.csv');
    expect(String(table.bytes)).toBe(CSV.replace('dog,,', `dog,${weight},`).replace('pet-1,,', 'pet-1,cat,'));

    // The command line must open the model, and fill the table alike.
    const model = await download(page, 'Save model');
    writeFileSync(pathOf(model.name), model.bytes);
    const filled = cellsOf(await oade('impute', pathOf('animals.csv'), '--model', pathOf('animals.oade')));
    // The two runtimes may round to neighbouring points of the column's grid.
    expect(Math.abs(filled[0][2] - weight)).toBeLessThan(0.11);
    expect(await oade('inspect', pathOf('animals.oade'))).toMatch(/<b>pen<\/b>\s+category/);
  }

  async function completeDigit(page) {
    await page.getByRole('link', { name: 'Digits' }).click();
    await button(page, 'Clear').click();
    await page.getByLabel('Order of pixels').selectOption('down');
    const { x, y, width } = await page.getByRole('application').boundingBox();
    await page.mouse.move(x + width / 2, y + width / 4);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + width / 2);
    await page.mouse.up();
    await page.locator('.gallery[data-busy=false]').waitFor();

    // Each pixel as a letter: ? is unknown, G is given ink, D is the model's ink, and . is paper.
    const [pad, ...digits] = await page.locator('canvas').evaluateAll((canvases) =>
      canvases.map((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, 28, 28);
        const letter = ([red, green, , alpha]) => (alpha === 0 ? '?' : red > 128 ? 'G' : green > 128 ? 'D' : '.');
        return Array.from({ length: 784 }, (_, at) => letter(data.subarray(4 * at))).join('');
      }),
    );
    expect(pad[10 * 28 + 14]).toBe('G');
    expect(new Set(digits).size).toBe(12);
    for (const digit of digits) expect(digit).toMatch(new RegExp(`^${pad.replaceAll('?', '[D.]')}$`));
    // Independent pixels give real digits about −206 nats.
    const scores = (await page.locator('.gallery figcaption').allTextContents()).map((text) => -text.replace('−', ''));
    const mean = scores.reduce((a, b) => a + b) / scores.length;
    expect(mean).toBeGreaterThan(-150);
    expect(mean).toBeLessThan(-20);
  }

  // One visit does both, so that the browser compiles the runtime once.
  test.each([true, false])(
    'a table is filled and downloaded, and a digit completed (isolated: %s)',
    async (isolated) => {
      const { page } = await open({ isolated });
      await fillTable(page);
      await completeDigit(page);
    },
  );

  test('LBARN fits on threads, and answers', async () => {
    const { page, requests } = await open();
    // A shorter table is not worth threads.
    await drop(page, 'animals.csv', animals(1200));
    await page.getByLabel('Model').selectOption('lbarn');
    await page.getByLabel('Effort').selectOption('normal');
    await button(page, 'Train').click();
    await inState(cell(page, 1, 1), 'filled');
    expect(await cell(page, 1, 1).textContent()).toBe('cat');
    expect(Math.abs((await numberIn(cell(page, 0, 2))) - 25)).toBeLessThan(5);
    await page.getByRole('radio', { name: 'Model' }).check();
    await page.getByText('lbarn', { exact: true }).waitFor();
    const hasCores = await page.evaluate(() => navigator.hardwareConcurrency > 1);
    expect(requests.some((path) => path.startsWith('assets/thread-'))).toBe(hasCores);
  });

  test('bad input is refused in plain words, and the table stays', async () => {
    const { page } = await open();
    const alert = page.getByRole('alert');
    await drop(page, 'empty.csv', 'height,weight\n');
    await alert.getByText('If it is data, say so under Reading options').waitFor();
    await button(page, 'Back').click();
    await page.getByRole('button', { name: /^Penguins/ }).click();
    await page.getByLabel('Kind of Island').selectOption('number');
    await alert.getByText('"Island"').waitFor();
    await eventually(() => page.getByLabel('Kind of Island').inputValue()).toBe('category');
    await drop(page, 'broken.oade', 'not a model');
    await alert.getByText('Cannot load the model').waitFor();
    expect(await cell(page, 0, 0).textContent()).toBe('Adelie');
  });

  test('a marker is named, and one with a decimal comma can be made a blank', async () => {
    const { page } = await open();
    const rows = Array.from(
      { length: 60 },
      (_, k) => `${k % 10 ? `${5 + (k % 13)},${k % 7}` : '-99,9'};${5 + (k % 6)}`,
    );
    await drop(page, 'weather.csv', `Temp;Wind\n${rows.join('\n')}\n`);
    await page.getByText('"-99,9" stands apart').waitFor();
    await page.getByText('Reading options', { exact: true }).click();
    await page.getByLabel('Words for a blank').fill('NA, -99,9');
    await page.keyboard.press('Enter');
    await page.getByText('· 6 blanks').waitFor();
    expect(await page.locator('.columns small').allTextContents()).toEqual([expect.any(String), '5 to 10']);
  });

  describe('with a model from the command line', () => {
    beforeAll(() => oade('fit', pathOf('animals.csv'), '-o', pathOf('cli.oade'), '--effort', 'fast'));

    test('cells are checked and edited by keyboard, rows are drawn, and questions are asked', async () => {
      const { page } = await open();
      await upload(page, pathOf('cli.oade'));
      await page.getByText('The model is open').waitFor();
      await upload(page, pathOf('animals.csv'));
      await button(page, 'Use the model that is open').click();
      await inState(cell(page, 2, 2), 'suspect');
      expect(await numberIn(cell(page, 0, 2))).toBeGreaterThan(20);

      const { keyboard } = page;
      await page.getByRole('grid').focus();
      for (const key of ['ArrowDown', 'ArrowRight', 'Delete']) await keyboard.press(key);
      await inState(cell(page, 0, 1), 'filled');
      expect(await cell(page, 0, 1).textContent()).toBe('dog');
      await keyboard.press('End');
      await keyboard.press('ArrowLeft');
      await keyboard.type('tall\n');
      await page.getByRole('alert').getByText('"tall"').waitFor();
      await keyboard.press('Escape');
      await keyboard.type('25\n');
      await eventually(() => cell(page, 0, 1).textContent()).toBe('cat');
      expect(await numberIn(cell(page, 0, 2))).toBeLessThan(10);

      await page.getByRole('radio', { name: 'Draw rows' }).check();
      await page.getByLabel('animal', { exact: true }).selectOption('dog');
      await page.getByLabel('kilograms, at least').fill('26');
      await page.getByLabel('How many').fill('30');
      await button(page, 'Draw').click();
      await page.getByText('30 synthetic rows').waitFor();
      const drawn = cellsOf(String((await download(page, 'Download rows')).bytes));
      expect(drawn.map(([, animal, weight]) => [animal, weight >= 26])).toEqual(Array(30).fill(['dog', true]));

      await page.getByRole('radio', { name: 'Ask me' }).check();
      const question = await page.getByRole('heading', { name: /^What is/ }).textContent();
      expect(question).toMatch(/kilograms|centimetres/);
      await page.getByLabel('Your answer').fill(question.includes('kilograms') ? '25' : '55');
      await keyboard.press('Enter');
      const likeliest = page.getByRole('region', { name: 'animal, so far' }).getByRole('listitem').first();
      await eventually(() => likeliest.textContent()).toMatch(/^dog >?[89]\d%/);
    });

    test('100,000 rows can be cancelled in training, and are filled where they are looked at', async () => {
      const { page } = await open();
      writeFileSync(pathOf('long.csv'), `${animals(99_999)}last,dog,,55.0,1\n`);
      await upload(page, pathOf('long.csv'));
      await button(page, 'Train').click();
      await button(page.getByRole('dialog'), 'Cancel').click();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await page.getByText('100,000 rows · 5 columns').waitFor();

      await upload(page, pathOf('cli.oade'));
      await page.getByText('100,000 rows · 3 blanks filled').waitFor();
      await page.getByRole('grid').press('ArrowDown');
      await page.keyboard.press('Control+End');
      await inState(cell(page, 99_999, 2), 'filled');
      expect(Math.abs((await numberIn(cell(page, 99_999, 2))) - 25)).toBeLessThan(5);
      expect(await page.getByRole('row').count()).toBeLessThan(50);
    });
  });
});
