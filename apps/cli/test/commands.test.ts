import { load, readTable } from '@oade/auto';
import { beforeAll, describe, expect, it } from 'vitest';
import { asTerminal, cellsOf, HEADER, QUICK, shopCsv, workspace } from './harness.js';

const { oade, output, path, read, write } = workspace();
const SHOP = shopCsv(200);
let summary;

beforeAll(async () => {
  write('shop.csv', SHOP);
  summary = JSON.parse(await output(`fit shop.csv -o shop.oade --json ${QUICK}`));
});

describe('fit', () => {
  it('prints its summary as JSON', () => {
    expect(summary).toMatchObject({ family: 'orderless-nade', backend: 'cpu', rows: 200, columns: 3, steps: 120 });
    expect(summary.seconds).toBeGreaterThan(0);
    expect(summary.heldOut.logLikelihood).toBeGreaterThan(summary.heldOut.baseline);
  });

  it('takes a family, a validation file, kinds and columns to ignore', async () => {
    write('valid.csv', shopCsv(30));
    const flags = '--family independent --valid valid.csv --kind price=category --ignore town';
    const text = await output(`fit - -o other.oade ${flags}`, { input: SHOP });
    expect(text).toMatch(/^independent on 200 rows × 3 columns \(2 modelled\)\n.* 30 held-out rows/);
    expect(text).toMatch(/independent columns +-\d\.\d\d/);
    const { type, columns } = JSON.parse(await output('inspect other.oade --json'));
    expect([type, ...columns.map(({ kind }) => kind)]).toEqual(['model', 'category', 'category', 'ignored']);
  });

  it('stops at its time budget', async () => {
    const text = await output(`fit shop.csv -o timed.oade --json ${QUICK} --set steps=1e8 --time 200ms`);
    expect(JSON.parse(text).stopped).toBe('time');
  });
});

describe('impute', () => {
  it('fits and fills in one call, as it does with a saved model', async () => {
    const { status, stdout, stderr } = await oade(`impute shop.csv ${QUICK}`);
    expect([status, stderr]).toEqual([0, 'note: Answers are held to a rule: price -> drink. [--no-rules]\n']);
    expect(stdout).toBe(await output('impute - --model shop.oade', { input: SHOP }));
    const filled = cellsOf(stdout);
    for (const [i, [drink, price, town]] of cellsOf(SHOP).entries()) {
      expect(filled[i]).toEqual([drink || 'tea', price || expect.stringMatching(/^[78](\.\d)?$/), town]);
    }
  });

  it('leaves means unrounded with --no-round', async () => {
    expect(cellsOf(await output('impute shop.csv -m shop.oade --no-round'))[2][1]).toMatch(/^\d\.\d{3,}$/);
  });

  it('fills a file in place, and reads the blanks that --na names', async () => {
    write('own.csv', 'price;drink\n2,5;-\n');
    expect((await oade('impute own.csv -m shop.oade -o own.csv --na - --quiet')).stderr).toBe('');
    expect(String(read('own.csv'))).toBe('price;drink\n2,5;tea\n');
  });

  it('says when its answers are approximate', async () => {
    write('full.csv', SHOP.replace(/^(,.*|.*,,.*)\n/gm, ''));
    await output('fit full.csv -o fixed.oade --family nade --set steps=8');
    const { stderr } = await oade('impute shop.csv -m fixed.oade --particles 20');
    expect(stderr).toMatch(/Approximate in 40 rows.*effective sample size is [\d.]+ on average/);
  });
});

describe('score', () => {
  it.each([[[]], [['drink', 'town']]])("adds the library's log_prob, given %j", async (given) => {
    const [header, ...rows] = cellsOf(
      await output(`score shop.csv -m shop.oade ${given[0] ? `--given ${given}` : ''}`),
    );
    const model = await load(path('shop.oade'), { threads: 1 });
    const { values } = await model.logProb(await readTable(path('shop.csv')), { given });
    expect(header).toEqual([...HEADER, 'log_prob', 'outlier_score']);
    expect(rows.map((row) => Number(row[3]))).toEqual([...values].map((value) => expect.closeTo(value, 4)));
  });
});

describe('sample', () => {
  it('draws rows that meet their conditions, and follow the seed', async () => {
    const draw = (flags) => output(`sample -m shop.oade -n 40 --given drink=café --given town=Malmö ${flags}`);
    const first = await draw('--temperature 0.5');
    const [header, ...rows] = cellsOf(first);
    expect([header, rows.length]).toEqual([HEADER, 40]);
    expect(rows.every(([drink, , town]) => drink === 'café' && town === 'Malmö')).toBe(true);
    expect(rows.filter(([, price]) => price > 7).length).toBeGreaterThan(35);
    expect(await draw('--temperature 0.5 --seed 0')).toBe(first);
    expect(await draw('--temperature 0.5 --seed 1')).not.toBe(first);
    expect(await draw('--temperature 2')).not.toBe(first);
  });
});

describe('inspect', () => {
  it('shows each guess, and each column with its blanks and range', async () => {
    const input = 'ref;cost\nA1;1,5\nA2;\nA3;4,25\n';
    const text = await output('inspect - --kind ref=id', { input });
    expect(text).toMatch(/3 rows × 2 columns/);
    expect(text).toMatch(/--encoding +utf-8\n +--separator +";"\n +--decimal +","/);
    expect(text).toMatch(/ref +id +0 +not modelled\ncost +number +1 +1,50? to 4,25/);
    expect(JSON.parse(await output('inspect - --json --no-header', { input }))).toMatchObject({
      type: 'table',
      rows: 4,
      separator: ';',
      header: false,
    });
  });

  it('knows a model by its contents', async () => {
    write('model.bin', read('shop.oade'));
    expect(await output('inspect model.bin')).toMatch(/a model\norderless-nade on 200 rows.*\bprice +number +2/s);
  });
});

describe('on a terminal', () => {
  const ESCAPES = JSON.stringify([
    { drink: 'tea', price: 2.5, note: '\x1b]0;title\x07' },
    { drink: '\x9b2Jtea', price: 12.5, note: 'two\nlines' },
  ]);

  it('aligns a table, and obeys none of its control characters', async () => {
    const { stdout, stderr } = await oade('impute - -m shop.oade', { input: ESCAPES, node: asTerminal('stdout') });
    expect(stderr).toContain('"\\u009b2Jtea" was not seen');
    expect(stdout.split('\n')).toEqual([
      'drink        price  note',
      'tea            2.5  \\u001b]0;title\\u0007',
      '\\u009b2Jtea   12.5  two\\nlines',
      '',
    ]);
  });

  it('shows a progress bar, unless quiet', async () => {
    const fitting = (flags) => oade(`fit shop.csv -o bar.oade ${QUICK} ${flags}`, { node: asTerminal('stderr') });
    expect((await fitting('')).stderr).toMatch(/Fitting [█░]+ +\d+%/);
    expect(await fitting('--quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});
