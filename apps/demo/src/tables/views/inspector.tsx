import { useState } from 'preact/hooks';
import { Problem } from '../../ui/controls.js';
import { whole } from '../../ui/format.js';
import { Icon } from '../../ui/icon.js';
import { plainWords } from '../../ui/plain-words.js';
import { useAnswer } from '../../ui/use-answer.js';
import type { OpenTable } from '../state/open-table.js';
import type { Place, Variable } from '../types.js';
import { Advice } from './advice.js';
import { DistributionView } from './distribution-view.js';
import { ValueInput, withValue } from './value-input.js';

interface Props {
  table: OpenTable;
  place: Place;
  variable?: Variable;
  /** Hands the keyboard back to the grid. */
  onDone(): void;
}

const STATES = {
  filled: 'Filled by the model',
  edited: 'Edited by you',
  inapplicable: 'Does not apply',
  suspect: 'Suspect',
  given: 'From the file',
};

export function Inspector({ table, place, variable, onDone }: Props) {
  const { row, column } = place;
  const name = table.info.columns[column];
  const cell = table.rows.get(row)?.[column];
  const found = table.scan.found.value.get(row);
  const suspect = found?.column === column ? found : undefined;
  const state = suspect ? 'suspect' : (cell?.state ?? 'given');
  const typed = cell?.state === 'filled' ? '' : (cell?.text ?? '');
  const { value, stale, problem } = useAnswer(
    () => table.answers.inspect(row, column),
    [row, column, table.source.value],
  );
  const [refusal, setRefusal] = useState<{ place: Place; message: string }>();

  async function attempt(change: Promise<void>): Promise<void> {
    try {
      await change;
      setRefusal(undefined);
      onDone();
    } catch (error) {
      setRefusal({ place, message: plainWords(error) });
    }
  }

  const edit = (text: string): Promise<void> => attempt(table.type(place, text));

  function close(): void {
    table.selected.value = undefined;
    onDone();
  }

  const isChanged =
    table.source.value.edits.some((one) => one.row === row && one.column === column) && value?.original !== typed;
  return (
    <aside class="card panel inspector" aria-label="Cell">
      <div class="scroll">
        <header>
          <p class="overline">Row {whole(row + 1)}</p>
          <h2>{name}</h2>
          <button type="button" class="quiet square" aria-label="Close" onClick={close}>
            <Icon name="close" />
          </button>
        </header>
        <p class="reading">
          <strong>{cell && (cell.text || 'Blank')}</strong>
          <span class="badge" data-state={state}>
            {STATES[state]}
          </span>
        </p>
        {suspect && <Advice suspect={suspect} onFix={(edits) => attempt(table.edit(edits))} onType={edit} />}
        <Problem>{problem}</Problem>
        {!variable && <p class="hint">The model does not learn this column.</p>}
        {variable && value?.distribution && (
          <DistributionView
            title={state === 'inapplicable' ? 'If it did apply' : 'Given the rest of the row'}
            distribution={value.distribution}
            stale={stale}
            own={cell?.text}
          />
        )}
        <form key={`${row} ${column} ${typed}`} class="stack" onSubmit={withValue(edit)}>
          <h3>Try another value</h3>
          <div class="inline">
            <ValueInput label="Value" variable={variable} initial={typed} placeholder="Blank" onEscape={onDone} />
            <button type="submit">Apply</button>
          </div>
          <Problem>{refusal?.place === place && refusal.message}</Problem>
          <p class="hint">
            The row’s filled cells follow. Leave it blank to have the model fill it.{' '}
            {value && !stale && isChanged && (
              <button type="button" class="link" onClick={() => edit(value.original)}>
                Restore the original
              </button>
            )}
          </p>
        </form>
      </div>
    </aside>
  );
}
