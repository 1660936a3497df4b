import { InputError, type Model } from '@oade/core';
import { columnOf } from '@oade/core/internal';
import type { Context } from '@oade/structure/internal';
import { type Encoding, encodeRows, type InferOptions, type Note, type Table } from '@oade/tables';
import { isInRange, trainingRange } from './conditions.js';
import type { ContextOptions } from './context/options.js';
import { TableModel } from './table-model.js';

/** What a fit takes over from a model, with warnings of what that model has no place for in the new table. */
export function startingPoint(
  from: TableModel,
  table: Table,
  { kinds = {}, ignore = [], orderBy, groupBy }: InferOptions & ContextOptions,
): { model: Model; context?: Context; encoding: Encoding; notes: Note[] } {
  const { model, whole, context, encoding } = TableModel.fittedOf(from).learned;
  const differs = ([asked, kept]: (string | undefined)[]): boolean => asked !== undefined && asked !== kept;
  if (differs([orderBy, context?.neighbours?.orderBy]) || differs([groupBy, context?.neighbours?.groupBy]))
    throw new InputError(
      'The order and the groups stay as they are in the model to start from. To change them, fit anew.',
    );
  const key = context?.neighbours?.groupBy;
  if (key !== undefined && !table.columns.includes(key))
    throw new InputError(`The table lacks ${JSON.stringify(key)}, by which the model to start from groups its rows.`);
  const columns = new Map(from.columns.map(({ name, kind }) => [name, kind]));
  const modelled = new Set(model.schema.variables.map(({ name }) => name));
  const changed =
    Object.keys(kinds).find((name) => kinds[name] !== columns.get(name)) ?? ignore.find((name) => modelled.has(name));
  if (changed !== undefined) {
    throw new InputError(
      `Column ${JSON.stringify(changed)} stays as it is in the model to start from. To change it, fit anew.`,
    );
  }

  const { rows, names } = encodeRows(encoding, table);
  const found = names.filter((name) => name !== undefined).length;
  if (2 * found < names.length) {
    throw new InputError(
      `The table has only ${found} of the ${names.length} columns of the model to start from. Fit it anew.`,
    );
  }
  const warnings = model.schema.variables.flatMap((variable, column) => {
    if (variable.type !== 'number') return [];
    const { length } = columnOf(rows, column).filter((value) => !Number.isNaN(value) && !isInRange(variable, value));
    const cells = length === 1 ? '1 cell lies' : `${length} cells lie`;
    const place = `Column ${JSON.stringify(variable.name)}`;
    return length > 0
      ? `${place}: ${cells} outside ${trainingRange(encoding, variable)}, which the model keeps to.`
      : [];
  });
  const added = table.columns.filter((name) => !columns.has(name) && !names.includes(name) && !ignore.includes(name));
  if (added.length > 0) {
    warnings.push(
      `Not modelled, as the model to start from lacks them: ${added.map((name) => JSON.stringify(name)).join(', ')}.`,
    );
  }
  return { model: whole, context, encoding, notes: warnings.map((message) => ({ level: 'warning', message })) };
}
