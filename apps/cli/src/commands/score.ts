import type { Scores, TableLike, TableModel } from '@oade/auto';
import type { QueryFlags } from '../flags.js';
import { splitNames } from '../parse.js';
import { answerRows } from '../query.js';

// The networks compute in single precision, so further digits are noise.
const DIGITS = 7;

export function run(data: string, flags: QueryFlags & { readonly given?: readonly string[] }): Promise<void> {
  const { seed, particles } = flags;
  function score(model: TableModel, rows: TableLike): Promise<Scores> {
    const names = model.columns.map(({ name }) => name);
    return model.logProb(rows, { given: splitNames(flags.given ?? [], names), seed, particles });
  }
  return answerRows(data, flags, {
    label: 'Scoring',
    rehearse: flags.given && ((model) => score(model, [])),
    async answer(model, rows) {
      const { values, ...answer } = await score(model, rows);
      const rounded = values.map((value) => Number(value.toPrecision(DIGITS)));
      return { ...answer, table: rows.withColumn('log_prob', rounded) };
    },
  });
}
