/** The library's advice names its options. Here the same settings are on the page. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/Pass `dateOrder: 'dmy'` or `dateOrder: 'mdy'`\./, 'Choose the order of dates under Reading options.'],
  [/pass `header: false`/, 'say so under Reading options'],
  [/with `encoding`/, 'under Reading options'],
  [/see `separator` and `skip`/, 'see Reading options'],
  [/, as in `kinds: .*`/, ''],
  [/ `kinds` changes that\./, ''],
  [/ `findRules: false` lifts the rules\./, ''],
  [/(Lower|Set) `.*/, 'Try another kind of model, or fewer rows or columns.'],
];

const OUT_OF_MEMORY = /allocation failed|out of memory|bad_alloc|invalid (typed )?array length/i;
const NOT_FETCHED = /back end did not load|no available backend|failed to fetch|dynamically imported module/i;

/** What was thrown, as a visitor should read it. */
export function plainWords(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === 'InputError') return ADVICE.reduce((text, [flag, words]) => text.replace(flag, words), message);
  if (name === 'TrainingError') return 'Training did not settle on this table. Try another kind of model.';
  if (OUT_OF_MEMORY.test(message)) return 'The browser ran out of memory. Try fewer rows or columns.';
  if (NOT_FETCHED.test(message)) return 'Part of this site did not load. Check the connection, and try again.';
  return `Something went wrong: ${message}`;
}
