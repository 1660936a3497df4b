import { SelectField } from '../../ui/controls.js';
import type { Setup } from '../state/setup.js';

const KEYS = [
  ['orderBy', 'In order of', ['number', 'date', 'id']],
  ['groupBy', 'Grouped by', ['number', 'category', 'id', 'personal', 'text']],
] as const;

/** Overrides for the order and the groups that the fit would guess. */
export function NeighbourOptions({ setup: { understanding, keys, family } }: { setup: Setup }) {
  const columns = understanding.value?.columns;
  if (!columns || family.value === 'lbarn') return null;
  return (
    <details>
      <summary>Order and groups</summary>
      <div class="pairs">
        {KEYS.map(([key, label, kinds]) => {
          const names = columns
            .filter(({ kind }) => (kinds as readonly string[]).includes(kind))
            .map(({ name }) => name);
          const choices = [undefined, null, ...names];
          return (
            <SelectField
              key={key}
              label={label}
              value={String(Math.max(0, choices.indexOf(keys.value[key])))}
              options={['Detect', 'Nothing', ...names].map((text, k) => [String(k), text] as const)}
              onChange={(k) => (keys.value = { ...keys.value, [key]: choices[Number(k)] })}
            />
          );
        })}
      </div>
      <p class="hint">
        For readings over time, or several rows of one patient. A row’s neighbours then help to fill it.
      </p>
    </details>
  );
}
