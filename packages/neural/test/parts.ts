// The steps of a fit, one by one, for the tests of a family's own network.
import { resolveOptions } from '@oade/core/internal';
import { HEAD_RULES } from '@oade/heads/internal';
import { ANSWERING, blueprintOf } from '../src/blueprint.js';
import { TRAINING_RULES } from '../src/options.js';

/** Checks and completes some options, from the module that holds a family's `RULES` and `defaults`. */
export const resolverOf =
  ({ RULES, defaults }) =>
  (schema, rows, given = {}) =>
    resolveOptions(
      'test',
      { ...RULES, ...HEAD_RULES, ...TRAINING_RULES },
      defaults({ schema, rows, effort: 'normal', given }),
      given,
    );

/** A scope outside training, which still needs its `params`. */
export const scopeOf = (schema, settings, layout = {}) => ({
  ...blueprintOf({ layout: () => layout }, schema, settings),
  ...ANSWERING,
});
