import type { TargetFlags } from '../flags.js';
import { answerRows } from '../query.js';

export function run(data: string, flags: TargetFlags & { readonly round: boolean }): Promise<void> {
  const { target, round, seed, particles } = flags;
  return answerRows(data, flags, {
    label: 'Predicting',
    rehearse: true,
    answer: (model, rows, { onProgress }) => model.predict(rows, target, { round, seed, particles, onProgress }),
  });
}
