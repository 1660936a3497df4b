import type { ColumnSummary, Note } from '@oade/auto';
import type { ComponentChildren } from 'preact';
import { plural } from '../../ui/format.js';

export const KIND_NAMES: Readonly<Record<ColumnSummary['kind'], string>> = {
  number: 'Number',
  category: 'Category',
  date: 'Date',
  id: 'Identifier',
  text: 'Free text',
  ignored: 'Left out',
  personal: 'Personal',
  constant: 'Constant',
  empty: 'Empty',
};

function valuesOf({ min, max, distinct = 0, commonest, states = [], holds }: ColumnSummary): string {
  if (min !== undefined) return [`${min} to ${max}`, ...states.slice(0, 3)].join('; also ');
  if (holds) return `Holds ${holds}, which are never learned`;
  if (!commonest) return 'Carried through unchanged';
  return distinct > 3 ? plural(distinct, 'value') : commonest.map((text) => text || 'nothing').join(', ');
}

export function ColumnList({
  columns,
  end,
}: {
  columns: readonly ColumnSummary[];
  end(column: ColumnSummary): ComponentChildren;
}) {
  return (
    <ul class="columns">
      {columns.map((column) => (
        <li key={column.name}>
          <div>
            <strong title={column.name}>{column.name}</strong>
            <small>
              {valuesOf(column)}
              {column.blanks ? ` · ${plural(column.blanks, 'blank')}` : ''}
            </small>
          </div>
          {end(column)}
        </li>
      ))}
    </ul>
  );
}

export function Notes({ notes }: { notes: readonly Note[] }) {
  if (notes.length === 0) return null;
  return (
    <ul class="notes">
      {notes.map(({ level, message }) => (
        <li key={message} data-level={level}>
          {message}
        </li>
      ))}
    </ul>
  );
}
