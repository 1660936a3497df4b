import { InputError, type Schema, type Variable } from '@oade/core';
import { realNumber, validate, wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { VALUE_BINS } from './bins.js';
import { type BlankModel, branchesOf, MAX_DEPTH, type Test, type Tree } from './model.js';

const CHANCE = realNumber(0, 1);
const TEST = v.variant('is', [
  v.object({ is: v.literal('blank') }),
  v.object({ is: v.picklist(['below', 'above']), value: realNumber() }),
  v.object({ is: v.literal('among'), codes: v.pipe(v.array(wholeNumber(0, 2 ** 31)), v.maxLength(VALUE_BINS)) }),
]);

function treeRule(depth: number): v.GenericSchema<Tree<string, number>> {
  if (depth === 0) return CHANCE;
  const side = treeRule(depth - 1);
  const branch = v.object({ cause: v.string(), test: TEST, yes: side, no: side });
  return v.lazy((input) => (typeof input === 'object' ? branch : CHANCE));
}

const MODEL = v.object({ columns: v.array(v.object({ name: v.string(), chance: treeRule(MAX_DEPTH) })) });

function suits(test: Test, variable: Variable): boolean {
  if (test.is === 'blank') return true;
  if (test.is !== 'among') return variable.type === 'number';
  return variable.type === 'category' && test.codes.every((code) => code < variable.levels);
}

/** Checks a model of blanks that comes from a file. */
export function parseBlanks(data: unknown, schema: Schema): BlankModel {
  const model: BlankModel = validate('The model of blanks', MODEL, data);
  const fault = (what: string): InputError => new InputError(`The model of blanks ${what}.`);
  const variables = new Map(schema.variables.map((variable) => [variable.name, variable]));
  function variableOf(name: string): Variable {
    const variable = variables.get(name);
    if (!variable) throw fault(`names "${name}", which is no column`);
    return variable;
  }
  const unsettled = new Set(model.columns.map(({ name }) => variableOf(name).name));
  if (unsettled.size < model.columns.length) throw fault('names a column twice');
  for (const { name, chance } of model.columns) {
    for (const { cause, test } of branchesOf(chance)) {
      if (!suits(test, variableOf(cause))) throw fault(`asks of "${cause}" what it cannot hold`);
      if (unsettled.has(cause)) throw fault(`reads "${cause}" before its blanks are drawn`);
    }
    unsettled.delete(name);
  }
  return model;
}
