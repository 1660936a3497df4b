import { InputError } from '@oade/auto';
import { summaryLines } from '../describe.js';
import type { FittingFlags } from '../flags.js';
import { checkDestination } from '../output.js';
import { exitingCleanly, Interrupted, interruptible } from '../signals.js';
import { Messages, tell } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { duration } from '../terminal/text.js';
import { readTraining, train } from '../training.js';

interface FitFlags extends FittingFlags {
  readonly output: string;
  readonly json?: boolean;
}

export async function run(data: string, flags: FitFlags): Promise<void> {
  const { output } = flags;
  const started = performance.now();
  const messages = new Messages(flags);
  if (output === '-') throw new InputError('A model goes to a file. Name one, as in -o model.oade.');
  await checkDestination(output, [data, flags.valid]);
  const { table, valid } = await readTraining(data, flags, messages);

  const { summary, backend } = await interruptible(async (signal) => {
    signal.addEventListener('abort', () => tell('\nStopping. Press Ctrl-C again to quit without saving.'));
    const model = await train(table, flags, messages, { valid, signal }).catch((error) => {
      throw error === signal.reason
        ? new Interrupted('Interrupted before training began, so nothing was saved.')
        : error;
    });
    await exitingCleanly(() => model.save(output));
    if (signal.aborted) tell(`Interrupted. The best model so far is saved in ${output}.`);
    return model;
  });

  const seconds = Math.round(performance.now() - started) / 1000;
  if (flags.json) await printJson({ ...summary, backend, seconds, model: output });
  else if (!flags.quiet) {
    await printLines([
      ...summaryLines(summary),
      `Saved ${output} after ${duration(Math.max(1, seconds))} on ${backend}.`,
    ]);
  }
}
