import { decodeModel, InputError, type Schema } from '@oade/core';
import { validate } from '@oade/core/internal';
import { readFileBytes } from '@oade/core/internal/files';
import { contextSchema, parseBlanks, parseContext, parseRules } from '@oade/structure/internal';
import { parseEncoding, schemaOf } from '@oade/tables';
import { exactIn } from '@oade/tables/internal';
import * as v from 'valibot';
import { learnedFrom } from './context/view.js';
import { knownFamilies } from './families.js';
import { holdToRules } from './held-to-rules.js';
import type { ImageModel } from './images/image-model.js';
import { parseHabits } from './mending/habits.js';
import { chooseRuntime, type RuntimeOptions } from './runtime.js';
import { SUMMARY } from './summary.js';
import { TableModel } from './table-model.js';

/** A path, or the contents of a model file. */
export type ModelInput = string | Uint8Array | ArrayBuffer | Blob;

const METADATA = v.object({
  encoding: v.optional(v.unknown()),
  rules: v.optional(v.unknown(), []),
  blanks: v.optional(v.unknown()),
  habits: v.optional(v.unknown()),
  context: v.optional(v.unknown()),
  summary: SUMMARY,
});

async function bytesOf(input: ModelInput): Promise<Uint8Array> {
  if (typeof input === 'string') return readFileBytes(input);
  if (input instanceof Uint8Array) return input;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (input instanceof Blob) return new Uint8Array(await input.arrayBuffer());
  throw new InputError('Expected the path of a model file, its bytes or a Blob.');
}

/** The same for equal schemas, whatever the order of their keys. */
const fingerprint = ({ variables, context = [] }: Schema): string =>
  JSON.stringify([...variables, ...context].map((column) => Object.entries(column).sort()));

const nameOf = (input: ModelInput): string => (typeof input === 'string' ? input : 'The model');

/** Opens a saved model of a table or of images, after checking all of it. Its `kind` says which. */
export async function loadAny(input: ModelInput, options: RuntimeOptions = {}): Promise<TableModel | ImageModel> {
  const bytes = await bytesOf(input);
  const runtime = await chooseRuntime(options);
  const families = knownFamilies(options.families);
  try {
    const { model, metadata } = await decodeModel(bytes, families, runtime.context);
    const backend = runtime.backendName();
    if (metadata === undefined) throw new InputError('It describes no table. Open it with decodeModel of @oade/core.');
    const { summary, ...saved } = validate('The metadata', METADATA, metadata);
    // Imported here, so that a program about tables does not load the readers of images.
    if (model.schema.image) return new (await import('./images/image-model.js')).ImageModel(model, summary, backend);
    const encoding = parseEncoding(saved.encoding);
    const own = schemaOf(encoding);
    const context = saved.context === undefined ? undefined : parseContext(saved.context, own);
    if (fingerprint(context ? contextSchema(own, context) : own) !== fingerprint(model.schema)) {
      throw new InputError('Its columns do not match its schema. Fit the model again.');
    }
    const rules = parseRules(saved.rules, schemaOf(exactIn(encoding, () => true)));
    const blanks = saved.blanks === undefined ? undefined : parseBlanks(saved.blanks, own);
    const habits = saved.habits === undefined ? undefined : parseHabits(saved.habits, own.variables.length);
    const fitted = {
      ...holdToRules(learnedFrom(model, encoding, context), rules, summary.rows),
      blanks,
      habits,
      guesswork: summary.guesswork,
    };
    return new TableModel({ fitted, summary, backend, notes: [] });
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(`Cannot load ${typeof input === 'string' ? input : 'the model'}. ${cause.message}`, { cause });
  }
}

/** Opens a saved model of a table. */
export async function load(input: ModelInput, options: RuntimeOptions = {}): Promise<TableModel> {
  const model = await loadAny(input, options);
  if (model.kind === 'table') return model;
  throw new InputError(`${nameOf(input)} is a model of images, not of a table. Open it with loadImageModel.`);
}

/** Opens a saved model of images. */
export async function loadImageModel(input: ModelInput, options: RuntimeOptions = {}): Promise<ImageModel> {
  const model = await loadAny(input, options);
  if (model.kind === 'images') return model;
  throw new InputError(`${nameOf(input)} is a model of a table, not of images. Open it with load.`);
}
