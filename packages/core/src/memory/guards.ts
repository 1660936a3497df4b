import { memoryLimit } from '#memory';
import { InputError } from '../errors.js';
import { MOST_WEIGHT_BYTES } from '../model-file/archive.js';

// Estimates err low, since to refuse work that would have fitted is the worse mistake.

/** A model that is being saved is held as weights, as their bytes and as a zip. */
const COPIES_IN_SAVING = 3;

function showBytes(bytes: number): string {
  if (bytes < 2 ** 30) return `${Math.ceil(bytes / 2 ** 20)} MB`;
  return `${(bytes / 2 ** 30).toLocaleString('en-US', { maximumFractionDigits: 1 })} GB`;
}

/** Refuses work that takes more bytes than there are. `what` starts a sentence, and `advice` is a whole one. */
function checkMemory(what: string, bytes: number, advice: string): void {
  const limit = memoryLimit();
  if (bytes <= limit) return;
  throw new InputError(
    `${what} would take about ${showBytes(bytes)} of memory, and the limit here is ${showBytes(limit)}.\n${advice}`,
  );
}

/** What one fit takes, in bytes. */
export interface FitSize {
  /** The model's weights. */
  readonly weights: number;
  /** All that is held at once while it trains. */
  readonly training: number;
  /** The options to lower. */
  readonly options: readonly string[];
  /** A setting that would help too. */
  readonly instead?: string;
}

const either = (choices: readonly string[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);

function adviceOn(options: readonly string[], instead?: string): string {
  const lower = options.length > 0 && `Lower ${either(options.map((name) => `\`${name}\``))}`;
  const set = instead && `${lower ? 'set' : 'Set'} ${instead}`;
  return `${[lower, set].filter(Boolean).join(', ') || 'Choose another family'}, or fit a smaller table.`;
}

/** Refuses a fit whose model no file could hold, or that memory cannot. The control may say that it is one of an ensemble. */
export function checkFitSize({ weights, training, options, instead }: FitSize, control: object): void {
  const { ensemble = 1 } = control as { readonly ensemble?: number };
  const advice = adviceOn(ensemble > 1 ? ['ensemble', ...options] : options, instead);
  const all = ensemble * weights;
  if (all > MOST_WEIGHT_BYTES) {
    throw new InputError(
      `The model would have ${showBytes(all)} of weights, and a model file holds at most ${showBytes(MOST_WEIGHT_BYTES)}.\n${advice}`,
    );
  }
  checkMemory('The fit', Math.max(training + all - weights, COPIES_IN_SAVING * all), advice);
}

/** Refuses to draw more rows at once than memory holds. */
export function checkSampleSize(
  count: number,
  rowBytes: number,
  advice = 'Draw them in parts, each with its own `firstRow`.',
): void {
  checkMemory(`${count.toLocaleString('en-US')} rows`, count * rowBytes, advice);
}
