import { type FitResult, InputError, type Model, type Rows, type Schema } from '@oade/core';
import { isBinary } from '@oade/core/internal';
import { type EnsembleControl, fitInJobs } from '@oade/core/jobs';
import type { Note } from '@oade/tables';
import type { BackendName } from '@oade/tensor';
import type { AnyFamily } from './any-family.js';
import { AUTO } from './blend/blend.js';
import { findFamily } from './families.js';
import { chooseRuntime, type RuntimeOptions } from './runtime.js';
import type { Summary } from './summary.js';

const FEW_BITS = 8;

interface Settings extends RuntimeOptions, Omit<EnsembleControl, 'valid'> {
  readonly family?: string | AnyFamily;
  readonly options?: Readonly<Record<string, unknown>>;
}

/** The family that the settings name, which must be that of any model to start from. `usual` stands for `auto`. */
export async function chooseFamily(
  { family = 'auto', families }: Settings,
  usual: string,
  start?: Summary,
): Promise<AnyFamily> {
  const chosen = await findFamily(family === 'auto' ? (start?.family ?? usual) : family, families);
  if (!start || chosen.name === start.family) return chosen;
  throw new InputError(`The model to start from is of the family ${start.family}, not ${chosen.name}.`);
}

/** `auto` is the network alone where that is given options, and for bits or very many columns, at which trees do badly. */
export async function suitedFamily(family: AnyFamily, schema: Schema, options: object = {}): Promise<AnyFamily> {
  if (family.name !== AUTO) return family;
  const { MOST_COLUMNS } = await import('@oade/forest/internal');
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  const isBits = isBinary(schema) && schema.variables.length > FEW_BITS;
  return hasOptions || isBits || schema.variables.length > MOST_COLUMNS ? findFamily('orderless-nade') : family;
}

export interface RowFit extends FitResult {
  readonly backend: BackendName;
  readonly outcome: Pick<Summary, 'seed' | 'steps' | 'stopped'>;
}

const MAY_FLATTER = 'If the model to start from was fitted on these rows, the held-out figures flatter the new one.';

/** What a fit of a table and a fit of images share. */
export async function fitRows(
  family: AnyFamily,
  {
    schema,
    rows,
    valid,
    from,
    waits,
  }: { schema: Schema; rows: Rows; from?: Model } & Pick<EnsembleControl, 'valid' | 'waits'>,
  settings: Settings,
): Promise<RowFit> {
  const { options, executor, ensemble, seed = 0, effort, seconds, signal, onProgress, checkpoint } = settings;
  const say = (message: string, level: Note['level'] = 'note'): void => settings.onNote?.({ level, message });
  if (from && !valid) say(MAY_FLATTER);
  if (checkpoint && executor) say('The checkpoint keeps only the jobs that the executor has finished.', 'warning');
  const runtime = await chooseRuntime(settings);
  const onResume = (path: string): void => say(`Going on from the checkpoint ${path}.`);
  const onFewerMembers = (fitted: number, asked: number): void =>
    say(`The time ran out after ${fitted} of the ensemble's ${asked} members. A longer budget would fit more.`);
  const context = {
    ...runtime.context,
    executor,
    ensemble,
    valid,
    waits,
    willSample: settings.willSample,
    seed,
    effort,
    seconds,
    signal,
    onProgress,
    checkpoint,
  };
  const fitted = await fitInJobs(family, schema, rows, options, { ...context, from, onResume, onFewerMembers });
  const { steps, stopped } = fitted.training;
  return { ...fitted, backend: runtime.backendName(), outcome: { seed, steps, stopped } };
}
