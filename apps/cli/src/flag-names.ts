const FAMILY_OPTIONS = 'hidden depth members batch bins leaves rounds components attentionHeads'.split(' ');

/** Each option that the library's messages may name, between backticks, as it is typed here. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ...['encoding', 'separator', 'skip', 'ensemble', 'token'].map((option): [string, string] => [option, `--${option}`]),
  ...FAMILY_OPTIONS.map((option): [string, string] => [option, `--set ${option}`]),
  ['direct: false', '--set direct=false'],
  ["start: 'marginal'", '--set start=marginal'],
  ['header: false', '--no-header'],
  ["dateOrder: 'dmy'", '--date-order dmy'],
  ["dateOrder: 'mdy'", '--date-order mdy'],
  ['findRules: false', '--no-rules'],
  ['families', '--plugin'],
  ['kinds', '--kind'],
  ["kinds: { COL: 'category' }", '--kind COL=category'],
]);

/** A message with flags in place of options. The user's own text, which stands in double quotes, stays as it is. */
export const withFlags = (message: string): string =>
  message.replace(/"(?:[^"\\\n]|\\.)*"|`([^`\n]+)`/g, (whole, option) => FLAGS.get(option) ?? whole);
