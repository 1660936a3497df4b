import type { QueryFlags } from '../flags.js';
import { checkOutput } from '../output.js';
import { splitNames } from '../parse.js';
import { answerJob, answerRows, loadModel, namesOf, type RowQuery, savedJob, singlePrecision } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { refuseFlags } from '../unused-flags.js';

export async function run(data: string, flags: QueryFlags & { readonly given?: readonly string[] }): Promise<void> {
  const { seed, particles } = flags;
  const query: RowQuery = {
    label: 'Scoring',
    rehearse: flags.given !== undefined,
    async answer(model, rows) {
      const options = { given: splitNames(flags.given ?? [], namesOf(model)), seed, particles };
      const { values, ...answer } = await model.logProb(rows, options);
      const odd = await model.outlierScores(rows, options);
      const table = rows
        .withColumn('log_prob', singlePrecision(values))
        .withColumn('outlier_score', singlePrecision(odd.values));
      return { ...answer, table };
    },
  };
  if (flags.model === undefined) return answerRows(data, flags, query);

  const messages = new Messages(flags);
  await checkOutput(flags, [flags.model]);
  const model = await loadModel(flags.model, flags, messages);
  if (model.kind === 'table') return answerJob(savedJob(model, data, flags, messages), flags, messages, query);
  refuseFlags(flags, ['given'], 'images');
  return (await import('../images/score.js')).scoreImages(data, model, flags, messages);
}
