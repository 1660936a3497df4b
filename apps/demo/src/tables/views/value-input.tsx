import { useId } from 'preact/hooks';
import type { Variable } from '../types.js';

interface Props {
  label: string;
  variable?: Variable;
  initial?: string;
  placeholder?: string;
  required?: boolean;
  onEscape?(): void;
}

const MOST_SUGGESTIONS = 500;

/** A form's box named `value`, which suggests a category's values. */
export function ValueInput({ label, variable, initial, placeholder, required, onEscape }: Props) {
  const list = useId();
  return (
    <>
      <input
        name="value"
        aria-label={label}
        autocomplete="off"
        list={variable?.labels && list}
        defaultValue={initial}
        placeholder={placeholder}
        required={required}
        onFocus={(event) => event.currentTarget.select()}
        onKeyDown={(event) => event.key === 'Escape' && onEscape?.()}
      />
      <datalist id={list}>
        {variable?.labels?.slice(0, MOST_SUGGESTIONS).map((value) => (
          <option key={value} value={value} />
        ))}
      </datalist>
    </>
  );
}

/** Handles a form that holds a `ValueInput`. */
export const withValue = (use: (text: string) => void) => (event: Event) => {
  event.preventDefault();
  use(String(new FormData(event.currentTarget as HTMLFormElement).get('value')).trim());
};
