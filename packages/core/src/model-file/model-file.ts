import * as v from 'valibot';
import { ENSEMBLE, ensemble, memberWeights } from '../ensemble.js';
import { InputError } from '../errors.js';
import type { Family, Model, ModelState } from '../model.js';
import { checkSchema, type Schema } from '../schema.js';
import { sortKeys } from '../sort-keys.js';
import { stateCount } from '../states.js';
import { realNumber, validate, wholeNumber } from '../validate.js';
import { checkWeightBytes, readArchive, writeArchive } from './archive.js';
import { decodeWeights, encodeWeights, parseJson } from './safetensors.js';

const FORMAT = 'oade';
const VERSION = 2;
const MAX_NESTING = 16;

const HEADER = v.object({ format: v.literal(FORMAT), version: wholeNumber(1, Number.MAX_SAFE_INTEGER) });
const MANIFEST = v.object({
  family: v.string(),
  schema: v.unknown(),
  options: v.unknown(),
  metadata: v.optional(v.unknown()),
});
const MEMBERS = v.object({
  members: v.array(v.object({ family: v.string(), weight: realNumber(0), options: v.unknown() })),
});

const nestingOf = (model: Model): number =>
  model.kind === 'ensemble' && model.family === ENSEMBLE ? 1 + Math.max(...model.members.map(nestingOf)) : 0;

/** The bytes of a model file. It refuses a model past the limits of `decodeModel`. `metadata` is any JSON that should travel with the model. */
export function encodeModel(model: Model, metadata?: unknown): Uint8Array {
  return encodeVersioned(model, metadata, 1);
}

/** As `encodeModel`, for metadata that only readers of `leastVersion` understand. */
export function encodeVersioned(model: Model, metadata: unknown, leastVersion: number): Uint8Array {
  const { options, weights, version: ofState = 1 } = model.state();
  const { family, schema } = model;
  const version = Math.max(leastVersion, ofState, schema.variables.some(stateCount) ? 2 : 1);
  if (nestingOf(model) > MAX_NESTING) {
    throw new InputError(`The model was not saved: its ensembles nest past the limit of ${MAX_NESTING}.`);
  }
  // Before they are copied, which memory may not allow.
  checkWeightBytes(Object.values(weights).reduce((total, { data }) => total + data.byteLength, 0));
  return writeArchive(
    { format: FORMAT, version, family, schema, options: sortKeys(options), metadata },
    encodeWeights(weights),
  );
}

type Restorers<Context> = readonly Pick<Family<object, Context>, 'name' | 'restore'>[];

/** Rebuilds a model of one of the families, or an ensemble of such. */
export async function restoreModel<Context>(
  { family: name, schema, state }: { readonly family: string; readonly schema: Schema; readonly state: ModelState },
  families: Restorers<Context>,
  context?: Context,
  depth = 1,
): Promise<Model> {
  if (name !== ENSEMBLE) {
    const family = families.find((candidate) => candidate.name === name);
    if (family) return family.restore(schema, state, context);
    throw new InputError(
      `Its family ${JSON.stringify(name)} is not one of ${families.map((known) => known.name).join(', ')}.\n` +
        'Load that family with `families`. If a newer oade brought it, upgrade.',
    );
  }
  if (depth > MAX_NESTING) throw new InputError(`Its ensembles nest past the limit of ${MAX_NESTING}.`);
  const { members } = validate('The ensemble', MEMBERS, state.options);
  const models: Model[] = [];
  for (const [k, { family, options }] of members.entries()) {
    const member = { family, schema, state: { options, weights: memberWeights(state.weights, k) } };
    models.push(await restoreModel(member, families, context, depth + 1));
  }
  return ensemble(
    models,
    members.map(({ weight }) => weight),
  );
}

/** Opens a model file, after checking all of it. `families` are those that it may hold. */
export async function decodeModel<Context>(
  bytes: Uint8Array,
  families: readonly Pick<Family<object, Context>, 'name' | 'restore'>[],
  context?: Context,
): Promise<{ model: Model; metadata: unknown }> {
  const archive = readArchive(bytes);
  const json = parseJson('Its model.json', archive.manifest);
  const { version } = validate('The field', HEADER, json);
  if (version > VERSION) {
    throw new InputError(
      `It has format version ${version}, from a newer oade; this one reads up to ${VERSION}. Upgrade oade.`,
    );
  }
  const { family, schema, options, metadata } = validate('The field', MANIFEST, json);
  const saved = { family, schema: checkSchema(schema), state: { options, weights: decodeWeights(archive.weights) } };
  return { model: await restoreModel(saved, families, context), metadata };
}
