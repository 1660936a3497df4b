import { quote } from '@oade/core/internal';
import { type Note, note, warning } from '../messages.js';
import type { Cells } from '../table/cells.js';
import type { TableSource } from '../table/parts.js';
import { commonest } from '../tally.js';
import { areChoiceLists } from './choice-lists.js';
import { type DecimalMark, parseNumber } from './number-parser.js';

interface Evidence {
  readonly votes: readonly DecimalMark[];
  /** A cell such as 1,234, which has another value under each mark. */
  readonly ambiguous?: string;
}

export interface DecimalMarks {
  readonly table: DecimalMark;
  /** Undefined where nothing settles the mark. */
  readonly columns: readonly (DecimalMark | undefined)[];
  readonly notes: readonly Note[];
}

const ENOUGH_VOTES = 25;

function evidenceIn(head: Cells): Evidence {
  const votes: DecimalMark[] = [];
  let ambiguous: string | undefined;
  let words = 0;
  for (let row = 0; row < head.length && votes.length + words < ENOUGH_VOTES; row++) {
    if (head.type(row) !== 'text' && head.type(row) !== 'string') continue;
    const text = head.text(row);
    if (!/[.,]/.test(text) || !/\d/.test(text)) continue;
    const number = parseNumber(text, '.');
    if (!number) words++;
    else if (number.provenMark) votes.push(number.provenMark);
    else ambiguous ??= text;
  }
  const isSilent = (words > votes.length && !ambiguous) || (votes.includes(',') && areChoiceLists(head.texts()));
  return isSilent ? { votes: [] } : { votes, ambiguous };
}

/** Each column's decimal mark: the one its own cells prove, else the one that the other columns prove. */
export function findDecimalMarks(
  heads: readonly Cells[],
  names: readonly string[],
  { format, separator }: TableSource,
  chosen?: DecimalMark,
): DecimalMarks {
  // In a format with types, the mark applies only to numbers that are stored as strings.
  const ofTable = (mark: DecimalMark): DecimalMark => (format === 'csv' ? mark : '.');
  if (chosen) return { table: ofTable(chosen), columns: heads.map(() => chosen), notes: [] };
  const evidence = heads.map(evidenceIn);
  const proven = commonest(evidence.flatMap(({ votes }) => votes));
  const columns = evidence.map(({ votes }) => commonest(votes) ?? proven);
  if (proven) {
    const notes = proven === ',' ? [note('The comma is read as the decimal mark.', '--decimal')] : [];
    return { table: ofTable(proven), columns, notes };
  }
  const unsure = evidence.findIndex(({ ambiguous }) => ambiguous && (separator === ';' || ambiguous.includes(',')));
  const example = evidence[unsure]?.ambiguous;
  if (!example) return { table: '.', columns, notes: [] };
  const table = separator === ';' && example.includes(',') ? ',' : '.';
  const value = parseNumber(example, table)?.value;
  const message = `Column ${quote(names[unsure])}: nothing settles the decimal mark, so ${example} is read as ${value}.`;
  return { table, columns, notes: [warning(message, '--decimal')] };
}
