import { InputError, type TableModel } from '@oade/auto';
import type { ImageModel } from '@oade/auto/images';
import { checkWritable } from '@oade/core/internal/files';
import { onCluster } from '../cluster.js';
import { summaryLines } from '../describe.js';
import type { FittingFlags, ImageReadFlags } from '../flags.js';
import { imageSourceOf } from '../input.js';
import { areOnePlace, checkDestination } from '../output.js';
import { loadModel } from '../query.js';
import { exitingCleanly, Interrupted, interruptible } from '../signals.js';
import { Messages, tell } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { duration } from '../terminal/text.js';
import { readTraining, train } from '../training.js';
import { refuseFlags } from '../unused-flags.js';

interface FitFlags extends FittingFlags, ImageReadFlags {
  readonly output: string;
  readonly json?: boolean;
  readonly checkpoint?: string;
  readonly from?: string;
}

type Fitting = (signal: AbortSignal) => Promise<TableModel | ImageModel>;

async function prepare(data: string, flags: FitFlags, messages: Messages): Promise<Fitting> {
  const { checkpoint } = flags;
  const from = flags.from === undefined ? undefined : await loadModel(flags.from, flags, messages);
  const images = await imageSourceOf(data);
  const mismatch = (): InputError =>
    new InputError(`${flags.from} is a model of ${images === undefined ? 'images' : 'a table'}, and ${data} is not.`);
  if (images !== undefined) {
    refuseFlags(flags, ['orderBy', 'groupBy'], 'images');
    if (from?.kind === 'table') throw mismatch();
    const { trainOnImages } = await import('../images/fit.js');
    return (signal) => trainOnImages(images, flags, messages, { signal, checkpoint, from });
  }
  if (from?.kind === 'images') throw mismatch();
  const { table, valid } = await readTraining(data, flags, messages);
  refuseFlags(flags, ['size', 'grey', 'binarize', 'dataDir'], 'a table');
  return (signal) => train(table, flags, messages, { valid, signal, checkpoint, from });
}

const NOTHING_YET = {
  here: 'Interrupted before training began, so nothing was saved.',
  cluster: 'Interrupted before the workers had finished a model, so nothing was saved.\nRun this again to resume.',
};

async function fitAndSave(data: string, flags: FitFlags): Promise<TableModel | ImageModel> {
  const { output, executor } = flags;
  const fitting = await prepare(data, flags, new Messages(flags));
  return interruptible(async (signal) => {
    signal.addEventListener('abort', () => tell('\nStopping. Press Ctrl-C again to quit without saving.'));
    const model = await fitting(signal).catch((error) => {
      throw error === signal.reason ? new Interrupted(NOTHING_YET[executor ? 'cluster' : 'here']) : error;
    });
    await exitingCleanly(() => model.save(output));
    const resuming = flags.checkpoint === undefined ? '' : '\nRun the same command again to go on.';
    if (signal.aborted) tell(`Interrupted. The best model so far is saved in ${output}.${resuming}`);
    return model;
  });
}

/** The library refuses any file that is there and is no checkpoint, which spares the inputs. */
async function checkCheckpoint(path: string, output: string): Promise<void> {
  if (path === '-') throw new InputError('A checkpoint goes to a file. Name one, as in --checkpoint fit.checkpoint.');
  await checkWritable(path);
  if (await areOnePlace(path, output)) throw new InputError('Give --checkpoint and -o different files.');
}

export async function run(data: string, flags: FitFlags): Promise<void> {
  const { output } = flags;
  const started = performance.now();
  if (output === '-') throw new InputError('A model goes to a file. Name one, as in -o model.oade.');
  await checkDestination(output, [data, flags.valid, flags.from]);
  if (flags.checkpoint !== undefined) await checkCheckpoint(flags.checkpoint, output);
  // The finished jobs stay in Redis until the model is saved.
  const fitted = await onCluster(flags, (own) => fitAndSave(data, own));

  const { summary, backend } = fitted;
  const seconds = Math.round(performance.now() - started) / 1000;
  if (flags.json) await printJson({ ...summary, backend, seconds, model: output });
  else if (!flags.quiet) {
    const { ensemble = 1 } = flags;
    const members = ensemble > 1 && summary.stopped !== 'aborted' ? `, an ensemble of ${ensemble},` : '';
    await printLines([
      ...summaryLines(fitted),
      `Saved ${output}${members} after ${duration(Math.max(1, seconds))} on ${flags.redis ? 'the cluster' : backend}.`,
    ]);
  }
}
