import type { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { type Column, type Probed, probed } from '../column.js';
import { refusal } from './cursor.js';
import { ISO_DATE } from './syntax.js';

/** The table that rules are declared for. */
export interface RuleContext {
  readonly columns: readonly Column[];
  /** The kind of each column that is not modelled, by name. */
  readonly unmodelled?: ReadonlyMap<string, string>;
  /** Reads a value as a column's cells are read, if it can. Exact labels, plain numbers and ISO dates need no help. */
  readonly read?: (column: string, text: string) => number | undefined;
}

const plainNumber = (text: string): number | undefined =>
  text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;

function isoSeconds(text: string): number | undefined {
  ISO_DATE.lastIndex = 0;
  if (ISO_DATE.exec(text)?.[0] !== text) return undefined;
  // Date.parse takes 30 February for a day in March.
  const day = text.slice(0, 10);
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return undefined;
  const isZoned = text === day || /Z$|[-+]\d\d:\d\d$/.test(text);
  const seconds = Date.parse(text.replace(' ', 'T') + (isZoned ? '' : 'Z')) / 1000;
  return Number.isNaN(seconds) ? undefined : seconds;
}

/** What the names and values in one rule stand for. */
export class Scope {
  readonly #text: string;
  readonly #context: RuleContext;
  readonly #probed = new Map<string, Probed>();

  constructor(text: string, context: RuleContext) {
    this.#text = text;
    this.#context = context;
  }

  get names(): string[] {
    return [...this.#context.columns.map(({ name }) => name), ...(this.#context.unmodelled?.keys() ?? [])];
  }

  refusal(fault: string): InputError {
    return refusal(this.#text, fault);
  }

  column(name: string): Probed {
    const { columns, unmodelled } = this.#context;
    const found = columns.find((column) => column.name === name);
    if (found) {
      const column = this.#probed.get(name) ?? probed([found])[0];
      this.#probed.set(name, column);
      return column;
    }
    const kind = unmodelled?.get(name);
    if (kind === 'ignored') throw this.refusal(`${quote(name)} is ignored.\nLeave out the rule, or model the column.`);
    if (kind) throw this.refusal(`${quote(name)} is not modelled: its kind is ${kind}.\n\`kinds\` changes that.`);
    const near = this.names.find((other) => other.toLowerCase() === name.toLowerCase());
    const advice = near ? `Did you mean ${quote(near)}?` : `The columns are ${listOf(this.names)}.`;
    throw this.refusal(`there is no column ${quote(name)}.\n${advice}`);
  }

  /** A date's seconds. The column, if there is one, says in which order and time zone to read it. */
  date(text: string, column?: string): number | undefined {
    return (column === undefined ? undefined : this.#context.read?.(column, text)) ?? isoSeconds(text);
  }

  /** A value that a column could hold. */
  value({ name, kind, labels = [], values }: Column, text: string): number {
    if (kind === 'category') {
      const code = labels.includes(text) ? labels.indexOf(text) : this.#context.read?.(name, text);
      if (code !== undefined) return code;
      throw this.refusal(`${quote(name)} is never ${quote(text)}.\nIts values are ${listOf(labels)}.`);
    }
    // Rules are printed in plain numbers and in UTC, whatever the column's notation.
    const exact = kind === 'date' ? isoSeconds(text) : plainNumber(text);
    const value = exact !== undefined && values.includes(exact) ? exact : (this.#context.read?.(name, text) ?? exact);
    if (value !== undefined) return value + 0;
    throw this.refusal(`${quote(text)} is not an ordinary ${kind}, as the values of ${quote(name)} are.`);
  }
}
