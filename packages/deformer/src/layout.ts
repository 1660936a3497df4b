import type { Schema } from '@oade/core';
import type { Profiles } from '@oade/heads';
import { inputLayout, type Layouts, outputLayout } from '@oade/heads/internal';
import type { DeformerOptions } from './options.js';

/** How a table's cells go into the network and come out of it. */
export interface Layout extends Layouts {
  readonly schema: Schema;
  /** The features of a value. Columns that have fewer are filled up with zeros. */
  readonly valueSize: number;
  /** The columns in the order of the outputs' groups. */
  readonly grouped: readonly number[];
}

export function layoutOf(schema: Schema, profiles: Profiles, options: DeformerOptions): Layout {
  const inputs = inputLayout(schema, profiles, { masked: false });
  const outputs = outputLayout(schema, profiles, options);
  return {
    schema,
    inputs,
    outputs,
    valueSize: inputs.columns.reduce((most, { size }) => Math.max(most, size), 0),
    grouped: outputs.groups.flatMap(({ columns }) => columns),
  };
}
