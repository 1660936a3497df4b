// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { FIREFOX, PATIENCE, serve } from '../drive/site.mjs';
import { eventually } from './helpers.js';
import { EDITS, EXPECTED_CSV, germanCsv, TENANTS } from './tenants.js';

if (!FIREFOX) console.warn('Skipping the test of the demo in Firefox, which is not installed. OADE_FIREFOX names it.');

test.skipIf(!FIREFOX)(
  'in Firefox, a German CSV is filled, edited and downloaded',
  { timeout: 2 * PATIENCE },
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'oade-firefox-'));
    const [input, output] = ['tenants.csv', 'tenants-filled.csv'].map((name) => join(folder, name));
    writeFileSync(input, germanCsv(TENANTS), 'latin1');
    const server = await serve({ isolated: false });
    const browser = await launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      timeout: PATIENCE,
      defaultViewport: { width: 1280, height: 800 },
      extraPrefsFirefox: {
        'network.dns.disabled': true,
        'browser.download.folderList': 2,
        'browser.download.dir': folder,
      },
    });
    onTestFinished(async () => {
      await Promise.all([browser.close(), server.close()]);
      rmSync(folder, { recursive: true });
    });
    const [page, faults] = [await browser.newPage(), []];
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => faults.push(String(error)));
    const press = (label) => page.locator(`::-p-xpath(//button[normalize-space()="${label}"])`).click();

    await page.goto(server.url);
    await (await page.waitForSelector('input[type=file]')).uploadFile(input);
    await press('Train');
    await page.waitForSelector('::-p-text(Every row checked)');
    for (const [row, column, text] of EDITS) {
      const cell = `[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`;
      const shown = () => page.$eval(cell, ({ textContent }) => textContent);
      const before = await shown();
      await page.click(cell);
      await page.waitForSelector(`aside ::-p-text(Row ${row + 1})`);
      await page.keyboard.type(`${text}\n`);
      await eventually(shown).not.toBe(before);
    }
    await press('Download table');
    await eventually(() => (existsSync(output) ? readFileSync(output).length : 0)).toBeGreaterThan(0);
    expect(readFileSync(output, 'utf8')).toBe(EXPECTED_CSV);
    expect(faults).toEqual([]);
  },
);
