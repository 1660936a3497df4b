import { Random } from '@oade/core';
import { Rulebook } from '@oade/structure';
import { expect, test } from 'vitest';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const VALUES = [-3, -2, -1, 0, 1, 2, 3, 4];
const SCHEMA = { variables: NAMES.map((name) => ({ type: 'number', name, min: -3, max: 4, step: 1 })) };
const SPACE = NAMES.reduce((rows) => rows.flatMap((row) => VALUES.map((value) => [...row, value])), [[]]);
const OPERATIONS = { '+': (x, y) => x + y, '-': (x, y) => x - y, '*': (x, y) => x * y, '/': (x, y) => x / y };
const SIGNS = { '<': (x, y) => x < y, '<=': (x, y) => x <= y, '>': (x, y) => x > y, '>=': (x, y) => x >= y };

function randomRule(random) {
  const pick = (list) => list[random.integer(list.length)];
  const [column, first, second] = [...random.permutation(NAMES.length)].map((j) => NAMES[j]);
  const operator = pick(Object.keys(OPERATIONS));
  const right = operator === '/' ? { operator: '+', left: { column: second }, right: 0.5 } : { column: second };
  const inner = { operator, left: { column: first }, right };
  const value = pick([inner, { operator: pick(['+', '*', '/']), left: inner, right: pick([2, -1]) }]);
  const rounding = { unit: 1, mode: pick(['nearest', 'down']) };
  const entries = VALUES.map((key) => [key, pick(VALUES)]);
  const shape = pick([
    { kind: 'equation', value, rounding },
    { kind: 'equation', value, rounding },
    { kind: 'sum', plus: [first], minus: [second], rounding: { unit: 1, mode: 'nearest' } },
    { kind: 'limit', value, sign: pick(Object.keys(SIGNS)) },
    { kind: 'ordering', least: first },
    { kind: 'lookup', key: first, entries },
  ]);
  return { column, share: 1, text: '', ...shape };
}

function holds(rule, row) {
  const cell = (name) => row[NAMES.indexOf(name)];
  const evaluate = (term) =>
    term.operator
      ? OPERATIONS[term.operator](evaluate(term.left), evaluate(term.right))
      : term.column
        ? cell(term.column)
        : term;
  const own = cell(rule.column);
  if (rule.kind === 'sum') return own === cell(rule.plus[0]) - cell(rule.minus[0]);
  if (rule.kind === 'ordering') return own >= cell(rule.least);
  if (rule.kind === 'lookup') return rule.entries.some(([key, value]) => key === cell(rule.key) && value === own);
  const value = evaluate(rule.value);
  if (rule.kind === 'limit') return SIGNS[rule.sign](own, value);
  return rule.rounding.mode === 'down' ? own === Math.floor(value) : Math.abs(own - value) <= 0.5;
}

test.each(Array.from({ length: 60 }, (_, seed) => seed))(
  'random rules agree with a list of all rows (seed %i)',
  (seed) => {
    const random = new Random(seed);
    const rules = Array.from({ length: 1 + random.integer(3) }, () => randomRule(random));
    const rulebook = new Rulebook(SCHEMA, { rules, rows: 100 });
    const real = SPACE.filter((row) => rules.every((rule) => holds(rule, row)));
    for (let k = 0; k < 50; k++) {
      const row = SPACE[random.integer(SPACE.length)];
      expect(new Set(rulebook.broken(row)), String(row)).toEqual(new Set(rules.filter((rule) => !holds(rule, row))));
    }
    for (let k = 0; k < Math.min(30, real.length); k++) {
      const row = real[random.integer(real.length)].map((value) => (random.uniform() < 0.5 ? Number.NaN : value));
      const completions = real.filter((whole) => whole.every((value, j) => Number.isNaN(row[j]) || value === row[j]));
      expect(rulebook.broken(row), String(row)).toEqual([]);
      for (const [column, place] of rulebook.places.entries()) {
        if (!place || !Number.isNaN(row[column])) continue;
        const state = rulebook.stateOf(place.group, row);
        const possible = new Set(completions.map((whole) => whole[column]));
        // No value of a real row is ever ruled out, and what is deduced is the only one.
        for (const value of possible) {
          expect(state.with(place.slot, value), `${row}: ${value}`).toBeDefined();
          expect(state.valuesOf(place.slot) ?? VALUES).toContain(value);
        }
        if (!Number.isNaN(state.deduced(place.slot))) expect([...possible]).toEqual([state.deduced(place.slot)]);
      }
      // Whatever is chosen in turn, the row that comes out obeys.
      const filled = [...row];
      for (const [group, { members }] of rulebook.groups.entries()) {
        let state = rulebook.stateOf(group, row);
        for (const slot of random.permutation(members.length)) {
          if (state.isKnown(slot)) continue;
          filled[members[slot].column] = state.nearest(slot, VALUES[random.integer(VALUES.length)]);
          state = state.forced(slot, filled[members[slot].column]);
        }
      }
      expect(
        rules.filter((rule) => !holds(rule, filled)),
        `${row} became ${filled}`,
      ).toEqual([]);
    }
  },
);

test('a division by zero breaks no rule, and a divisor that may be zero is still deduced', () => {
  const rounding = { unit: 1, mode: 'nearest' };
  const rules = [{ kind: 'product', column: 'a', rate: 1, times: ['b'], over: ['c'], rounding, share: 1, text: '' }];
  const rulebook = new Rulebook(
    { variables: SCHEMA.variables.map((variable) => ({ ...variable, min: 0 })) },
    { rules, rows: 100 },
  );
  expect(rulebook.broken([3, 2, 0, 0, 0])).toEqual([]);
  expect(rulebook.stateOf(0, [4, 4, Number.NaN]).deduced(2)).toBe(1);
});
