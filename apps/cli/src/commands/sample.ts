import { InputError, type Range, type Row, type TableAnswer, type TableModel } from '@oade/auto';
import type { ImageModel } from '@oade/auto/images';
import { chunksOf } from '@oade/core/internal';
import type { ImageDrawFlags, QueryFlags } from '../flags.js';
import { refuseImages } from '../input.js';
import { checkOutput, checkOutputRows } from '../output.js';
import { splitCondition } from '../parse.js';
import { deliver, fitFirst, loadModel, namesOf } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { refuseFlags } from '../unused-flags.js';

interface SampleFlags extends QueryFlags, ImageDrawFlags {
  readonly rows?: number;
  readonly given?: readonly string[];
  readonly blanks?: boolean;
}

// A chunk's rows are shared among the model's members and orders, and each needs enough to fill its batches.
const CHUNK_CELLS = 1 << 18;

const LIMITS: Record<string, keyof Range> = { '>': 'above', '>=': 'atLeast', '<': 'below', '<=': 'atMost' };

function conditionsOf(texts: readonly string[], model: TableModel): Row {
  const given = new Map<string, string | Range>();
  for (const [name, sign, value] of texts.map((text) => splitCondition(text, namesOf(model)))) {
    const earlier = given.get(name) ?? {};
    if (typeof earlier === 'string' || (sign === '=' ? given.has(name) : LIMITS[sign] in earlier)) {
      throw new InputError(`--given names "${name}" twice. Give it one value, or a lower and an upper limit.`);
    }
    given.set(name, sign === '=' ? value : { ...earlier, [LIMITS[sign]]: value });
  }
  return Object.fromEntries(given);
}

async function sampleImages(model: ImageModel, flags: SampleFlags, messages: Messages): Promise<void> {
  refuseFlags(flags, ['given', 'blanks', 'outputFormat'], 'images');
  const { drawImages } = await import('../images/draw.js');
  return drawImages(flags, [flags.model], messages, (options) => model.sample(flags.rows ?? 16, options));
}

export async function run(data: string | undefined, flags: SampleFlags): Promise<void> {
  const { rows = 10, seed, temperature, particles } = flags;
  const messages = new Messages(flags);
  const draw = (model: TableModel, start: number, end: number): Promise<TableAnswer> =>
    model.sample(end - start, {
      given: conditionsOf(flags.given ?? [], model),
      blanks: flags.blanks,
      firstRow: start,
      seed,
      temperature,
      particles,
    });

  const saved = flags.model === undefined ? undefined : await loadModel(flags.model, flags, messages);
  if (saved && data !== undefined) messages.note({ level: 'note', message: `With --model, ${data} is not read.` });
  if (saved?.kind === 'images') return sampleImages(saved, flags, messages);
  const source = saved ?? data;
  if (source === undefined) throw new InputError('Name a table to fit, or a saved model with --model FILE.');
  if (typeof source === 'string') await refuseImages(source);
  refuseFlags(flags, ['steps', 'scale'], 'a table');
  await checkOutput(flags, [data, flags.model, flags.valid]);
  checkOutputRows(flags, rows);
  const rehearse = flags.given && ((quick: TableModel) => draw(quick, 0, 0));
  // A condition may be on the very column that a guess would take for a key.
  const context = flags.given ? 'suggest' : 'guess';
  const model =
    typeof source === 'string' ? (await fitFirst(source, flags, messages, { rehearse, context })).model : source;

  async function* drawn(): AsyncIterable<TableAnswer> {
    for (const span of chunksOf(rows, CHUNK_CELLS / model.columns.length)) yield draw(model, ...span);
  }
  await deliver(drawn(), flags, messages, { label: 'Drawing', rows });
}
