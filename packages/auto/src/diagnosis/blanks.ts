import { range } from '@oade/core/internal';
import { describeColumns, type Encoding, encodeRows, type Table } from '@oade/tables';
import { namesIn } from '@oade/tables/internal';

const BANDS = 60;
const PATTERNS = 6;

export interface Blanks {
  /** The table is cut into bands of rows. Each starts at one of these indices, and the last is the table's end. */
  readonly edges: readonly number[];
  /** The columns that have any, the emptiest first, with the share of each band that is blank. */
  readonly columns: readonly { readonly name: string; readonly count: number; readonly shares: readonly number[] }[];
  /** The commonest sets of modelled columns that several studied rows lack. A complete row lacks none. */
  readonly patterns: readonly { readonly names: readonly string[]; readonly share: number }[];
}

function patternsOf(encoding: Encoding, studied: Table): Blanks['patterns'] {
  const { rows, names, strays } = encodeRows(encoding, studied);
  for (const [column, own] of strays.entries()) for (const row of own) rows.values[row * rows.width + column] = 0;
  const counts = new Map<string, number>();
  for (let row = 0; row < rows.count; row++) {
    const lacking = names.filter((name, j) => name !== undefined && Number.isNaN(rows.values[row * rows.width + j]));
    const key = JSON.stringify(lacking);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts]
    .filter(([, count]) => count > 1)
    .sort(([, a], [, b]) => b - a)
    .slice(0, PATTERNS)
    .map(([key, count]) => ({ names: JSON.parse(key), share: count / rows.count }));
}

export function findBlanks(encoding: Encoding, table: Table, studied: Table): Blanks {
  const bands = Math.min(BANDS, table.rowCount);
  const edges = range(bands + 1).map((band) => Math.round((band * table.rowCount) / bands));
  const described = range(bands).map((band) => describeColumns(encoding, table.slice(edges[band], edges[band + 1])));
  const columns = encoding.columns.map(({ name }, column) => {
    const counts = described.map((own) => own[column].blanks ?? 0);
    const shares = counts.map((count, band) => count / (edges[band + 1] - edges[band]));
    return { name, count: counts.reduce((a, b) => a + b, 0), shares };
  });
  const present = namesIn(encoding, table);
  return {
    edges,
    columns: columns.filter(({ name, count }) => count > 0 && present.has(name)).sort((a, b) => b.count - a.count),
    patterns: patternsOf(encoding, studied),
  };
}
