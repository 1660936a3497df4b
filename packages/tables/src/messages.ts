/** Something that was assumed or found, which the user may want to know. */
export interface Note {
  readonly level: 'note' | 'warning';
  readonly message: string;
  /** The command-line flag that overrides the assumption. */
  readonly flag?: string;
}

export function note(message: string, flag?: string): Note {
  return { level: 'note', message, ...(flag && { flag }) };
}

export function warning(message: string, flag?: string): Note {
  return { ...note(message, flag), level: 'warning' };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first line of what a library threw. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .split('\n')[0]
    .replace(/\p{Cc}/gu, '')
    .slice(0, 120);
}

export const inWords = (parts: readonly string[]): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts[0];
