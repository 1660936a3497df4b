import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Random } from '@oade/core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { BROWSER, button, launch, PATIENCE, serve, visit } from '../drive/site.mjs';

const OADE = fileURLToPath(new URL('../../cli/bin/oade.js', import.meta.url));

export const HTML = '<img src=x onerror=alert(1)>';
export const HEADER = ['name', 'animal', 'kilograms', 'centimetres', '<b>pen</b>'];

/**
 * Cats are small, and the other two are larger in turn. Row 0 lacks a dog's weight, and row 1 a cat's animal.
 * Row 2 is a cat of a dog's weight.
 */
export function animals(count) {
  const random = new Random(1);
  const rows = Array.from({ length: count }, (_, i) => {
    const size = [1, 0, 0][i] ?? random.integer(3);
    const around = (mean, spread) =>
      (mean + (spread * (random.integer(101) + random.integer(101) - 100)) / 100).toFixed(1);
    const [weight, height] = [around(5 + 20 * size, 3), around(25 + 30 * size, 5)];
    return [`pet-${i}`, ['cat', 'dog', HTML][size], weight, height, String(1 + random.integer(12))];
  });
  [rows[0][2], rows[1][1], rows[2][2]] = ['', '', '25.0'];
  return `${[HEADER, ...rows].map((row) => row.join(',')).join('\n')}\n`;
}

/** For text with no quoted cell. Leaves out the header. */
export const cellsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

export const oade = async (...args) =>
  (await promisify(execFile)(process.execPath, [OADE, ...args, '--threads', '1', '--quiet'])).stdout;

/** Starts a browser for a suite. Every page that `open` gives must end its test with no fault. */
export function useSite() {
  let browser;
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'oade-demo-'));
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  return {
    pathOf: (name) => join(folder, name),
    async open({ isolated = false, ...options } = {}) {
      const server = await serve({ isolated });
      const opened = await visit(browser, server.url, { reducedMotion: 'reduce', ...options });
      onTestFinished(async () => {
        await opened.page.context().close();
        await server.close();
        expect(opened.faults).toEqual([]);
      });
      expect(await opened.page.evaluate(() => crossOriginIsolated)).toBe(isolated);
      return opened;
    },
  };
}

export function hasBrowser(what) {
  if (!BROWSER) console.warn(`Skipping the tests of ${what}: Chromium is not installed. OADE_CHROMIUM names one.`);
  return Boolean(BROWSER);
}

/** `expect.poll`, with patience for a loaded machine. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE, interval: 200 });

export const upload = (page, file) => page.locator('input[type=file]').first().setInputFiles(file);

/** Counts from 0, and leaves out the header and the row numbers. */
export const cell = (page, row, column) =>
  page.locator(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`);

export const inState = (locator, state) => locator.and(locator.page().locator(`[data-state=${state}]`)).waitFor();

/** Ends the training once it has taken some steps, unless it ends first. The page looks and clicks in one turn. */
export async function finishAfter(page, steps) {
  function finish(steps) {
    const dialog = document.querySelector('dialog');
    if (!dialog) return document.querySelector('[aria-label="Filled table"], [role=alert]');
    if (!(dialog.textContent.match(/Step (\d+)/)?.[1] >= steps)) return false;
    [...dialog.querySelectorAll('button')].find(({ textContent }) => textContent === 'Use it as it is').click();
    return true;
  }
  await page.waitForFunction(finish, steps, { polling: 200 });
}

export async function download(page, label) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}
