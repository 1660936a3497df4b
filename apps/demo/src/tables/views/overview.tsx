import { plural, whole } from '../../ui/format.js';
import type { OpenTable } from '../state/open-table.js';
import { complain } from '../state/problem.js';
import type { Place } from '../types.js';

const MOST_SUSPECTS = 5;

const KEYS = [
  ['↑ ↓ ← →', 'Move between cells'],
  ['Enter', 'Edit the cell'],
  ['Delete', 'Hide it, and let the model guess'],
  ['Esc', 'Leave the cell'],
];

/** Stands beside the table while no cell is selected. `onDone` hands the keyboard to the grid. */
export function Overview({ table, onDone }: { table: OpenTable; onDone(): void }) {
  const suspects = [...table.scan.found.value.values()].filter((suspect) => suspect !== undefined);
  const worst = suspects.sort((a, b) => b.surprise - a.surprise).slice(0, MOST_SUSPECTS);
  const sure = suspects.flatMap(({ fix }) => (fix?.isSure ? fix : []));

  function show({ row, column }: Place): void {
    onDone();
    if (!table.listed.value?.includes(row)) table.filter.value = 'all';
    table.selected.value = { row, column };
  }

  return (
    <aside class="card panel help">
      <div class="scroll">
        <header>
          <h2>Select any cell</h2>
          <p class="hint">
            See what the rest of its row says it should be. Change it, and the row’s filled cells follow.
          </p>
        </header>
        {table.blankCount.value > 0 && (
          <button type="button" onClick={() => table.firstFilled().then(show, complain)}>
            Go to the first filled cell
          </button>
        )}
        <dl class="keys">
          {KEYS.map(([key, effect]) => (
            <div key={key}>
              <dt>
                <kbd>{key}</kbd>
              </dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
        {worst.length > 0 && (
          <section class="stack suspects" aria-label="Worth a second look">
            <h3>Worth a second look</h3>
            {sure.length > 0 && (
              <button
                type="button"
                class="primary"
                onClick={() => table.edit(sure.flatMap(({ edits }) => edits)).catch(complain)}
              >
                Mend {plural(sure.length, 'sure slip')}
              </button>
            )}
            {worst.map((suspect) => (
              <button key={suspect.row} type="button" onClick={() => show(suspect)}>
                <strong>{`Row ${whole(suspect.row + 1)} · ${table.info.columns[suspect.column]}`}</strong>
                <small>{`Says ${suspect.value}; ${suspect.fix?.reason ?? `expected ${suspect.expected || 'a blank'}`}`}</small>
              </button>
            ))}
          </section>
        )}
      </div>
    </aside>
  );
}
