import { type Family, InputError, type Model } from '@oade/core';
import { checkSchema, realNumber, restoreModel, validate } from '@oade/core/internal';
import * as v from 'valibot';
import { parseRules } from '../parse-rules.js';
import { Rulebook } from '../rulebook.js';
import { RULED, withRules } from './with-rules.js';

const STATE = v.object({
  inner: v.object({ family: v.pipe(v.string(), v.notValue(RULED)), schema: v.unknown(), options: v.unknown() }),
  structure: v.object({
    rules: v.unknown(),
    rows: realNumber(0),
    units: v.optional(v.array(realNumber(0))),
    pools: v.optional(v.array(v.array(realNumber(0, 1)))),
    telling: v.optional(v.array(v.string())),
  }),
  purpose: v.picklist(['obey', 'score']),
});

/** Opens a model that `withRules` made around one of these families, as a worker must. */
export function ruledFamily<Context>(families: readonly Family<object, Context>[]): Family<object, Context> {
  return {
    name: RULED,
    fit: () => Promise.reject(new InputError('Fit a family, and then hold its model to rules with `withRules`.')),
    async restore(_, { options, weights }, context): Promise<Model> {
      const { inner, structure, purpose } = validate('The rules', STATE, options);
      const schema = checkSchema(inner.schema);
      const model = await restoreModel(
        { ...inner, schema, state: { options: inner.options, weights } },
        families,
        context,
      );
      const rules = parseRules(structure.rules, new Rulebook(schema, { ...structure, rules: [] }).schema);
      return withRules(model, new Rulebook(schema, { ...structure, rules }), purpose);
    },
  };
}
