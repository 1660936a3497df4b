/** To the nearest multiple of `unit`, or down to one. */
export interface Rounding {
  readonly unit: number;
  readonly mode: 'nearest' | 'down';
}

/** column = Σ plus − Σ minus. A copy has one term. */
export interface Sum {
  readonly kind: 'sum';
  readonly column: string;
  readonly plus: readonly string[];
  readonly minus: readonly string[];
  readonly rounding: Rounding;
}

/** column = rate · Π times / Π over. A fixed rate has one factor. */
export interface Product {
  readonly kind: 'product';
  readonly column: string;
  readonly rate: number;
  readonly times: readonly string[];
  readonly over: readonly string[];
  readonly rounding: Rounding;
}

/** column = end − start, of two dates. Years go by the calendar, as an age does. */
export interface Elapsed {
  readonly kind: 'elapsed';
  readonly column: string;
  readonly start: string;
  readonly end: string;
  readonly period: 'seconds' | 'minutes' | 'hours' | 'days' | 'weeks' | 'years';
  readonly rounding: Rounding;
}

export type Formula = Sum | Product | Elapsed;

/** Arithmetic on columns. A date counts in seconds. */
export type Expression =
  | number
  | { readonly column: string }
  | { readonly operator: '+' | '-' | '*' | '/'; readonly left: Expression; readonly right: Expression };

/** A formula of any other shape: column = value. */
export interface Equation {
  readonly kind: 'equation';
  readonly column: string;
  readonly value: Expression;
  readonly rounding: Rounding;
}

/** A declared comparison that is no plain ordering. */
export interface Limit {
  readonly kind: 'limit';
  readonly column: string;
  readonly sign: '<' | '<=' | '>' | '>=';
  readonly value: Expression;
}

/** Each value of `key` goes with one value of `column`. A key that has no entry says nothing. */
export interface Lookup {
  readonly kind: 'lookup';
  readonly column: string;
  readonly key: string;
  readonly entries: readonly (readonly [key: number, value: number])[];
  /** Values of a number that were seen and have no entry. Draws keep to these and the entries. */
  readonly open?: readonly number[];
}

/** column ≥ least. */
export interface Ordering {
  readonly kind: 'ordering';
  readonly column: string;
  readonly least: string;
  /** The range of column − least in the rows that obey. If it is narrow, answers keep near it. */
  readonly gaps?: readonly [low: number, high: number];
}

/** `column` does not apply, and so is blank, when or unless `key` has one of these values. */
export interface Blank {
  readonly kind: 'blank';
  readonly column: string;
  readonly key: string;
  readonly condition: 'when' | 'unless';
  readonly values: readonly number[];
  /** The share of blanks where it does apply. */
  readonly otherwise: number;
}

export type Relation = Formula | Equation | Limit | Lookup | Ordering | Blank;

export type Measured<T extends Relation> = T & {
  /** Of the rows that have every cell needed to tell, the share that obey. */
  readonly share: number;
};

/** Plain JSON. Columns go by name, and values are as in a `Column`. */
export type Rule = Measured<Relation> & { readonly text: string };
