/** A user's text, cut to `most` characters, on one line and without terminal codes. */
export const quoteUpTo = (text: string, most: number): string =>
  JSON.stringify(text.length > most ? `${text.slice(0, most - 3)}...` : text);

export const quote = (text: string): string => quoteUpTo(text, 60);

/** The first few of some texts, quoted. */
export function listOf(texts: readonly string[], most = 8): string {
  const shown = texts.slice(0, most).map(quote).join(', ');
  return texts.length > most ? `${shown} and ${texts.length - most} more` : shown;
}
