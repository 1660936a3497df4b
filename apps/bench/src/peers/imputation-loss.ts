import { parse } from 'csv-parse/sync';

export type Kinds = Readonly<Record<string, 'number' | 'category'>>;

const average = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The commonest value; of several, the first in sorted order. */
function commonest(values: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))[0][0];
}

/**
 * The mean over columns of error ÷ the error of filling with the mean or mode. A number's error is the RMSE, and a
 * category's is the share that is wrong. The tables come as CSV text, and are read without our own reader.
 */
export function imputationLoss(tables: Readonly<Record<'truth' | 'holes' | 'filled', string>>, kinds: Kinds): number {
  const [truth, holes, filled] = [tables.truth, tables.holes, tables.filled].map((csv) =>
    parse<Record<string, string>>(csv, { columns: true, bom: true }),
  );
  if (filled.length !== holes.length)
    throw new Error(`The filled table has ${filled.length} rows, not ${holes.length}.`);
  const ratios = Object.entries(kinds).flatMap(([name, kind]) => {
    const cells = holes.map((row, i) => ({ given: row[name], right: truth[i][name], guess: filled[i][name] }));
    const wrong = cells.findIndex(({ given, guess }) =>
      given ? guess !== given : !guess || (kind === 'number' && !Number.isFinite(Number(guess))),
    );
    if (wrong >= 0) throw new Error(`Row ${wrong + 1}, "${name}" ${cells[wrong].given ? 'changed' : 'is not filled'}.`);

    const known = cells.flatMap(({ given }) => given || []);
    const plain = kind === 'number' ? String(average(known.map(Number))) : commonest(known);
    const asked = cells.filter(({ given, right }) => !given && right);
    const [own, baseline] = [asked, asked.map(({ right }) => ({ right, guess: plain }))].map((answers) =>
      kind === 'number'
        ? Math.sqrt(average(answers.map(({ right, guess }) => (Number(guess) - Number(right)) ** 2)))
        : average(answers.map(({ right, guess }) => Number(guess !== right))),
    );
    return baseline > 0 ? [own / baseline] : [];
  });
  return average(ratios);
}
