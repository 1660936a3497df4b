import type { QueryFlags } from '../flags.js';
import { answerRows } from '../query.js';

export function run(data: string, flags: QueryFlags & { readonly round: boolean }): Promise<void> {
  const { round, seed, particles } = flags;
  return answerRows(data, flags, {
    label: 'Filling',
    answer: async (model, rows) => ({ ...(await model.impute(rows, { round, seed, particles })), before: rows }),
  });
}
