import { blankRows, InputError, type Rows } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import { type Note, note, plural, warning } from '../messages.js';
import { type Column, skippedRows } from '../table/parts.js';
import { partsOf } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { sum } from '../tally.js';
import {
  type DateColumn,
  type Encoding,
  type Levels,
  type ModelledColumn,
  modelledColumns,
  type NumberColumn,
  numberVariableOf,
  poolSize,
} from './encoding.js';
import { matchColumns, readColumn } from './read-column.js';
import { wordFor } from './spell.js';
import { isWild, notesOnStates } from './states.js';

export interface EncodedTable {
  /** NaN stands for a blank, a stray word, an unseen category and a missing column alike. */
  readonly rows: Rows;
  readonly notes: Note[];
  /** For each of the model's columns: its name in this table, if the table has it. */
  readonly names: readonly (string | undefined)[];
  /** For each of the model's columns: the rows that hold a stray word or an unseen category. */
  readonly strays: readonly (readonly number[])[];
  /** For each of the model's columns: the rows that hold a wild value, which training saw once and far from all others. */
  readonly wild: readonly (readonly number[])[];
  /** For each of the model's columns: the rows that hold a total or a formula without a result. They are never filled. */
  readonly skipped: readonly (readonly number[])[];
}

function strayWarning(
  { kind }: ModelledColumn,
  { name, cells }: Column,
  strays: readonly number[],
  firstRow: number,
): Note {
  const fault = kind === 'category' ? 'was not seen in training' : `is not a ${kind} like the others`;
  const more =
    strays.length > 1 ? ` So ${strays.length > 2 ? 'are' : 'is'} ${plural(strays.length - 1, 'more cell')}.` : '';
  const place = `Row ${firstRow + strays[0] + 1}, column ${quote(name)}`;
  return warning(
    `${place}: ${quote(cells.text(strays[0]))} ${fault}. It is kept, and hidden from the model.${more}`,
    '--na',
  );
}

const rangeInWords = (known: NumberColumn | DateColumn): string =>
  `${wordFor(known, known.min)} to ${wordFor(known, known.max)}`;

/** Of values that lie outside the training range by more than half of its length. */
function farWarning(
  known: NumberColumn | DateColumn,
  { name, cells }: Column,
  values: Float64Array,
  firstRow: number,
): Note[] {
  const { min, max, step } = numberVariableOf(known);
  const reach = max / 2 - min / 2 + step;
  let [first, count] = [0, 0];
  for (let row = values.length - 1; row >= 0; row--) {
    if (values[row] < min - reach || values[row] > max + reach) [first, count] = [row, count + 1];
  }
  if (count === 0) return [];
  const more = count > 1 ? `So ${count > 2 ? 'do' : 'does'} ${plural(count - 1, 'more cell')}. ` : '';
  return [
    warning(
      `Row ${firstRow + first + 1}, column ${quote(name)}: ${quote(cells.text(first))} lies far outside the range seen ` +
        `in training, ${rangeInWords(known)}. ${more}Answers that rest on such a cell are guesses.`,
    ),
  ];
}

/** A table as a model's rows. Columns are matched by name. The `hidden` one is left blank, unread and unremarked. */
export function encodeRows(encoding: Encoding, input: TableLike, hidden?: string): EncodedTable {
  const table = toTable(input);
  const parts = partsOf(table);
  const matched = matchColumns(encoding, parts);
  const modelled = modelledColumns(encoding);
  if (matched.size === 0 && table.source.format !== 'objects') {
    throw new InputError(
      `${parts.settings.name ?? 'The table'} has none of the model's columns, ${listOf(
        modelled.map(({ name }) => name),
        4,
      )}.\n` + `Its own are ${listOf(table.columns, 4)}.`,
    );
  }
  const rows = blankRows(table.rowCount, modelled.length);
  const notes: Note[] = [];
  const [wild, skipped] = [0, 1].map(() => modelled.map((): number[] => []));
  const strayRows = modelled.map((known, j) => {
    const column = matched.get(known.name);
    if (!column || known.name === hidden) return [];
    const { values, strays, states } = readColumn(known, column, parts, encoding);
    skipped[j] = skippedRows(parts, column);
    if ('step' in known && known.states && states) {
      const { labels } = known.states;
      const held = new Set(states.values());
      notes.push(
        ...notesOnStates(
          column.name,
          labels.filter((_, k) => held.has(k)),
          rangeInWords(known),
        ),
      );
      wild[j] = [...states.keys()].filter((row) => isWild(labels[states.get(row) as number]));
    }
    if ('step' in known) notes.push(...farWarning(known, column, values, table.firstRow));
    const lastLevel = known.kind === 'category' ? known.kept : Number.POSITIVE_INFINITY;
    for (let i = 0; i < rows.count; i++) rows.values[i * rows.width + j] = Math.min(values[i], lastLevel);
    if (strays.length > 0) notes.push(strayWarning(known, column, strays, table.firstRow));
    return strays;
  });
  const missing = modelled.map(({ name }) => name).filter((name) => !matched.has(name) && name !== hidden);
  if (missing.length > 0 && table.firstRow === 0) {
    notes.push(note(`The table lacks ${listOf(missing)}, which the model treats as blank.`));
  }
  return {
    rows,
    notes,
    names: modelled.map(({ name }) => matched.get(name)?.name),
    strays: strayRows,
    wild,
    skipped,
  };
}

export const logShareOfPool = (levels: Levels, index: number): number =>
  index < levels.kept ? 0 : Math.log(levels.labels[index].count / poolSize(levels));

/**
 * The part of each row's log-probability that its encoded row leaves out: which value of a pool it has, and that it
 * has a value which training never saw. The `given` columns are conditioned on, and add nothing.
 */
export function residualLogProbs(encoding: Encoding, input: TableLike, given: readonly string[] = []): Float64Array {
  const table = toTable(input);
  const parts = partsOf(table);
  const matched = matchColumns(encoding, parts);
  const logProbs = new Float64Array(table.rowCount);
  for (const known of encoding.columns) {
    const column = matched.get(known.name);
    if (!column || given.includes(known.name)) continue;
    if ('step' in known && known.states) {
      const { states = [] } = readColumn(known, column, parts, encoding);
      for (const [row, index] of states) logProbs[row] += logShareOfPool(known.states, index);
    }
    if (!('labels' in known)) continue;
    const { labels, kept } = known;
    const { values, strays } = readColumn(known, column, parts, encoding);
    for (let row = 0; row < values.length; row++) {
      if (values[row] >= kept) logProbs[row] += logShareOfPool(known, values[row]);
    }
    if (strays.length === 0) continue;
    // A new value comes about once in n + 1 rows, and is then one of at least as many as are known.
    const unseen = -Math.log((sum(labels.map(({ count }) => count)) + 1) * (labels.length + 1));
    for (const row of strays) logProbs[row] += unseen;
  }
  return logProbs;
}
