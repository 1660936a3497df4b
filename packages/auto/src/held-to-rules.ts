import type { Model, Rows, Schema } from '@oade/core';
import { type Rule, Rulebook, type Structure, withRules } from '@oade/structure';
import { type Context, columnsOf, inContext } from '@oade/structure/internal';
import type { EncodedTable, Encoding, Note } from '@oade/tables';
import { exactIn, logShareOfPool, modelledColumns } from '@oade/tables/internal';
import type { Fitted, Learned } from './answers/answer.js';

function heldTo(learned: Learned, structure: Structure): Pick<Fitted, 'model' | 'rulebook'> {
  const rulebook = new Rulebook(learned.model.schema, structure);
  const changesNothing = structure.rules.length === 0 && !structure.pools?.some(({ length }) => length);
  return { rulebook, model: changesNothing ? learned.model : withRules(learned.model, rulebook, 'obey') };
}

const constantsOf = ({ variables }: Schema, context?: Context): string[] =>
  context?.neighbours?.constants.map((column) => variables[column].name) ?? [];

/** Whether a rule may give a cell's value, and not only narrow it. */
export const settles = ({ kind }: Rule): boolean => !['ordering', 'limit', 'blank'].includes(kind);

/** The columns whose blanks are mostly deduced. */
export const settledColumns = (rules: readonly Rule[], schema: Schema, context?: Context): Set<string> =>
  new Set([
    ...rules.filter(settles).flatMap((rule) => (rule.kind === 'lookup' ? rule.column : columnsOf(rule))),
    ...constantsOf(schema, context),
  ]);

/** What each modelled column is rounded to. */
export const unitsOf = (encoding: Encoding): number[] =>
  modelledColumns(encoding).map((column) => ('step' in column ? (column.unit ?? column.step) : 1));

export function holdToRules(learned: Learned, rules: readonly Rule[], trainingRows: number): Fitted {
  const constants = constantsOf(learned.model.schema, learned.context);
  const ruled = new Set([...rules.flatMap(columnsOf), ...constants]);
  const encoding = ruled.size > 0 ? exactIn(learned.encoding, (name) => ruled.has(name)) : learned.encoding;
  const units = unitsOf(encoding);
  const pools = modelledColumns(learned.encoding).map((column) =>
    'labels' in column && ruled.has(column.name)
      ? column.labels.slice(column.kept).map((_, k) => Math.exp(logShareOfPool(column, column.kept + k)))
      : [],
  );
  return { learned, encoding, trainingRows, ...heldTo(learned, { rules, rows: trainingRows, units, pools }) };
}

// A model is encoded once for a cluster, and its reference rows are drawn once, so each version of it is kept.
const versions = new WeakMap<Rulebook, Map<string, unknown>>();
/** A server's clients can ask for ever new ones, so only those last used are kept. */
const MOST_VERSIONS = 64;

function versionOf<T>({ rulebook }: Fitted, name: string, make: () => T): T {
  const made = versions.get(rulebook) ?? new Map<string, unknown>();
  versions.set(rulebook, made);
  const version = (made.get(name) as T | undefined) ?? make();
  made.delete(name);
  made.set(name, version);
  if (made.size > MOST_VERSIONS) made.delete([...made.keys()][0]);
  return version;
}

/** The model for rows that bring the context from their neighbours. */
export function beside(fitted: Fitted): Fitted {
  return versionOf(fitted, 'beside', () => {
    const { whole, context } = fitted.learned;
    const learned = { ...fitted.learned, model: inContext(whole, context?.calendars ?? [], 'beside') };
    return { ...fitted, learned, ...heldTo(learned, fitted.rulebook.structure) };
  });
}

/** The model that leaves a small probability to a row which breaks a rule. */
export function scorerOf(fitted: Fitted): Model {
  const { learned, model, rulebook } = fitted;
  return model === learned.model
    ? model
    : versionOf(fitted, 'score', () => withRules(learned.model, rulebook, 'score'));
}

/**
 * For the rows of a table, in which a blank was seen to be one and may tell of its row. `asked` is hidden, not blank.
 * The columns in `always` are taken to apply in every row.
 */
export function readingBlanks(
  fitted: Fitted,
  { names }: EncodedTable,
  { asked, always = [] }: { readonly asked?: string; readonly always?: readonly string[] },
): Fitted {
  const { structure, schema } = fitted.rulebook;
  const ruled = structure.rules.flatMap(({ kind, column }) => (kind === 'blank' ? column : []));
  if (ruled.length === 0) return fitted;
  const rules = structure.rules.filter(({ kind, column }) => kind !== 'blank' || !always.includes(column));
  const isRead = (name: string): boolean =>
    names[schema.variables.findIndex((each) => each.name === name)] !== undefined;
  const telling = ruled.filter((name) => name !== asked && isRead(name));
  const make = (): Fitted => ({ ...fitted, ...heldTo(fitted.learned, { ...structure, rules, telling }) });
  return versionOf(fitted, JSON.stringify([telling, ruled.filter((name) => always.includes(name))]), make);
}

/** Some rows with the values of each pool in its one level again. */
export function pooled({ variables }: Schema, rows: Rows): Rows {
  const last = variables.map((variable) => (variable.type === 'category' ? variable.levels - 1 : Infinity));
  return { ...rows, values: rows.values.map((value, at) => Math.min(value, last[at % rows.width])) };
}

/** The model without its rules, and some rows as it takes them. */
export function asLearned({ learned: { model }, model: ruled }: Fitted, rows: Rows): { model: Model; rows: Rows } {
  return { model, rows: model === ruled ? rows : pooled(model.schema, rows) };
}

/** Says why some blanks of a column were not filled. */
export const leftBlank = ({ rulebook }: Fitted, name: string): Note[] =>
  rulebook.structure.rules
    .filter(({ kind, column }) => kind === 'blank' && column === name)
    .map(({ text }) => ({ level: 'note', message: `Blanks that do not apply stay blank: ${text}.`, flag: '--only' }));

const RULES_TO_QUOTE = 2;

export function notesOnRules(rules: readonly Rule[]): Note[] {
  if (rules.length === 0) return [];
  const more = rules.length > RULES_TO_QUOTE ? `; and ${rules.length - RULES_TO_QUOTE} more` : '';
  const quoted = rules.slice(0, RULES_TO_QUOTE).map(({ text }) => text);
  const message = `Answers are held to ${rules.length === 1 ? 'a rule' : `${rules.length} rules`}: ${quoted.join('; ')}${more}.`;
  return [{ level: 'note', message, flag: '--no-rules' }];
}
