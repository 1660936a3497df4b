import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Icon } from './icon.js';

interface Choice<T extends string> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange(value: NoInfer<T>): void;
}

/** Radio buttons in one strip, so the arrow keys work as they do everywhere. */
export function Segments<T extends string>({
  label,
  value,
  options,
  onChange,
  look = 'segments',
}: Choice<T> & { look?: 'segments' | 'tabs' }) {
  const name = useId();
  return (
    <div class={look} role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Select<T extends string>({ label, value, options, onChange, id }: Choice<T> & { id?: string }) {
  return (
    <select id={id} aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function SelectField<T extends string>(choice: Choice<T>) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{choice.label}</label>
      <Select {...choice} id={id} />
    </div>
  );
}

export function Problem({ children, onClose }: { children?: ComponentChildren; onClose?(): void }) {
  if (!children) return null;
  return (
    <div class="problem" role="alert">
      <Icon name="warning" />
      <p>{children}</p>
      {onClose && (
        <button type="button" class="quiet square" aria-label="Dismiss" onClick={onClose}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

/** Work under way. Without a fraction, its length is unknown. */
export const Busy = ({ label, fraction, onCancel }: { label: string; fraction?: number; onCancel(): void }) => (
  <div class="busy" role="status">
    <span>{label}</span>
    <progress aria-label={label} value={fraction} />
    <button type="button" onClick={onCancel}>
      Cancel
    </button>
  </div>
);
