import { InputError, type NextOptions, type Row, type TableModel } from '@oade/auto';
import { valuesOf } from '../describe.js';
import { beliefText } from './belief.js';
import type { Dialogue } from './dialogue.js';

/** What is known before the first question, and what to work out. */
export interface Brief {
  readonly known: Row;
  readonly options: NextOptions;
}

/** A question that has been dealt with. A skipped one has the value `null`. */
type Reply = readonly [column: string, value: unknown];

const COMMANDS = new Map<string, 'stop' | 'undo'>([
  ['q', 'stop'],
  ['quit', 'stop'],
  ['u', 'undo'],
  ['undo', 'undo'],
]);

/** Asks until the reply is a value, a skip or a command. A column's own values come before the commands. */
async function askFor(model: TableModel, column: string, dialogue: Dialogue): Promise<Reply | 'stop' | 'undo'> {
  let doubted: string | undefined;
  for (;;) {
    const text = await dialogue.ask(`${column}?`);
    if (text === undefined) return 'stop';
    if (text === '') return [column, null];
    try {
      const { value, inRange } = model.readValue(column, text);
      if (inRange || text === doubted) return [column, value];
      doubted = text;
      await dialogue.say(`${text} is outside the range seen in training. If it is right, type it again.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const command = COMMANDS.get(text.toLowerCase());
      if (command) return command;
      if (/^(\?|skip|n\/?a)$/i.test(text)) return [column, null];
      await dialogue.say(...error.message.split('\n'));
    }
  }
}

/** Asks for the most informative blank, shows the answer so far, and repeats. */
export async function interview(model: TableModel, { known, options }: Brief, dialogue: Dialogue): Promise<void> {
  const { target, seed, particles } = options;
  const replies: Reply[] = [];
  await dialogue.say('Type each value. An empty line skips it, "undo" goes back, and "quit" or Ctrl-D stops.');
  for (;;) {
    const row = { ...known, ...Object.fromEntries(replies) };
    const belief = `${target}: ${beliefText(await model.predict(row, target, { seed, particles }))}`;
    const costs = { ...options.costs, ...Object.fromEntries(replies.map(([column]) => [column, Infinity])) };
    const { column, information = 0 } = await model.next(row, { ...options, costs });
    const summary = model.columns.find(({ name }) => name === column);
    if (!summary) return dialogue.say('', 'There is nothing left to ask.', belief);

    await dialogue.say('', belief, `Next, worth ${information.toFixed(2)} nats: ${column} (${valuesOf(summary)})`);
    const reply = await askFor(model, summary.name, dialogue);
    if (reply === 'stop') return dialogue.say('', belief);
    if (reply === 'undo') replies.pop();
    else replies.push(reply);
  }
}
