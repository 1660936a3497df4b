import { columnOf, ordinaryCells, range } from '@oade/core/internal';
import { type Column, findRules, type Rule } from '@oade/structure';
import { type ColumnEncoding, type Encoding, encodeRows, schemaOf, type Table } from '@oade/tables';
import { withoutTotals } from '@oade/tables/internal';

/** The encoding with a level for every label, so that no rare ones are pooled. */
function unpooled(encoding: Encoding): Encoding {
  const keepAll = (column: ColumnEncoding): ColumnEncoding =>
    'labels' in column ? { ...column, kept: column.labels.length } : column;
  return { ...encoding, columns: encoding.columns.map(keepAll) };
}

export interface RuleOptions {
  /** Rules to hold besides those that are found, such as `total = price * qty`, `shipped >= ordered` or `zip -> city`. */
  readonly rules?: readonly string[];
  /** Whether to look for rules. True by default. */
  readonly findRules?: boolean;
}

/** The rules between a table's modelled columns. Markers, censored values and rows of totals take no part. */
export function rulesOf(table: Table, encoding: Encoding, options: RuleOptions = {}): Rule[] {
  if (options.findRules === false) return [];
  const full = unpooled(encoding);
  const { rows, strays, skipped } = encodeRows(full, withoutTotals(table));
  const known = new Map(full.columns.map((column) => [column.name, column]));
  const columns = schemaOf(full).variables.map((variable, j): Column => {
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
  return findRules(columns);
}
