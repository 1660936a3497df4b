// Times the built site for the `demo` benchmark, and prints JSON: node drive/time.mjs [--isolated]
import { existsSync, readFileSync } from 'node:fs';
import { BROWSER, button, cpuSeconds, DIST, drop, launch, PENGUINS, scriptBytes, serve, visit } from './site.mjs';

const ROUNDS = 5;
const LONG_ROWS = 50_000;
const FLIGHTS = PENGUINS.replace('penguins', 'flights-200k');

/**
 * Has the page time itself, from its next event of a type until it changes to hold a selector. Each finished span
 * is then `window.span`, in seconds. Polling from here would add to the time.
 */
const startClock = (page, type, selector) =>
  page.evaluate(
    ([type, selector]) => {
      window.span = new Promise((resolve) => {
        function start() {
          const started = performance.now();
          const observer = new MutationObserver(() => {
            if (!document.querySelector(selector)) return;
            observer.disconnect();
            requestAnimationFrame(() => resolve((performance.now() - started) / 1000));
          });
          observer.observe(document.body, { subtree: true, childList: true, attributes: true });
        }
        addEventListener(type, start, { capture: true, once: true });
      });
    },
    [type, selector],
  );

async function timed(page, type, selector, act) {
  await startClock(page, type, selector);
  await act();
  const failure = page.evaluate(
    () =>
      new Promise((resolve) => {
        const look = () => document.querySelector('[role=alert]')?.textContent;
        const timer = setInterval(() => look() && resolve(look()), 1000);
        window.span.then(() => resolve(clearInterval(timer)));
      }),
  );
  if (await failure) throw new Error(`The page says: ${await failure}`);
  return page.evaluate(() => window.span);
}

/** From the drop of a long table until every row is checked, and the filled table is downloaded. */
async function longTable(page) {
  const rows = JSON.parse(readFileSync(FLIGHTS, 'utf8')).slice(0, LONG_ROWS);
  const penguins = JSON.parse(readFileSync(PENGUINS, 'utf8'));
  const lines = rows.map((row, k) => {
    const cells = [...Object.values(row), ...Object.values(penguins[(7919 * k) % penguins.length])];
    return cells.map((cell, j) => ((k + 3 * j) % 20 === 0 ? '' : (cell ?? ''))).join();
  });
  const text = [[...Object.keys(rows[0]), ...Object.keys(penguins[0])].join(), ...lines].join('\n');
  const started = performance.now();
  await drop(page, 'long.csv', text);
  await button(page, 'Train').click();
  await button(page, 'Check all').click();
  await page.getByText('Every row checked').waitFor();
  await Promise.all([page.waitForEvent('download'), button(page, 'Download table').click()]);
  return (performance.now() - started) / 1000;
}

async function measure(browser, url) {
  const { page, faults, requests } = await visit(browser, url);
  await page.waitForLoadState('networkidle');
  const firstScreenBytes = scriptBytes(requests);
  const penguins = await timed(page, 'drop', '.grid [data-state=filled]', async () => {
    await drop(page, 'penguins.json', readFileSync(PENGUINS, 'utf8'));
    await button(page, 'Train').click();
  });
  await page.getByText('Every row checked').waitFor();

  const complete = (control) => timed(page, 'click', '.gallery[data-busy=false]', () => control.click());
  const firstDigit = await complete(page.getByRole('link', { name: 'Digits' }));
  const digits = [];
  for (let round = 0; round < ROUNDS; round++) digits.push(await complete(button(page, 'Complete again')));
  const second = await visit(browser, url);
  const long = await longTable(second.page);
  faults.push(...second.faults);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return { firstScreenBytes, penguins, long, firstDigit, digits };
}

if (!BROWSER || !existsSync(DIST)) {
  console.log(JSON.stringify({ missing: BROWSER ? 'the built demo (npm run build)' : 'Chromium' }));
} else {
  const [browser, server] = await Promise.all([launch(), serve({ isolated: process.argv.includes('--isolated') })]);
  try {
    const figures = await measure(browser, server.url);
    const { user, system } = process.cpuUsage();
    const spent = (await cpuSeconds(browser)) + (user + system) / 1e6;
    console.log(JSON.stringify({ ...figures, version: browser.version(), cpuSeconds: spent }));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
