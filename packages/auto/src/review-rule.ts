import { InputError } from '@oade/core';
import { quote, quoteUpTo } from '@oade/core/internal';
import type { DeclaredRule } from '@oade/structure/internal';
import { type Encoding, encodeRows, type Note, schemaOf, type Table } from '@oade/tables';

const MOST_BROKEN = 0.1;
const MOST_ROWS = 5;
const MOST_CELLS = 8;

/** The first rows that break a rule, a line each, with their cells as they were typed. */
function rowLines({ names, broken }: DeclaredRule, table: Table, encoding: Encoding): string[] {
  // The table may spell a model's names in another case, or lack some.
  const spelt = encodeRows(encoding, table.slice(0, 0)).names;
  const { variables } = schemaOf(encoding);
  const shown = names
    .slice(0, MOST_CELLS)
    .flatMap((name) => spelt[variables.findIndex((each) => each.name === name)] ?? []);
  const lines = broken.slice(0, MOST_ROWS).map((row) => {
    const cells = shown.map((name) => `${quote(name)} is ${quote(table.cell(row, name))}`);
    return `  Row ${table.firstRow + row + 1}: ${cells.join(', ')}${names.length > MOST_CELLS ? ', ...' : ''}`;
  });
  return broken.length > MOST_ROWS ? [...lines, `  and ${broken.length - MOST_ROWS} more`] : lines;
}

/** What the user should know of a declared rule. Throws if too many rows break it. */
export function reviewRule(declared: DeclaredRule, table: Table, encoding: Encoding): Note[] {
  const { rule, tested, broken } = declared;
  const subject = `Rule ${quoteUpTo(rule.text, 200)}`;
  if (tested === 0) return [{ level: 'note', message: `${subject} is taken on trust: no row can test it.` }];
  if (broken.length === 0) return [];
  const fault = `${subject} is broken by ${broken.length} of the ${tested} rows that can test it.`;
  const lines = rowLines(declared, table, encoding);
  if (broken.length > MOST_BROKEN * tested) {
    const advice = `At most ${100 * MOST_BROKEN}% may break a rule. Correct it, or leave it out.`;
    throw new InputError([fault, ...lines, advice].join('\n'));
  }
  return [{ level: 'warning', message: [`${fault} It is kept.`, ...lines].join('\n') }];
}
