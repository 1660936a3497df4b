import { InputError } from '@oade/core';
import { type Encoding, type InferOptions, inferEncoding, type Note, schemaOf, type Table } from '@oade/tables';

/** The encoding of a training table, with at least one column for the model. */
export function understand(
  table: Table,
  { kinds, ignore, markers }: InferOptions,
): { encoding: Encoding; notes: Note[] } {
  const inferred = inferEncoding(table, { kinds, ignore, markers });
  if (schemaOf(inferred.encoding).variables.length > 0) return inferred;
  // A table of constants still has blanks to fill, and a constant is a category of one value.
  const constant = inferred.encoding.columns.find(({ kind }) => kind === 'constant');
  if (constant) return inferEncoding(table, { kinds: { ...kinds, [constant.name]: 'category' }, ignore });
  throw new InputError(
    'The table has no column to model: each is an identifier, free text, empty or ignored.\n' +
      "To model one all the same, give its kind, as in `kinds: { COL: 'category' }`.",
  );
}
