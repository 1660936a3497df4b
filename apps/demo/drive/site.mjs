// Serves the built site and opens it in headless Chromium, for the tests, the timings and the screenshot.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** The longest wait for anything on a page, in milliseconds. A loaded machine can be ten times slower. */
export const PATIENCE = 240_000;
export const DIST = join(ROOT, 'dist');
export const PENGUINS = join(ROOT, 'node_modules/vega-datasets/data/penguins.json');

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** The path of a browser, if there is one. OADE_CHROMIUM names it. */
export const BROWSER = (
  process.env.OADE_CHROMIUM
    ? [process.env.OADE_CHROMIUM]
    : [...['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath), chromium.executablePath()]
).find((path) => existsSync(path));

export const FIREFOX = (
  process.env.OADE_FIREFOX ? [process.env.OADE_FIREFOX] : ['firefox-esr', 'firefox'].flatMap(onPath)
).find((path) => existsSync(path));

/** No host name resolves in this browser, so a stray request is seen but goes nowhere. */
export const launch = () =>
  chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });

/** Plain files under a sub-path, as a static host serves them. */
export async function serve({ isolated }) {
  const server = await preview({
    root: ROOT,
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    base: '/some/folder/',
    preview: { host: '127.0.0.1', port: 0, headers: isolated ? ISOLATION : {} },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Opens a page with an empty cache. `faults` gathers its console errors, exceptions and requests to anywhere else. */
export async function visit(browser, url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const [faults, requests, home] = [[], [], new URL('.', url).href];
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('request', (request) => {
    if (request.url().startsWith(home)) requests.push(request.url().slice(home.length));
    else if (!request.url().startsWith('blob:')) faults.push(`A request to ${request.url()}`);
  });
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(url);
  return { page, faults, requests };
}

/** Drops a file on the page, as a drag from the desktop does. */
export const drop = (page, name, text) =>
  page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, text },
  );

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** The gzipped size of the scripts among a visit's requests. */
export const scriptBytes = (requests) =>
  requests
    .filter((path) => /\.m?js$/.test(path))
    .reduce((total, path) => total + gzipSync(readFileSync(join(DIST, path))).length, 0);

/** The CPU time so far of the browser's living processes. */
export async function cpuSeconds(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.reduce((total, { cpuTime }) => total + cpuTime, 0);
}
