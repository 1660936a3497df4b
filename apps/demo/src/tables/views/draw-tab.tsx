import { useEffect, useRef } from 'preact/hooks';
import { Busy, Problem, SelectField } from '../../ui/controls.js';
import { listed, plural } from '../../ui/format.js';
import { Grid } from '../grid/grid.js';
import type { Synthesis } from '../state/synthesis.js';
import type { Work } from '../state/work.js';
import type { Variable } from '../types.js';
import { Notes } from './columns.js';
import { SaveTable } from './save-table.js';

const MOST_ROWS = 1_000_000;

function ConditionField({
  synthesis,
  variable: { name, labels, min, max },
}: {
  synthesis: Synthesis;
  variable: Variable;
}) {
  const condition = synthesis.conditions.value.get(name) ?? {};
  if (labels) {
    const options = [['', 'Any'] as const, ...labels.map((label) => [label, label] as const)];
    return (
      <SelectField
        label={name}
        value={condition.is ?? ''}
        options={options}
        onChange={(is) => synthesis.constrain(name, { is })}
      />
    );
  }
  const end = (key: 'atLeast' | 'atMost', words: string, placeholder?: string) => (
    <input
      aria-label={`${name}, ${words}`}
      placeholder={placeholder}
      value={condition[key] ?? ''}
      onInput={(event) => synthesis.constrain(name, { [key]: event.currentTarget.value })}
    />
  );
  return (
    <div class="field">
      <span>{name}</span>
      <div class="inline">
        {end('atLeast', 'at least', min)} <span class="between">to</span> {end('atMost', 'at most', max)}
      </div>
    </div>
  );
}

export function DrawTab({ work: { synthesis, info } }: { work: Work }) {
  const { count, drawing } = synthesis;
  const sheet = useRef<HTMLElement>(null);
  const [drawn, fraction] = [synthesis.drawn.value, drawing.fraction.value];
  const personal = info.columns.filter(({ kind }) => kind === 'personal').map(({ name }) => name);
  useEffect(() => {
    if (!synthesis.drawn.peek() && drawing.fraction.peek() === undefined) synthesis.draw();
  }, [synthesis]);

  async function onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    await synthesis.draw();
    // On a phone, the rows are below the form.
    if (!synthesis.problem.value) sheet.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div class="split">
      <section ref={sheet} class="card sheet">
        {drawn ? (
          <>
            <header class="toolbar">
              <h2>{plural(drawn.info.rowCount, 'synthetic row')}</h2>
              <SaveTable
                label="Download rows"
                initial={info.table?.format ?? 'csv'}
                save={(format) => synthesis.save(format)}
              />
            </header>
            {synthesis.isStale.value && (
              <p class="caution" role="note">
                These rows are from before the last change. Draw, or download, for rows that follow it.
              </p>
            )}
            <Grid
              key={drawn.seed}
              label="Synthetic rows"
              info={drawn.info}
              rows={drawn.rows}
              kinds={info.columns.map(({ kind }) => kind)}
            />
            <footer class="toolbar">
              <p class="hint">
                {personal.length > 0 && `In ${listed(personal)}, every value is a made-up stand-in. `}
                Synthetic rows can resemble real ones closely. They are no guarantee of privacy.
              </p>
            </footer>
          </>
        ) : (
          <div class="empty">
            <p>{fraction === undefined ? 'New rows will appear here.' : 'Drawing…'}</p>
          </div>
        )}
      </section>
      <form class="card panel first-on-phone" onSubmit={onSubmit}>
        <div class="scroll snug">
          <header>
            <h2>Conditions</h2>
            <p class="hint">Hold any columns to a value or a range. The others follow.</p>
          </header>
          {info.variables.map((variable) => (
            <ConditionField key={variable.name} synthesis={synthesis} variable={variable} />
          ))}
        </div>
        <footer>
          <Problem>{synthesis.problem.value}</Problem>
          <Notes notes={synthesis.isStale.value ? [] : (drawn?.notes ?? [])} />
          {fraction !== undefined && <Busy label="Drawing" fraction={fraction} onCancel={() => drawing.cancel()} />}
          <div class="pairs">
            <label class="field">
              How many
              <input
                type="number"
                required
                min={1}
                max={MOST_ROWS}
                defaultValue={count.value}
                onInput={(event) => (count.value = event.currentTarget.valueAsNumber || 1)}
              />
            </label>
            <button type="submit" class="primary">
              Draw
            </button>
          </div>
        </footer>
      </form>
    </div>
  );
}
