const LIST = /^\d{1,2}(?:, ?\d{1,2})+$/;
const FEWEST_LISTS = 5;

/**
 * Whether cells such as `1,4` are answers that pick several options, and not numbers with a decimal comma. No option is
 * picked twice in one answer, and what is picked second is also picked first or alone.
 */
export function areChoiceLists(texts: readonly string[]): boolean {
  const answers = [...new Set(texts)].filter((text) => /^\d{1,2}$/.test(text) || LIST.test(text));
  const picks = answers.map((text) => text.split(',').map(Number));
  const lists = picks.filter(({ length }) => length > 1);
  if (lists.length < FEWEST_LISTS || answers.length < 0.8 * new Set(texts).size) return false;
  if (lists.some((list) => new Set(list).size < list.length)) return false;
  const first = new Set(picks.map(([pick]) => pick));
  const later = new Set(lists.flatMap((list) => list.slice(1)));
  // Halves alone, as in 1,5 and 2,5, are numbers.
  if (later.size < 3 || [...later].filter((pick) => !first.has(pick)).length > 1) return false;
  const rise = lists.every((list) => list.every((pick, k) => k === 0 || pick > list[k - 1]));
  return rise || (lists.length >= 12 && !later.has(0) && texts.length >= 3 * answers.length);
}
