import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { QUICK, REGISTER_HOOK, shopCsv, workspace } from './harness.js';

const { oade, output, read, write, files } = workspace();
const PLAIN = '-o - --family independent';

const pageOf = (markup) => parseHTML(String(markup)).document;
const textOf = (page, id) => page.querySelector(`#${id}`).textContent.replace(/\s+/g, ' ');

describe('report', () => {
  write('shop.csv', `${shopCsv(300)}tea,8.5,Malmö\n`);

  it('writes one page that has every part, and needs nothing else', async () => {
    expect(await oade(`report shop.csv -o shop.html ${QUICK} --set steps=300`)).toMatchObject({
      status: 0,
      stdout: '',
    });
    const page = pageOf(read('shop.html'));
    const drawn = [...page.querySelectorAll('section')].filter((section) => section.querySelector('svg'));
    expect(drawn.map(({ id }) => id)).toEqual(['blanks', 'recovery', 'calibration', 'links', 'synthetic', 'learning']);
    expect(page.querySelector('section').id).toBe('fills');
    expect(textOf(page, 'fills')).toContain('The model would fill 60 blanks');
    expect(textOf(page, 'blanks')).toContain('60 cells in 2 columns are blank');
    expect(textOf(page, 'links')).toMatch(/closest link is from (drink|price) to (drink|price)/);
    expect(textOf(page, 'privacy')).toMatch(/30 rows were held out.*exact copy.*not differential privacy/);
    expect(page.querySelector('#suspects tbody td').textContent).toBe('301');
    expect(page.querySelectorAll('script, link, [src], [href]:not([href^="#"])')).toHaveLength(0);
    expect(String(read('shop.html'))).not.toMatch(/NaN|undefined|saved model/);
  });

  it('says what it cannot know of a saved model', async () => {
    await output('fit shop.csv -o shop.oade --family independent');
    const markup = await output('report shop.csv -o - --model shop.oade');
    expect(markup).toContain('will look better here than it is');
    expect(textOf(pageOf(markup), 'privacy')).toMatch(/no held-out rows.*not differential privacy/);
  });

  it.each([
    ['one column with no blanks', `n\n${Array.from({ length: 50 }, (_, k) => k % 7).join('\n')}\n`],
    ['one row', 'a,b\n1,x\n'],
    [
      'dates and an empty column',
      `day,none\n${Array.from({ length: 40 }, (_, k) => `2024-03-${10 + (k % 17)},`).join('\n')}\n`,
    ],
  ])('copes with %s', async (_, input) => {
    const markup = await output(`report - ${PLAIN}`, { input });
    expect(pageOf(markup).querySelectorAll('section:not(#fills)')).toHaveLength(10);
    expect(markup).not.toMatch(/NaN|undefined|Infinity/);
  });

  it('prints its figures as JSON, and names a flag in words', async () => {
    const { fills } = JSON.parse(await output('report shop.csv --json --family independent --no-rules'));
    expect(fills.columns.map(({ verdict }) => verdict)).toEqual(['guess', 'guess']);
    const input = `code,n\n${Array.from({ length: 60 }, (_, k) => `A-${1000 + k},${k % 7}`).join('\n')}\n`;
    expect(textOf(pageOf(await output(`report - ${PLAIN}`, { input })), 'columns')).toMatch(
      /"code"\. To change this, use --kind\./,
    );
  });

  it('keeps names and cells as text', async () => {
    const [name, label] = [`"'><img src=x>`, '</title></svg><script>1</script>&amp;'];
    const rows = Array.from({ length: 80 }, (_, k) => ({
      [name]: k % 9 ? [label, '<u>'][k % 2] : null,
      [label]: k % 5,
    }));
    const page = pageOf(await output(`report - ${PLAIN}`, { input: JSON.stringify(rows) }));
    expect(page.querySelectorAll('script, img, u')).toHaveLength(0);
    expect(textOf(page, 'columns')).toContain(name);
    expect(page.querySelector('#links title').textContent).toContain(label);
  });

  it.each([
    ['report shop.csv', '--output'],
    ['report shop.csv -o shop.csv', 'End its name in .html'],
    ['report shop.csv -o nowhere/new.html', 'nowhere'],
  ])('refuses %s', async (line, message) => {
    const before = files();
    expect(await oade(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(files()).toEqual(before);
  });

  it('is the only command that loads Plot', async () => {
    const hook = `export const resolve = (name, ...rest) => { if (/observablehq|linkedom/.test(name)) throw new Error('Loaded'); return rest[1](name, rest[0]); };`;
    write('hook.mjs', hook);
    write('register.mjs', REGISTER_HOOK);
    const node = ['--import', './register.mjs'];
    expect((await oade('impute shop.csv --family independent', { node })).status).toBe(0);
    expect((await oade(`report shop.csv ${PLAIN}`, { node })).stderr).toContain('Loaded');
  });
});
