import type { TargetFlags } from '../flags.js';
import { answerRows } from '../query.js';

export function run(
  data: string,
  flags: TargetFlags & { readonly round: boolean; readonly why?: boolean },
): Promise<void> {
  const { target, round, why, seed, particles } = flags;
  return answerRows(data, flags, {
    label: 'Predicting',
    rehearse: true,
    answer: (model, rows, { onProgress }) => model.predict(rows, target, { round, why, seed, particles, onProgress }),
  });
}
