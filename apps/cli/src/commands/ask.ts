import { InputError, type TableModel } from '@oade/auto';
import { Dialogue } from '../ask/dialogue.js';
import { type Brief, interview } from '../ask/interview.js';
import type { TargetFlags } from '../flags.js';
import { costsOf, splitPair } from '../parse.js';
import { fitFirst, loadTableModel, namesOf } from '../query.js';
import { Messages } from '../terminal/messages.js';

interface AskFlags extends TargetFlags {
  readonly given?: readonly string[];
}

/** Throws if the flags name a column or a value that the model does not know. */
async function briefFor(
  model: TableModel,
  { target, given = [], cost = [], seed, particles }: AskFlags,
): Promise<Brief> {
  const names = namesOf(model);
  const pairs = given.map((text) => splitPair(text, names));
  if (pairs.some(([name]) => name === target))
    throw new InputError(`"${target}" is the target, so it cannot be given.`);
  const known = Object.fromEntries(pairs.map(([name, text]) => [name, model.readValue(name, text).value]));
  const options = { target, costs: costsOf(cost, names), seed, particles };
  await model.next([], options);
  return { known, options };
}

async function open(data: string | undefined, flags: AskFlags, messages: Messages): Promise<TableModel> {
  if (flags.model !== undefined) {
    if (data !== undefined) messages.note({ level: 'note', message: `With --model, ${data} is not read.` });
    return loadTableModel(flags.model, flags, messages);
  }
  if (data === undefined) throw new InputError('Name a table to fit, or a saved model with --model FILE.');
  if (data === '-' || flags.valid === '-')
    throw new InputError('Your answers come from standard input, so name a file.');
  return (
    await fitFirst(data, flags, messages, {
      rehearse: (quick) => briefFor(quick, flags),
      willSample: false,
      context: 'suggest',
    })
  ).model;
}

export async function run(data: string | undefined, flags: AskFlags): Promise<void> {
  const model = await open(data, flags, new Messages(flags));
  const brief = await briefFor(model, flags);
  const dialogue = new Dialogue();
  try {
    await interview(model, brief, dialogue);
  } finally {
    dialogue.close();
  }
}
