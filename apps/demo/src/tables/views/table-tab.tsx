import { useRef } from 'preact/hooks';
import { Busy, Segments } from '../../ui/controls.js';
import { whole } from '../../ui/format.js';
import { Icon } from '../../ui/icon.js';
import { Grid } from '../grid/grid.js';
import type { Command } from '../grid/keys.js';
import type { OpenTable } from '../state/open-table.js';
import { complain } from '../state/problem.js';
import type { SuspectScan } from '../state/suspect-scan.js';
import type { Work } from '../state/work.js';
import type { Variable } from '../types.js';
import { OpenButton } from './file-inputs.js';
import { Legend } from './illustration.js';
import { Inspector } from './inspector.js';
import { Overview } from './overview.js';
import { SaveTable } from './save-table.js';

function Toolbar({ table }: { table: OpenTable }) {
  const { filter, saving, scan } = table;
  const suspects = [...scan.found.value.values()].filter(Boolean).length;
  const isWhole = scan.checked.value === scan.rowCount;
  const filters = [
    ['all', 'All rows'],
    ['blanks', `Filled · ${whole(table.blankCount.value)}`],
    ['suspects', isWhole ? `Suspect · ${whole(suspects)}` : suspects > 0 ? `Suspect · ${whole(suspects)}+` : 'Suspect'],
  ] as const;
  return (
    <header class="toolbar">
      <Segments label="Rows to show" value={filter.value} options={filters} onChange={(to) => (filter.value = to)} />
      <ScanStatus scan={scan} />
      {saving.fraction.value === undefined ? (
        <SaveTable label="Download table" initial={table.info.format} save={(format) => table.save(format)} />
      ) : (
        <Busy label="Filling" fraction={saving.fraction.value} onCancel={() => saving.cancel()} />
      )}
    </header>
  );
}

function ScanStatus({ scan }: { scan: SuspectScan }) {
  const [checked, running] = [scan.checked.value, scan.running.value];
  if (checked === scan.rowCount) return <p class="hint scan">Every row checked</p>;
  return (
    <p class="hint scan">
      {whole(checked)} of {whole(scan.rowCount)} rows checked{' '}
      <button type="button" class="link" onClick={() => scan.setRunning(!running)}>
        {running ? 'Pause' : 'Check all'}
      </button>
    </p>
  );
}

function FilledTable({ table, variables }: { table: OpenTable; variables: readonly Variable[] }) {
  const root = useRef<HTMLDivElement>(null);
  const focus = (selector: string): void => root.current?.querySelector<HTMLElement>(selector)?.focus();
  const { info, selected, filter } = table;
  const [place, listed] = [selected.value, table.listed.value];
  const known = info.variableOf.map((j): Variable | undefined => variables[j]);

  function onCommand(command: Command): void {
    if (command === 'leave') selected.value = undefined;
    else if (command !== 'clear') focus('[name=value]');
    else if (place) table.type(place, '').catch(complain);
  }

  return (
    <div class="split" ref={root}>
      <section class="card sheet">
        <Toolbar table={table} />
        {info.cautions.map((caution) => (
          <p key={caution} class="caution" role="note">
            <Icon name="warning" /> {caution}
          </p>
        ))}
        <Grid
          key={filter.value}
          label="Filled table"
          {...{ info, listed, onCommand }}
          rows={table.rows}
          scan={table.scan}
          kinds={known.map((variable) => variable?.kind)}
          selected={place}
          onSelect={(to) => (selected.value = to)}
        />
        {listed?.length === 0 && (
          <p class="nothing">
            {filter.value === 'blanks'
              ? 'This table has no blanks. Select a cell and press Delete to make one.'
              : 'No suspect cell in the rows checked.'}
          </p>
        )}
        <footer class="toolbar">
          <Legend />
        </footer>
      </section>
      {place ? (
        <Inspector table={table} place={place} variable={known[place.column]} onDone={() => focus('.grid')} />
      ) : (
        <Overview table={table} onDone={() => focus('.grid')} />
      )}
    </div>
  );
}

export function TableTab({ work: { table, info, setAside } }: { work: Work }) {
  if (table) return <FilledTable table={table} variables={info.variables} />;
  return (
    <section class="card empty">
      <h2>The model is open</h2>
      <p>
        {setAside && `${setAside} does not match it. `}
        Add a table that has some of the model’s columns, to fill and check it. Drawing rows and asking questions need
        no table.
      </p>
      <OpenButton look="primary large">Choose a table</OpenButton>
    </section>
  );
}
