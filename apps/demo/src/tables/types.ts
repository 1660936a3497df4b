// What passes between the page and its worker.
import type { ColumnSummary, FamilyName, Kind, Note, ReadOptions, Summary } from '@oade/auto';
import type { SuspectCell } from '@oade/auto/diagnosis';
import type { Effort } from '@oade/core';
import type { Cell, Format } from '@oade/tables';

export interface Place {
  readonly row: number;
  readonly column: number;
}

/** Without a cell, it gives the file's own back. */
export interface Edit extends Place {
  readonly cell?: Cell;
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

/** Nothing stands for a guess, and null for none. */
export interface Keys {
  readonly orderBy?: string | null;
  readonly groupBy?: string | null;
}

export interface Plan {
  readonly keys: Keys;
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
  readonly rules: readonly { readonly text: string; readonly share: number }[];
  /** Absent when a model is open by itself. */
  readonly table?: TableInfo & {
    /** For each column, its index in `variables`, or −1. */
    readonly variableOf: readonly number[];
    /** For each row, how many of its cells the model fills. */
    readonly blanks: Uint32Array;
    /** What to know before trusting the fills. */
    readonly cautions: readonly string[];
  };
}

export interface CellView {
  readonly text: string;
  readonly state?: 'filled' | 'edited' | 'inapplicable';
  /** Of a filled cell, from 0 to 1. */
  readonly certainty?: number;
}

export type RowView = readonly CellView[];

export interface Suspect extends Place, Omit<SuspectCell, keyof Place | 'fix'> {
  readonly fix?: {
    readonly edits: readonly Edit[];
    readonly text: string;
    readonly reason: string;
    readonly isSure: boolean;
  };
}

export interface Checked {
  readonly suspects: readonly Suspect[];
  /** Whether the model had to sample, which is far slower. */
  readonly approximate: boolean;
}
