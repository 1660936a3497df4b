import type { ReadOptions } from '@oade/auto';
import { SelectField } from '../../ui/controls.js';
import { splitWords } from '../../ui/format.js';
import type { Setup } from '../state/setup.js';

type Choices = readonly (readonly [value: string | boolean, label: string])[];

const MENUS: readonly (readonly [keyof ReadOptions, string, Choices])[] = [
  [
    'header',
    'First row',
    [
      [true, 'Column names'],
      [false, 'Data'],
    ],
  ],
  [
    'separator',
    'Separator',
    [
      [',', 'Comma'],
      [';', 'Semicolon'],
      ['tab', 'Tab'],
      ['|', 'Bar'],
      ['space', 'Spaces'],
    ],
  ],
  [
    'decimal',
    'Decimal mark',
    [
      ['.', 'Point'],
      [',', 'Comma'],
    ],
  ],
  [
    'dateOrder',
    'Order of dates',
    [
      ['dmy', 'Day first'],
      ['mdy', 'Month first'],
    ],
  ],
];

interface Box {
  readonly key: keyof ReadOptions;
  readonly label: string;
  readonly hint: string;
  parse(text: string): unknown;
}

const BOXES: readonly Box[] = [
  { key: 'na', label: 'Words for a blank', hint: 'NA, ?, null', parse: splitWords },
  { key: 'skip', label: 'Lines to skip', hint: 'Detect', parse: Number },
  { key: 'encoding', label: 'Encoding', hint: 'Detect', parse: String },
  { key: 'sheet', label: 'Sheet', hint: 'The first', parse: (text) => (/^\d{1,3}$/.test(text) ? Number(text) : text) },
];

/** Overrides for what the reader guessed. They unfold by themselves when the file could not be understood. */
export function ReadingOptions({ setup }: { setup: Setup }) {
  const { options } = setup.source.value;
  const isStuck = Boolean(setup.problem.value) && !setup.understanding.value;
  return (
    <details ref={(details) => void (details && isStuck && details.setAttribute('open', ''))}>
      <summary>Reading options</summary>
      <div key={setup.refusals.value} class="pairs">
        {MENUS.map(([key, label, choices]) => (
          <SelectField
            key={key}
            label={label}
            value={String(options[key] ?? '')}
            options={[['', 'Detect'], ...choices.map(([value, text]) => [String(value), text] as const)]}
            onChange={(chosen) => setup.setOption({ [key]: choices.find(([value]) => String(value) === chosen)?.[0] })}
          />
        ))}
        {BOXES.map(({ key, label, hint, parse }) => (
          <label key={key} class="field">
            {label}
            <input
              placeholder={hint}
              defaultValue={[options[key] ?? []].flat().join(', ')}
              onChange={({ currentTarget: { value } }) =>
                setup.setOption({ [key]: value.trim() ? parse(value.trim()) : undefined })
              }
            />
          </label>
        ))}
      </div>
    </details>
  );
}
