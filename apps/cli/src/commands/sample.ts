import { InputError, type TableAnswer, type TableModel } from '@oade/auto';
import type { QueryFlags } from '../flags.js';
import { checkOutput } from '../output.js';
import { splitPair } from '../parse.js';
import { deliver, fitFirst, loadModel, spans } from '../query.js';
import { Messages } from '../terminal/messages.js';

interface SampleFlags extends QueryFlags {
  readonly rows: number;
  readonly given?: readonly string[];
  readonly temperature: number;
}

function conditionsOf(texts: readonly string[], model: TableModel): Record<string, string> {
  const names = model.columns.map(({ name }) => name);
  const given = new Map<string, string>();
  for (const [name, value] of texts.map((text) => splitPair(text, names))) {
    if (given.has(name)) throw new InputError(`--given names "${name}" twice, but a row has one value of it.`);
    given.set(name, value);
  }
  return Object.fromEntries(given);
}

export async function run(data: string | undefined, flags: SampleFlags): Promise<void> {
  const { rows, seed, temperature, particles } = flags;
  const messages = new Messages(flags);
  await checkOutput(flags, [data, flags.model, flags.valid]);
  const draw = (model: TableModel, start: number, end: number): Promise<TableAnswer> =>
    model.sample(end - start, {
      given: conditionsOf(flags.given ?? [], model),
      firstRow: start,
      seed,
      temperature,
      particles,
    });

  let model: TableModel;
  if (flags.model !== undefined) {
    if (data !== undefined) messages.note({ level: 'note', message: `With --model, ${data} is not read.` });
    model = await loadModel(flags.model, flags, messages);
  } else if (data !== undefined) {
    ({ model } = await fitFirst(data, flags, messages, flags.given && ((quick) => draw(quick, 0, 0))));
  } else throw new InputError('Name a table to fit, or a saved model with --model FILE.');

  async function* drawn(): AsyncIterable<TableAnswer> {
    for (const span of spans(rows, model.columns.length)) yield draw(model, ...span);
  }
  await deliver(drawn(), flags, messages, { label: 'Drawing', rows });
}
