import { type Family, InputError, type Model, type ModelState } from '@oade/core';
import { checkSchema, realNumber, restoreModel, validate } from '@oade/core/internal';
import * as v from 'valibot';
import { IN_CONTEXT, inContext } from '../context/model.js';
import { parseCalendars } from '../context/parse.js';
import { parseRules } from '../parse-rules.js';
import { Rulebook } from '../rulebook.js';
import { RULED, withRules } from './with-rules.js';

const INNER = v.object({ inner: v.object({ family: v.string(), schema: v.unknown(), options: v.unknown() }) });

const RULES = v.object({
  structure: v.object({
    rules: v.unknown(),
    rows: realNumber(0),
    units: v.optional(v.array(realNumber(0))),
    pools: v.optional(v.array(v.array(realNumber(0, 1)))),
    telling: v.optional(v.array(v.string())),
  }),
  purpose: v.picklist(['obey', 'score']),
});

const CONTEXT = v.object({ calendars: v.unknown(), company: v.picklist(['alone', 'beside']) });

/** The families, with one more whose models are made around theirs. */
function wrapping<Context>(
  families: readonly Family<object, Context>[],
  name: string,
  wrap: (model: Model, options: ModelState['options']) => Model,
): Family<object, Context>[] {
  const family: Family<object, Context> = {
    name,
    fit: () =>
      Promise.reject(new InputError(`A model of the kind ${name} is made around that of a family. Fit one of those.`)),
    async restore(_, { options, weights }, context): Promise<Model> {
      const { inner } = validate('The model', INNER, options);
      const saved = { ...inner, schema: checkSchema(inner.schema), state: { options: inner.options, weights } };
      return wrap(await restoreModel(saved, families, context), options);
    },
  };
  return [...families, family];
}

/** The families, and those that open a model which `withRules` or `inContext` made around one, as a worker must. */
export function withWrappers<Context>(families: readonly Family<object, Context>[]): Family<object, Context>[] {
  const placed = wrapping(families, IN_CONTEXT, (model, options) => {
    const { calendars, company } = validate('The context', CONTEXT, options);
    return inContext(model, parseCalendars(calendars, model.schema), company);
  });
  return wrapping(placed, RULED, (model, options) => {
    const { structure, purpose } = validate('The rules', RULES, options);
    const rules = parseRules(structure.rules, new Rulebook(model.schema, { ...structure, rules: [] }).schema);
    return withRules(model, new Rulebook(model.schema, { ...structure, rules }), purpose);
  });
}
