import type { ColumnSummary, FamilyName } from '@oade/auto';
import type { Effort } from '@oade/core';
import { Problem, Select, SelectField } from '../../ui/controls.js';
import { plural } from '../../ui/format.js';
import { Icon } from '../../ui/icon.js';
import { Grid } from '../grid/grid.js';
import { reuseModel, train, work } from '../state/desk.js';
import { EFFORTS, type Setup } from '../state/setup.js';
import { show } from '../state/view.js';
import { ColumnList, KIND_NAMES, Notes } from './columns.js';
import { OpenButton } from './file-inputs.js';
import { NeighbourOptions } from './neighbour-options.js';
import { ReadingOptions } from './reading-options.js';

const FAMILIES: readonly (readonly [FamilyName, string])[] = [
  ['auto', 'Best for this table'],
  ['orderless-nade', 'Neural network'],
  ['lbarn', 'Boosted trees'],
];
const EFFORT_NAMES = Object.entries(EFFORTS).map(([effort, { label }]) => [effort as Effort, label] as const);
const CHOSEN_KINDS = ['number', 'category', 'date', 'id', 'personal', 'text', 'ignored'] as const;

function KindSelect({ setup, column: { name, kind } }: { setup: Setup; column: ColumnSummary }) {
  const options = [...new Set([...CHOSEN_KINDS, kind])].map((one) => [one, KIND_NAMES[one]] as const);
  return <Select label={`Kind of ${name}`} value={kind} options={options} onChange={(to) => setup.setKind(name, to)} />;
}

function TrainForm({ setup }: { setup: Setup }) {
  const names = new Set(setup.preview.value?.info.columns.map((name) => name.toLowerCase()));
  const current = work.value;
  const isReady = setup.understanding.value !== undefined && setup.pending.value === 0;
  const canReuse = current?.info.variables.some(({ name }) => names.has(name.toLowerCase()));
  const awaitsTable = canReuse && !current?.table;
  return (
    <footer>
      <div class="pairs plan">
        <SelectField
          label="Model"
          value={setup.family.value}
          options={FAMILIES}
          onChange={(to) => (setup.family.value = to)}
        />
        <SelectField
          label="Effort"
          value={setup.effort.value}
          options={EFFORT_NAMES}
          onChange={(to) => (setup.effort.value = to)}
        />
      </div>
      <button
        type="button"
        class={awaitsTable ? undefined : 'primary large'}
        disabled={!isReady}
        onClick={() => train(setup)}
      >
        Train <Icon name="next" />
      </button>
      {current && canReuse && (
        <button
          type="button"
          class={awaitsTable ? 'primary large' : undefined}
          onClick={() => reuseModel(current, setup)}
        >
          Use the model that is open
        </button>
      )}
    </footer>
  );
}

export function SetupView({ setup }: { setup: Setup }) {
  const [preview, understanding] = [setup.preview.value, setup.understanding.value];
  const isReading = setup.pending.value > 0;
  return (
    <main class="desk">
      <div class="titlebar">
        <button
          type="button"
          class="quiet square"
          aria-label="Back"
          onClick={() => show(work.value ? 'work' : 'start')}
        >
          <Icon name="back" />
        </button>
        <div class="title">
          <h1>{setup.source.value.file.name}</h1>
          {preview && (
            <p>{`${plural(preview.info.rowCount, 'row')} · ${plural(preview.info.columns.length, 'column')}`}</p>
          )}
        </div>
        <OpenButton>Open</OpenButton>
      </div>
      <div class="split">
        <section class="card sheet">
          {preview ? (
            <Grid label="Preview" {...preview} kinds={understanding?.columns.map(({ kind }) => kind) ?? []} />
          ) : (
            <div class="empty">
              <h2>{isReading ? 'Reading…' : 'This file could not be read'}</h2>
              {!isReading && <p>Change the reading options, or open another file.</p>}
            </div>
          )}
        </section>
        <aside class="card panel first-on-phone">
          <div class="scroll">
            {understanding && (
              <header>
                <h2>Check the columns</h2>
                <p class="hint">Numbers, categories and dates are learned. The rest are kept as they are.</p>
              </header>
            )}
            <Problem>{setup.problem.value}</Problem>
            {understanding && (
              <ColumnList
                columns={understanding.columns}
                end={(column) => <KindSelect setup={setup} column={column} />}
              />
            )}
            <Notes notes={understanding?.notes ?? []} />
            <ReadingOptions key={setup.source.value.file} setup={setup} />
            <NeighbourOptions setup={setup} />
          </div>
          <TrainForm setup={setup} />
        </aside>
      </div>
    </main>
  );
}
