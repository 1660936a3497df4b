import { readFileSync } from 'node:fs';
import { binarySchema, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { independent } from '@oade/eval';
import { made } from '@oade/made';
import { nade, orderlessNade } from '@oade/nade';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { bars, drawRows } from '../dist/likelihood/synthetic.js';
import { markdownTable, markersOf, withTable } from '../dist/report/markdown.js';
import { greyTile, mosaic } from '../dist/report/mosaic.js';
import { reportPage } from '../dist/report/page.js';
import { picturesOf, receptiveFields } from '../dist/report/pictures.js';
import { SUITES } from '../dist/suites.js';
import { DOCS_PAGES } from '../dist/workspace.js';

const TABLE = { head: ['Model', 'NLL'], rows: [['A $& b', '1.5']], notes: ['A note.'] };

describe('the docs', () => {
  test('only what is between the markers changes, and a second writing changes nothing', () => {
    const page = 'Before\n<!-- begin a -->\nold\n<!-- end a -->\n<!-- begin b -->\nkept\n<!-- end b -->\n';
    const written = withTable(page, 'a', TABLE);
    expect(written).toBe(
      page.replace('old', () => '\n| Model | NLL |\n| --- | --- |\n| A $\\& b | 1.5 |\n\n- A note.\n'),
    );
    expect(withTable(written, 'a', TABLE)).toBe(written);
    expect(withTable(page, 'c', TABLE)).toBe(page);
  });

  test('a marker with no end is refused', () => {
    expect(() => withTable('<!-- begin a -->\nprose', 'a', TABLE)).toThrow('no <!-- end a -->');
  });

  test('text cannot end its cell, its line or its table', () => {
    const table = { head: ['Name'], rows: [['a|b\n<!-- end a -->']], notes: [] };
    expect(markdownTable(table).split('\n').slice(2)).toEqual(['| a\\|b \\<!-- end a --\\> |']);
  });

  test('the pages have a place for every suite but the quick one', () => {
    const page = DOCS_PAGES.map((path) => readFileSync(path, 'utf8')).join('');
    const absent = SUITES.filter(({ name }) => !markersOf(name).every((marker) => page.includes(marker)));
    expect(absent.map(({ name }) => name)).toEqual(['quick']);
  });
});

describe('the report', () => {
  function pageWith(text) {
    const experiment = { label: text, dataset: text, grid: [{ [text]: text }, {}] };
    const result = { experiment, cells: [[{ curve: [1, 2, 3].map((step) => [step, 5 / step, 6 / step]) }, undefined]] };
    const experiments = [[{ caption: text, source: 'data:,' }], text].map((gallery) => ({ result, gallery }));
    return parseHTML(reportPage([{ suite: text, table: { head: [text], rows: [[text]], notes: [text] }, experiments }]))
      .document;
  }
  const outline = (document) => [...document.querySelectorAll('*')].map((e) => `${e.tagName} ${e.getAttributeNames()}`);

  test('text stays text, wherever it stands', () => {
    const plain = outline(pageWith('x'));
    const pieces = fc.constantFrom('<script>', '</td>', '"', "'", ' onload=', '>', '&amp;', '<!--', '<b>');
    const property = fc.property(fc.array(pieces, { minLength: 1, maxLength: 3 }), (parts) => {
      const document = pageWith(parts.join(''));
      expect(outline(document)).toEqual(plain);
      expect(document.querySelector('td').textContent).toBe(parts.join(''));
      expect(document.querySelector('img').getAttribute('alt')).toBe(parts.join(''));
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('it draws both losses, and says which point is not run', () => {
    const figure = pageWith('x').querySelector('figure');
    expect(figure.querySelectorAll('[aria-label="line"] path')).toHaveLength(2);
    expect(figure.textContent).toContain('defaults (not run)');
  });
});

describe('pictures', () => {
  const pixelsOf = (source) => decode(Buffer.from(source.split(',')[1], 'base64'));

  test('a mosaic keeps each pixel in its place', () => {
    const tiles = [greyTile([0, 0, 0, 0, 0, 0], 0, 1), greyTile([0, 0, 0, 0, 0, 1], 0, 1)];
    const { width, height, data } = pixelsOf(mosaic([tiles], { width: 2, height: 3 }));
    expect([width, height]).toEqual([10, 7]);
    expect(data.indexOf(255)).toBe(3 * (4 * width + 7));
  });

  // A pixel that is always 0 gives its weights no gradient, so they alone stay as they began.
  test.each([
    ['NADE', nade, { order: [2, 0, 3, 1] }],
    ['the orderless NADE', orderlessNade, { members: 1, network: 'plain', depth: 1 }],
    ['MADE', made, { order: [2, 0, 3, 1] }],
  ])('the receptive fields of %s are laid out by pixel', async (_, family, options) => {
    const rows = drawRows(bars(2, 0.4), 200, 0);
    for (let i = 0; i < rows.count; i++) rows.values[4 * i] = 0;
    async function sumsAfter(steps) {
      const settings = { ...options, hidden: 16, steps, holdout: 0, weightDecay: 0, averageOver: 0, warmup: 0 };
      const { model } = await family.fit(binarySchema(4), rows, settings, { threads: 1 });
      return [0, 2].map((pixel) => receptiveFields(model).reduce((total, field) => total + field[pixel], 0));
    }
    const [before, after] = [await sumsAfter(1), await sumsAfter(20)];
    expect(after[0]).toBeCloseTo(before[0], 6);
    expect(after[1]).not.toBeCloseTo(before[1], 5);
  });

  test('inpainting in an order that puts hidden pixels first is called approximate', async () => {
    const source = bars(2);
    const rows = drawRows(source, 50, 0);
    const { model } = await nade.fit(source.schema, rows, { order: [3, 2, 1, 0], steps: 1, hidden: 4 }, { threads: 1 });
    const pictures = await picturesOf(model, { schema: source.schema, train: rows, test: rows }, source.image);
    expect(pictures.map(({ caption }) => caption.includes('importance sampling'))).toEqual([false, false, true, false]);
    expect(pictures.map(({ source }) => pixelsOf(source).height)).toEqual([18, 10, 18, 6]);
  });

  test('samples are sorted by NLL, and a marginal leaves out its square', async () => {
    const { schema, image } = bars(2);
    const rows = rowsFrom(range(30).map((row) => Array(4).fill(Number(row % 3 > 0))));
    const { model } = await independent.fit(schema, rows, { smoothing: 1e-9 });
    const captions = (await picturesOf(model, { schema, train: rows, test: rows }, image)).map(
      ({ caption }) => caption,
    );
    const nll = (cells, chance) => (-cells * Math.log(chance)).toFixed(1);
    expect(captions[1]).toBe(`Test images, sorted by NLL, from ${nll(4, 2 / 3)} to ${nll(4, 1 / 3)}`);
    expect(new Set(captions.at(-1).match(/\d\.\d/g))).toEqual(new Set([nll(3, 2 / 3), nll(3, 1 / 3)]));
  });
});
