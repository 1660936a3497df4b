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

/** A user's text, short, on one line and without terminal codes. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** The first few of some texts, quoted. */
export function listOf(texts: readonly string[], most = 8): string {
  const shown = texts.slice(0, most).map(quote).join(', ');
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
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
