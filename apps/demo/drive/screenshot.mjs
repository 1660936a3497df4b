// Takes the README's picture from the built site: node drive/screenshot.mjs
import { fileURLToPath } from 'node:url';
import { button, launch, serve, visit } from './site.mjs';

const PATH = fileURLToPath(new URL('../../../docs/demo.png', import.meta.url));

const [browser, server] = await Promise.all([launch(), serve({ isolated: false })]);
try {
  const options = { viewport: { width: 1240, height: 700 }, deviceScaleFactor: 1.25, reducedMotion: 'reduce' };
  const { page } = await visit(browser, server.url, options);
  await page.getByRole('button', { name: /^Penguins/ }).click();
  await page.getByLabel('Effort').selectOption('normal');
  await button(page, 'Train').click();
  await page.getByText('Every row checked').waitFor();
  // A slip of the keyboard, for the model to mark.
  await page.locator('[aria-rowindex="8"] > [aria-colindex="7"]').click();
  await page.keyboard.type('6325\n');
  await page.locator('.grid [data-state=suspect]').waitFor();
  await page.locator('.grid [data-state=filled]').nth(2).click();
  await page.getByRole('heading', { name: 'Flipper Length (mm)' }).waitFor();
  await page.waitForTimeout(1000);
  await page.locator('.distribution[aria-busy=false]').waitFor();
  await page.screenshot({ path: PATH });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
