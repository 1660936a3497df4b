import { InputError } from './errors.js';
import type { Autoregressive, Ensemble, Model, ModelState } from './model.js';
import { sortKeys } from './sort-keys.js';
import type { Weights } from './weights.js';

export const ENSEMBLE = 'ensemble';

/** The weights of one member, from those of an ensemble's state. */
export function memberWeights(weights: Weights, member: number): Weights {
  const prefix = `${member}/`;
  const named = Object.entries(weights).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(named.map(([name, array]) => [name.slice(prefix.length), array]));
}

/** p(row) = Σ shareₖ · pₖ(row), for models of any families over one schema. The shares are equal by default. */
export function ensemble(members: readonly Model[], weights: readonly number[] = members.map(() => 1)): Ensemble {
  if (members.length === 0) throw new InputError('An ensemble needs at least one member.');
  const [{ schema }] = members;
  const columnsOf = (model: Model): string => JSON.stringify(sortKeys(model.schema.variables));
  if (members.some((member) => member.schema !== schema && columnsOf(member) !== columnsOf(members[0]))) {
    throw new InputError('The members of an ensemble must have the same schema.');
  }
  const total = weights.reduce((a, b) => a + b, 0);
  if (
    weights.length !== members.length ||
    !weights.every((weight) => weight >= 0) ||
    !(total > 0 && total < Infinity)
  ) {
    throw new InputError(`An ensemble of ${members.length} needs as many weights, none negative and not all 0.`);
  }
  const drawers = members.flatMap(({ drawer }) => drawer ?? []);
  function state(): ModelState {
    const states = members.map((member) => member.state());
    const arrays = states.flatMap((member, k) =>
      Object.entries(member.weights).map(([name, array]) => [`${k}/${name}`, array]),
    );
    return {
      options: {
        members: members.map(({ family }, k) => ({ family, weight: weights[k], options: states[k].options })),
      },
      weights: Object.fromEntries(arrays),
      version: Math.max(...states.map(({ version = 1 }) => version)),
    };
  }
  return {
    kind: 'ensemble',
    family: ENSEMBLE,
    schema,
    members,
    shares: weights.map((weight) => weight / total),
    state,
    ...(drawers.length === members.length && { drawer: ensemble(drawers, weights) }),
  };
}

/** A model that is no ensemble, with its share of the whole. */
export interface Leaf {
  readonly model: Autoregressive;
  readonly share: number;
}

/** The model itself, or the members of its ensembles at any depth. Those with no share are left out. */
export function leavesOf(model: Model, share = 1): Leaf[] {
  if (share === 0) return [];
  if (model.kind !== 'ensemble') return [{ model, share }];
  return model.members.flatMap((member, k) => leavesOf(member, share * model.shares[k]));
}

export const isAnyOrder = (whole: Model): boolean => leavesOf(whole).every(({ model }) => model.kind === 'any-order');

/** The same mixture, with some of each leaf's fields replaced. */
export function mapLeaves(model: Model, change: (leaf: Autoregressive) => Partial<Autoregressive>): Model {
  const shared = { family: model.family, schema: model.schema, state: () => model.state() };
  if (model.kind === 'ensemble') {
    const members = model.members.map((member) => mapLeaves(member, change));
    return { ...shared, kind: model.kind, shares: model.shares, members };
  }
  // A model may be an instance of a class, whose methods a spread would drop.
  const { kind, orders, batchRows } = model;
  const methods = { condition: model.condition.bind(model), logProbs: model.logProbs?.bind(model) };
  return { ...shared, kind, orders, batchRows, ...methods, ...change(model) };
}
