import { checkWritable } from '#files';
import { InputError } from '../errors.js';
import type { Checkpoint } from '../jobs/task.js';
import type { Model } from '../model.js';
import { encodeModel } from '../model-file/model-file.js';
import type { Rows } from '../rows.js';
import type { Schema } from '../schema.js';
import { sortKeys } from '../sort-keys.js';
import type { FitControl } from '../training.js';
import { digestOf, type Parts, readParts, writeParts } from './file.js';

// The pause between two saves is at least this long, and so long that saving takes at most about a tenth of the time.
const LEAST_PAUSE_MILLISECONDS = 1000;
const PAUSE_IN_SAVES = 9;

async function openFile(path: string): Promise<Checkpoint> {
  await checkWritable(path);
  const parts: Parts = await readParts(path);
  let dueAt = 0;
  let saving = Promise.resolve();
  async function write(): Promise<void> {
    const started = performance.now();
    await writeParts(path, parts);
    dueAt = performance.now() + Math.max(LEAST_PAUSE_MILLISECONDS, PAUSE_IN_SAVES * (performance.now() - started));
  }
  const partAt = (key: string): Checkpoint => ({
    name: path,
    get state() {
      return parts.get(key);
    },
    set: (state) => void parts.set(key, state),
    isDue: () => performance.now() >= dueAt,
    save(): Promise<void> {
      dueAt = Infinity;
      saving = saving.then(write);
      return saving;
    },
    part: (name) => partAt(`${key}/${name}`),
  });
  return partAt('');
}

/** All that decides the model which a fit gives, beside its control. */
export interface FitIdentity {
  readonly family: string;
  readonly schema: Schema;
  readonly rows: Rows;
  readonly options?: object;
  readonly ensemble?: number;
  /** The model that it starts from. */
  readonly from?: Model;
}

/** By the words that a refusal uses. */
async function factsOf(fit: FitIdentity, control: FitControl): Promise<Record<string, string>> {
  const { family, schema, rows, options = {}, ensemble = 1, from } = fit;
  const { seed = 0, effort = 'normal', seconds = Infinity, valid } = control;
  const digestOfJson = (json: unknown): Promise<string> =>
    digestOf(new TextEncoder().encode(JSON.stringify(sortKeys(json))));
  // A NaN has many spellings in memory.
  const digestOfRows = ({ values }: Rows): Promise<string> =>
    digestOf(values.map((value) => (Number.isNaN(value) ? Infinity : value)));
  return {
    'another family': family,
    'other data': `${await digestOfJson(schema)} ${await digestOfRows(rows)}`,
    'other validation rows': valid ? await digestOfRows(valid) : '',
    'another model to start from': from ? await digestOf(encodeModel(from)) : '',
    'another seed': String(seed),
    'another effort': effort,
    'another time budget': String(seconds),
    'another size of ensemble': String(ensemble),
    'other options': await digestOfJson(options),
  };
}

/**
 * Opens the control's checkpoint, if it has one. One of any other fit is refused. Nothing is written before the first
 * `save`, so a fit that fails at its start leaves no file.
 */
export async function openCheckpoint(
  fit: FitIdentity,
  control: FitControl,
): Promise<(Checkpoint & { readonly resumed: boolean }) | undefined> {
  const { checkpoint: given } = control;
  if (given === undefined) return undefined;
  const checkpoint = typeof given === 'string' ? await openFile(given) : given;
  const facts = await factsOf(fit, control);
  const earlier = checkpoint.state?.data as typeof facts | undefined;
  const change = earlier && Object.keys(facts).find((fact) => facts[fact] !== earlier[fact]);
  if (change) {
    throw new InputError(
      `The checkpoint ${checkpoint.name} is of a fit with ${change}.\nDelete it to start again, or name another file.`,
    );
  }
  checkpoint.set({ data: facts, arrays: {} });
  return Object.assign(checkpoint.part('fit'), { resumed: earlier !== undefined });
}
