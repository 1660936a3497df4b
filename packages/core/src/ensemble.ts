import { InputError } from './errors.js';
import type { Ensemble, Model, ModelState } from './model.js';
import type { Weights } from './weights.js';

export const ENSEMBLE = 'ensemble';

/** The weights of one member, from those of an ensemble's state. */
export function memberWeights(weights: Weights, member: number): Weights {
  const prefix = `${member}/`;
  const own = Object.entries(weights).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(own.map(([name, array]) => [name.slice(prefix.length), array]));
}

/** p(row) = Σ shareₖ · pₖ(row), for models of any families over one schema. The shares are equal by default. */
export function ensemble(members: readonly Model[], weights: readonly number[] = members.map(() => 1)): Ensemble {
  if (members.length === 0) throw new InputError('An ensemble needs at least one member.');
  const [{ schema }] = members;
  const columns = JSON.stringify(schema.variables);
  if (members.some((member) => member.schema !== schema && JSON.stringify(member.schema.variables) !== columns)) {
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
  function state(): ModelState {
    const states = members.map((member) => member.state());
    const arrays = states.flatMap((own, k) =>
      Object.entries(own.weights).map(([name, array]) => [`${k}/${name}`, array]),
    );
    return {
      options: {
        members: members.map(({ family }, k) => ({ family, weight: weights[k], options: states[k].options })),
      },
      weights: Object.fromEntries(arrays),
    };
  }
  return {
    kind: 'ensemble',
    family: ENSEMBLE,
    schema,
    members,
    shares: weights.map((weight) => weight / total),
    state,
  };
}
