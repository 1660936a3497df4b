import type { TargetFlags } from '../flags.js';
import { costsOf } from '../parse.js';
import { answerRows, namesOf } from '../query.js';

export function run(data: string, flags: TargetFlags): Promise<void> {
  const { target, cost = [], seed, particles } = flags;
  return answerRows(data, flags, {
    label: 'Weighing',
    rehearse: true,
    answer: (model, rows, { onProgress }) =>
      model.next(rows, { target, costs: costsOf(cost, namesOf(model)), seed, particles, onProgress }),
  });
}
