import { onCluster } from '../cluster.js';
import type { QueryFlags } from '../flags.js';
import { checkOutput } from '../output.js';
import { splitNames } from '../parse.js';
import { answerRows, answerSubject, checkRoomFor, loadModel, namesOf, type RowQuery, savedSubject } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { refuseFlags } from '../unused-flags.js';

export async function run(data: string, flags: QueryFlags & { readonly given?: readonly string[] }): Promise<void> {
  const { seed, particles } = flags;
  const query: RowQuery = {
    label: 'Scoring',
    rehearse: flags.given !== undefined,
    answer: (model, rows, control) =>
      model.score(rows, { given: splitNames(flags.given ?? [], namesOf(model)), seed, particles, ...control }),
  };
  if (flags.model === undefined) return onCluster(flags, (own) => answerRows(data, own, query));

  const messages = new Messages(flags);
  await checkOutput(flags, [flags.model]);
  const model = await loadModel(flags.model, flags, messages);
  if (model.kind === 'table') {
    await checkRoomFor(data, flags, 1);
    return onCluster(flags, (own) => answerSubject(savedSubject(model, data, own, messages), own, messages, query));
  }
  refuseFlags(flags, ['given'], 'images');
  if (flags.redis) messages.note({ level: 'note', message: 'Images are scored on this machine.', flag: '--redis' });
  return (await import('../images/score.js')).scoreImages(data, model, flags, messages);
}
