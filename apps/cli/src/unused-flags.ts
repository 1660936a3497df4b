import { InputError } from '@oade/auto';

/** Refuses flags that would have no effect, by their names in camel case. */
export function refuseFlags<Flags extends object>(
  flags: Flags,
  names: readonly (keyof Flags & string)[],
  subject: string,
): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given === undefined) return;
  throw new InputError(
    `--${given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} does not apply to ${subject}.`,
  );
}
