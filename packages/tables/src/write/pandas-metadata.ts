/** How a table differs from the file that it was read from. */
export interface Changes {
  readonly names: readonly string[];
  /** The columns whose type is new, with those that were added. */
  readonly retyped: ReadonlySet<string>;
  readonly sameRows: boolean;
}

interface PandasColumn {
  readonly name: unknown;
  readonly field_name?: string;
}

interface Pandas {
  /** The name of a column, or the description of a range. */
  readonly index_columns: readonly unknown[];
  readonly column_indexes?: readonly { readonly pandas_type: string }[];
  readonly columns: readonly PandasColumn[];
}

function parsePandas(text = ''): Pandas | undefined {
  try {
    const pandas = JSON.parse(text);
    return Array.isArray(pandas.index_columns) && pandas.columns.every(Boolean) ? pandas : undefined;
  } catch {
    return undefined;
  }
}

const fieldNameOf = ({ name, field_name }: PandasColumn): string => field_name ?? String(name);

/** A file's metadata, in which pandas' account of the index and the columns is true of the changed table. */
export function updatedMetadata(metadata: ReadonlyMap<string, string>, changes: Changes): Map<string, string> {
  const { names, retyped, sameRows } = changes;
  const pandas = parsePandas(metadata.get('pandas'));
  if (!pandas || (sameRows && retyped.size === 0 && pandas.columns.length === names.length)) return new Map(metadata);
  const described = new Set(pandas.columns.map(fieldNameOf));
  // pandas would try to read an added name as a number or a tuple, as the others are.
  const [level, ...deeper] = pandas.column_indexes ?? [];
  const keepsLevels =
    names.every((name) => described.has(name)) || (level?.pandas_type === 'unicode' && deeper.length === 0);
  const updated = {
    ...pandas,
    index_columns: pandas.index_columns.filter((index) =>
      typeof index === 'string' ? names.includes(index) : sameRows,
    ),
    column_indexes: keepsLevels ? pandas.column_indexes : [],
    columns: pandas.columns
      .filter((column) => names.includes(fieldNameOf(column)))
      .map((column) =>
        retyped.has(fieldNameOf(column))
          ? { ...column, pandas_type: 'object', numpy_type: 'object', metadata: null }
          : column,
      ),
  };
  return new Map([...metadata, ['pandas', JSON.stringify(updated)]]);
}
