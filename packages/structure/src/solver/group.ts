import type { Variable } from '@oade/core';
import { ordinaryPart, range } from '@oade/core/internal';
import { columnsOf } from '../expression.js';
import type { Rule } from '../rule.js';
import { type Constraint, type Space, spaceOf } from './box.js';
import { applicability, arithmetic, keysOf, lookup, seenKey, slackOf } from './constraints.js';
import { ANYTHING, codes, type Domain } from './domain.js';

/** A column that some rule names. */
export interface Member {
  /** Its index in the schema. */
  readonly column: number;
  readonly variable: Variable;
  readonly unit: number;
  readonly isResult: boolean;
}

/** Columns that rules tie together. Their slots come first, then one for each rule about blanks, and one for each column with states. */
export interface Group {
  readonly members: readonly Member[];
  readonly rules: readonly Rule[];
  /** For each member, the slots that say whether it applies and is ordinary. Until they do, its rules are asleep. */
  readonly guards: readonly (readonly number[])[];
  /** For each member that is a number and a key, the values that were seen. */
  readonly keys: readonly (readonly number[] | undefined)[];
  /** For each member, whether a formula or a look-up names it, and not just an ordering. */
  readonly isEquated: readonly boolean[];
  /** For each member, whether some rule works it out, or works from its exact value. A mean would not do there. */
  readonly isExact: readonly boolean[];
  /** Where to look for a row's blanks, from the likeliest to the last resort, which holds the rules alone. */
  readonly spaces: readonly Space[];
}

/** How far a blank may stray: not at all, off its column's grid, or out of its range too. */
type Freedom = 'usual' | 'finer' | 'any';

const TIERS: readonly { results: Freedom; inputs: Freedom; habits: boolean }[] = [
  { results: 'usual', inputs: 'usual', habits: true },
  { results: 'any', inputs: 'usual', habits: true },
  { results: 'any', inputs: 'finer', habits: true },
  { results: 'any', inputs: 'any', habits: true },
  { results: 'any', inputs: 'usual', habits: false },
  { results: 'any', inputs: 'any', habits: false },
];

/** Whether a space lets inputs take any value at all. */
export const isFarFetched = (tier: number): boolean => TIERS[tier].inputs === 'any';

export const hasUsualInputs = (tier: number): boolean => TIERS[tier].inputs === 'usual';

/** Gaps that span more than this share of their column's range say nothing that a model would not learn. */
const NARROW_GAPS = 0.1;

/** A grid so short is a list of choices, such as two fees, with nothing between them. */
const FEW_STEPS = 16;

function domainOf({ variable, unit }: Member, freedom: Freedom): Domain {
  if (variable.type === 'category') return codes(variable.levels);
  const { min, max, step } = ordinaryPart(variable);
  const usual = { low: min, high: max, origin: min, step, unit };
  if (freedom === 'usual') return usual;
  if (freedom === 'finer') return max - min < FEW_STEPS * step ? usual : { ...usual, step: unit };
  // The points past the end stand for states.
  return { ...usual, ...ANYTHING, ...(variable.states && { high: max }), step: unit };
}

/** `results` has the name of each rule's result, if it has one. */
export function groupOf(
  members: readonly Member[],
  rules: readonly Rule[],
  results: readonly (string | undefined)[],
): Group {
  const slots = new Map(members.map(({ variable }, slot) => [variable.name, slot]));
  const slotOf = (name: string): number => slots.get(name) as number;
  const blankRules = rules.filter((rule) => rule.kind === 'blank');
  const guards = members.map(({ variable }) =>
    blankRules.flatMap(({ column }, k) => (column === variable.name ? members.length + k : [])),
  );
  let slotCount = members.length + blankRules.length;
  for (const [slot, { variable }] of members.entries()) if ('states' in variable) guards[slot].push(slotCount++);
  const keys: (number[] | undefined)[] = members.map(() => undefined);

  function constraintsOf(rule: Rule, index: number): Constraint[] {
    const named = columnsOf(rule).map(slotOf);
    const shared = { rule: index, slots: named, guards: named.flatMap((slot) => guards[slot]) };
    if (rule.kind === 'blank') {
      const [key, result] = [slotOf(rule.key), members.length + blankRules.indexOf(rule)];
      const revise = applicability(rule, result, slotOf);
      return [{ rule: index, kind: 'equality', slots: [key, result], guards: guards[key], result, revise }];
    }
    if (rule.kind === 'lookup') {
      const entry: Constraint = { ...shared, kind: 'equality', result: named[0], revise: lookup(rule, slotOf) };
      if (members[slotOf(rule.key)].variable.type === 'category') return [entry];
      keys[slotOf(rule.key)] = keysOf(rule);
      return [entry, { ...shared, kind: 'habit', revise: seenKey(rule, slotOf) }];
    }
    const slack = slackOf(rule, domainOf(members[named[0]], 'usual'));
    const revise = arithmetic(rule, slack, slotOf);
    const name = results[index];
    if ('rounding' in rule) return [{ ...shared, kind: 'equality', result: name ? slotOf(name) : undefined, revise }];
    const order: Constraint = { ...shared, kind: 'inequality', revise };
    if (rule.kind === 'limit' || !rule.gaps) return [order];
    const [least, most] = rule.gaps;
    const { low, high } = domainOf(members[named[0]], 'usual');
    if (most - least > NARROW_GAPS * (high - low)) return [order];
    // The next row may set a record.
    const margin = (most - least) / 2 - slack.low;
    const gaps = { low: least - margin, high: most + margin };
    return [order, { ...shared, kind: 'habit', revise: arithmetic(rule, gaps, slotOf) }];
  }

  const plain = rules.flatMap(constraintsOf);
  const limited = new Set(plain.flatMap(({ kind, slots }) => (kind === 'inequality' ? slots : [])));
  const isKnotty = ({ kind, rule, slots, result }: Constraint): boolean =>
    kind === 'equality'
      ? result === undefined || limited.has(result)
      : rules[rule].kind === 'limit' && slots.length > 1;
  const constraints = plain.map((constraint) => ({ ...constraint, isKnotty: isKnotty(constraint) }));
  const spaces = TIERS.map((tier) =>
    spaceOf(
      [
        ...members.map((member) => domainOf(member, member.isResult ? tier.results : tier.inputs)),
        ...range(slotCount - members.length).map(() => codes(2)),
      ],
      constraints.filter(({ kind }) => tier.habits || kind !== 'habit'),
    ),
  );
  const isEquated = members.map((_, slot) => spaces[0].watchers[slot].some(({ kind }) => kind === 'equality'));
  const isExact = members.map(({ variable: { name } }) =>
    rules.some((rule) =>
      rule.kind === 'lookup' ? rule.column === name : 'rounding' in rule && columnsOf(rule).includes(name),
    ),
  );
  return { members, rules, guards, keys, isEquated, isExact, spaces };
}
