import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { optionValue, seconds, splitNames, splitPair } from '../dist/parse.js';
import { Grid } from '../dist/terminal/grid.js';
import { Pace, progressLine } from '../dist/terminal/progress.js';
import { duration, harmless } from '../dist/terminal/text.js';

it('reads durations', () => {
  expect(['90', '1.5s', '5m', '2 min', '1h30m', '250ms'].map(seconds)).toEqual([90, 1.5, 300, 120, 5400, 0.25]);
  for (const wrong of ['', '0', '-5s', 's', '5 days', '1h30']) expect(() => seconds(wrong)).toThrow(/such as/);
});

it('reads the values of options', () => {
  const texts = ['1e-3', '.5', '500,500', '[64]', 'false', 'relu', ''];
  expect(texts.map(optionValue)).toEqual([0.001, 0.5, [500, 500], [64], false, 'relu', '']);
});

it('finds names that hold a comma or an equals sign', () => {
  expect(splitNames(['a, b', 'x,y'], ['a', 'b', 'x,y'])).toEqual(['a', 'b', 'x,y']);
  expect(splitPair('age>=18=yes', ['age>=18'])).toEqual(['age>=18', 'yes']);
  expect(splitPair('income=<=50K', ['income'])).toEqual(['income', '<=50K']);
});

it('leaves no control character in any text, and keeps JSON valid', () => {
  const unit = fc.nat(0xff).map((code) => String.fromCharCode(code));
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(harmless(text)).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(harmless(JSON.stringify(text)))).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});

it('aligns wide characters', () => {
  const rows = [
    ['東京', '5'],
    ['Oslo Sør', '120'],
  ];
  const grid = new Grid(['city', 'n'], rows);
  expect(rows.map((row) => grid.line(row))).toEqual(['東京        5', 'Oslo Sør  120']);
});

it('cuts long headings before it hides a column', () => {
  const grid = new Grid(['flipper_length_mm', 'bill_length_mm'], [['181', '39.1']], { width: 26 });
  expect([grid.header, grid.hidden]).toEqual(['flipper_len…  bill_length…', 0]);
});

it('keeps the first and last columns of a table that is too wide', () => {
  const header = Array.from({ length: 30 }, (_, j) => `column${j}`);
  const grid = new Grid(header, [], { width: 40 });
  expect([grid.header, grid.hidden]).toEqual(['column0  column1  …  column28  column29', 26]);
  expect(stringWidth(new Grid(['a'], [['語'.repeat(99)]], { width: 80 }).line(['語'.repeat(99)]))).toBeLessThan(41);
});

it('estimates the time left from the pace since the first update', () => {
  const pace = new Pace();
  expect([pace.secondsLeft(0.25, 100), pace.secondsLeft(0.5, 110)]).toEqual([undefined, 20]);
  expect(progressLine('Fitting', 0.5, 75, 40)).toBe('Fitting ████░░░░  50%  1 min 15 s left');
  expect([59.6, 3599.7, 7199].map(duration)).toEqual(['1 min 0 s', '1 h 0 min', '2 h 0 min']);
});
