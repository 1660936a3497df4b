import { quote, range } from '@oade/core/internal';
import { note } from '../messages.js';
import type { Column } from '../table/parts.js';
import { partsOf, type Table } from '../table/table.js';
import { remembered } from '../tally.js';
import { judgeCodes } from './codes.js';
import { type ColumnEncoding, type Encoding, type ModelledColumn, modelledColumns } from './encoding.js';
import { asLabels } from './infer-column.js';
import { readColumn } from './read-column.js';
import { comparable, relationOf } from './relations.js';
import { ordinaryTexts } from './states.js';
import type { Subject } from './subject.js';

const COMPARED_COLUMNS = 30;
const COMPARED_ROWS = 3000;

/** Turns the number columns that hold codes into categories or identifiers, and says where that is in doubt. */
export function withCodes(encoding: Encoding, table: Table, subjects: ReadonlyMap<string, Subject>): ColumnEncoding[] {
  const count = Math.min(table.rowCount, COMPARED_ROWS);
  const compared = remembered((whole: Table) =>
    partsOf(whole.take(range(count).map((k) => Math.floor((k * whole.rowCount) / count)))),
  );
  const valuesOf = remembered((known: ModelledColumn): Float64Array => {
    const parts = compared(table);
    const column = parts.columns.find(({ name }) => name === known.name) as Column;
    const { values, states } = readColumn(known, column, parts, encoding);
    for (const row of states?.keys() ?? []) values[row] = Number.NaN;
    return values;
  });
  const comparableOf = remembered((known: ModelledColumn) => comparable(valuesOf(known), known.kind === 'category'));
  return encoding.columns.map((known) => {
    const subject = subjects.get(known.name);
    if (known.kind !== 'number' || !subject || subject.forced) return known;
    const { decimal, examples, notes } = subject;
    const others = (): ModelledColumn[] =>
      modelledColumns(encoding)
        .filter((other) => other !== known)
        .slice(0, COMPARED_COLUMNS);
    const verdict = judgeCodes({
      heading: subject.place.heading,
      texts: ordinaryTexts(examples, known, decimal),
      decimal,
      relation: () => relationOf(valuesOf(known), others().flatMap(comparableOf)),
    });
    if (!verdict) return known;
    const taken = verdict.isCode ? 'are taken for codes, not quantities' : 'may be codes, but are taken for quantities';
    notes.push(note(`Column ${quote(known.name)}: its numbers ${taken}, as ${verdict.reason}.`, '--kind'));
    return verdict.isCode
      ? { ...asLabels(subject, false), ...('heading' in known && { heading: known.heading }) }
      : known;
  });
}
