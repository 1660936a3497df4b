import { InputError } from '@oade/core';
import { columnOf, ordinaryCells, range } from '@oade/core/internal';
import { type Column, findRules, type Rule } from '@oade/structure';
import { type DeclaredRule, declareRule, type RuleContext, reconciled } from '@oade/structure/internal';
import {
  type ColumnEncoding,
  type Encoding,
  encodeRows,
  encodeValue,
  type Note,
  schemaOf,
  type Table,
} from '@oade/tables';
import { asTyped, exactIn } from '@oade/tables/internal';
import { reviewRule } from './review-rule.js';

export interface RuleOptions {
  /** Rules to hold besides those that are found, such as `total = price * qty`, `shipped >= ordered` or `zip -> city`. */
  readonly rules?: readonly string[];
  /** Whether to look for rules. True by default. */
  readonly findRules?: boolean;
  /** Told of a declared rule that a few rows break, or that none can test. */
  readonly onNote?: (note: Note) => void;
}

function plainColumns(table: Table, encoding: Encoding): Column[] {
  const { rows, strays, skipped } = encodeRows(encoding, table);
  const known = new Map(encoding.columns.map((column) => [column.name, column]));
  return schemaOf(encoding).variables.map((variable, j): Column => {
    const { name } = variable;
    const column = known.get(name) as ColumnEncoding;
    const cells = columnOf(rows, j);
    const values = ordinaryCells(variable, cells);
    const states = values === cells ? [] : range(rows.count).filter((row) => !Object.is(values[row], cells[row]));
    const hidden = [...strays[j], ...skipped[j], ...states];
    if (variable.type === 'number') {
      return { name, kind: column.kind === 'date' ? 'date' : 'number', step: variable.step, values, hidden };
    }
    const labels = 'labels' in column ? column.labels.map(({ text }) => text) : [];
    return { name, kind: 'category', step: 1, values, labels, hidden };
  });
}

function contextOf(table: Table, encoding: Encoding): RuleContext {
  const columns = plainColumns(table, encoding);
  const modelled = new Set(columns.map(({ name }) => name));
  const others = encoding.columns.filter(({ name }) => !modelled.has(name));
  // States would move a constant that lies past its column's range.
  const plain = asTyped(encoding);
  function read(column: string, text: string): number | undefined {
    try {
      return encodeValue(plain, column, text);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
  return { columns, unmodelled: new Map(others.map(({ name, kind }) => [name, kind])), read };
}

/** Each rule once, however often and in whichever words it was declared. */
function declareAll(texts: readonly string[], context: RuleContext): DeclaredRule[] {
  const declared = texts.flatMap((text) => declareRule(text, context));
  return [...new Map(declared.map((each) => [each.rule.text, each])).values()];
}

/** The rules between a table's modelled columns, the declared ones first. Markers, censored values and rows of totals take no part. */
export function rulesOf(table: Table, encoding: Encoding, options: RuleOptions = {}): Rule[] {
  return rulesOfPart(table, encoding, options);
}

/** If only a `part` of the table may be learnt from, the rules come from it, and the messages from the whole. */
export function rulesOfPart(table: Table, encoding: Encoding, options: RuleOptions, part?: Table): Rule[] {
  const { rules: texts = [], findRules: searches = true, onNote } = options;
  if (!Array.isArray(texts) || texts.some((text) => typeof text !== 'string')) {
    throw new InputError("`rules` must be a list of texts, such as ['total = price * qty'].");
  }
  if (texts.length === 0 && !searches) return [];
  const full = exactIn(encoding, () => true);
  // Rows of totals stay in place as hidden cells, so that rows keep their numbers.
  const whole = contextOf(table, full);
  const checked = declareAll(texts, whole);
  const notes = checked.flatMap((declared) => reviewRule(declared, table, full));
  for (const note of notes) onNote?.(note);
  const context = part ? contextOf(part, full) : whole;
  const declared = (part ? declareAll(texts, context) : checked).map(({ rule }) => rule);
  return searches ? findRules(context.columns, declared) : reconciled(declared);
}
