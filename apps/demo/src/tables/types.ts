// What passes between the page and its worker.
import type { ColumnSummary, FamilyName, Kind, Note, ReadOptions, Summary } from '@oade/auto';
import type { Effort } from '@oade/core';
import type { Format } from '@oade/tables';

export interface Edit {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

/** All that a new worker needs to hold the same table. */
export interface Source {
  readonly file: File;
  readonly options: ReadOptions;
  readonly edits: readonly Edit[];
}

export interface TableInfo {
  readonly name: string;
  readonly format: Format;
  readonly rowCount: number;
  readonly columns: readonly string[];
  /** For each column, the length of its longest cell near the top. */
  readonly lengths: readonly number[];
}

export type Kinds = Readonly<Record<string, Kind | 'ignored'>>;

export interface Understanding {
  readonly columns: readonly ColumnSummary[];
  readonly notes: readonly Note[];
}

export interface Plan {
  readonly kinds: Kinds;
  readonly family: FamilyName;
  readonly effort: Effort;
  readonly seconds?: number;
}

/** A column that the model knows. A category has `labels`. */
export interface Variable extends ColumnSummary {
  readonly labels?: readonly string[];
}

export interface ModelInfo extends Understanding {
  readonly summary: Summary;
  readonly variables: readonly Variable[];
  /** Absent when a model is open by itself. */
  readonly table?: TableInfo & {
    /** For each column, its index in `variables`, or −1. */
    readonly variableOf: readonly number[];
    /** For each row, how many of its cells the model fills. */
    readonly blanks: Uint32Array;
  };
}

export interface CellView {
  readonly text: string;
  readonly state?: 'filled' | 'edited';
  /** Of a filled cell, from 0 to 1. */
  readonly certainty?: number;
}

export type RowView = readonly CellView[];

export interface Suspect {
  readonly row: number;
  readonly column: number;
  readonly value: string;
  readonly expected: string;
  readonly surprise: number;
}

export interface Checked {
  readonly suspects: readonly Suspect[];
  /** Whether the model had to sample, which is far slower. */
  readonly approximate: boolean;
}
