import type { FitOptions, ReadOptions, RuntimeOptions, WriteOptions } from '@oade/auto';
import { FAMILIES } from '@oade/auto/families';
import type { ClusterExecutor } from '@oade/cluster';
import { Option } from 'commander';
import { costs, imageSize, pairs, positiveNumber, repeated, seconds, wholeNumber } from './parse.js';

// The lists of choices are spelled out, so that --help loads no other package. Tests compare them with their sources.
const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'];

const inGroup = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

export interface GeneralFlags extends Pick<RuntimeOptions, 'backend' | 'threads'> {
  readonly seed: number;
  readonly quiet?: boolean;
  readonly plugin?: readonly string[];
  /** No flag: the families of --plugin, which are loaded before a command runs. */
  readonly families?: RuntimeOptions['families'];
}

export const generalFlags = (): Option[] =>
  inGroup('General:', [
    new Option('--seed <n>', 'the seed of all randomness').argParser(wholeNumber()).default(0),
    new Option('--backend <name>', 'the runtime').choices(['cpu', 'wasm', 'webgpu', 'cuda', 'tfjs']),
    new Option('--threads <n>', 'by default one for each core; for a network, up to 8').argParser(wholeNumber(1)),
    new Option('--plugin <module>', 'load families from this file or package; repeatable').argParser(repeated),
    new Option('-q, --quiet', 'no progress, notes or warnings'),
    new Option('--debug', 'show the stack trace of an error'),
  ]);

export interface ClusterFlags {
  readonly redis?: string;
  /** No flag: `onCluster` sets it from --redis. */
  readonly executor?: ClusterExecutor;
}

// It has no parser, because the message of a refused value would quote the password.
export const redisFlag = (description = 'do the work on the workers of this Redis; see oade worker'): Option =>
  new Option('--redis <url>', description).env('OADE_REDIS_URL');

export type ReadFlags = Omit<ReadOptions, 'name'>;

export const readFlags = (): Option[] =>
  inGroup('Reading (each overrides a guess; oade inspect shows the guesses):', [
    new Option('--format <name>', FORMATS.join(', ')).argParser((text) => text.toLowerCase()),
    new Option('--header', 'the first row holds the names'),
    new Option('--no-header', 'the first row holds data'),
    new Option('--na <text>', 'means a blank, in place of NA, null, ? and the like; repeatable').argParser(repeated),
    new Option('--separator <char>', 'one character, or tab or space'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    new Option('--date-order <order>', 'how to read 03/04/2021').choices(['dmy', 'mdy', 'ymd']),
    new Option('--encoding <name>', 'such as utf-8 or windows-1250'),
    new Option('--skip <lines>', 'how many lines stand above the table').argParser(wholeNumber(0)),
    new Option('--sheet <name>', "a workbook's sheet, by name or number"),
    new Option('--raw', "neither add nor remove the ' that guards a formula in CSV"),
  ]);

export interface ColumnFlags {
  readonly kind?: readonly string[];
  readonly ignore?: readonly string[];
  readonly markers?: boolean;
  readonly rule?: readonly string[];
  /** False under --no-rules. */
  readonly rules?: boolean;
}

export const columnFlags = (): Option[] =>
  inGroup('Columns:', [
    new Option(
      '--kind <COL=KIND>',
      'number, category, date, id, personal, text, constant or empty; repeatable',
    ).argParser(pairs('--kind zip=category')),
    new Option('--ignore <COL,...>', 'carry these through without modelling them').argParser(repeated),
    new Option('--no-markers', 'take values that stand far apart, such as -999, for ordinary ones'),
    new Option('--rule <text>', "such as 'total = price * qty', 'end >= start' or 'zip -> city'; repeatable").argParser(
      repeated,
    ),
    new Option('--no-rules', 'look for no rules between columns; those of --rule still hold'),
  ]);

export interface ContextFlags {
  readonly orderBy?: string;
  readonly groupBy?: string;
  /** False under --no-context. */
  readonly context?: boolean;
}

export interface FittingFlags extends GeneralFlags, ReadFlags, ColumnFlags, ContextFlags, ClusterFlags {
  readonly family?: string;
  readonly effort?: FitOptions['effort'];
  readonly set?: readonly string[];
  readonly valid?: string;
  readonly time?: number;
  readonly ensemble?: number;
}

export const fittingFlags = (): Option[] => [
  ...inGroup('Fitting:', [
    new Option('--family <name>', `${Object.keys(FAMILIES).join(', ')}, or one of a --plugin (default: auto)`),
    new Option('--effort <level>', 'how much time to trade for accuracy').choices(['fast', 'normal', 'best']),
    new Option('--set <OPTION=VALUE>', 'an option of the family; repeatable').argParser(pairs('--set steps=500')),
    new Option('--valid <file>', 'rows to validate on, in place of some held out of DATA'),
    new Option('--time <duration>', 'the most to spend on training, such as 90s or 5m').argParser(seconds),
    new Option('--ensemble <n>', 'fit so many models, each from its own seed, and mix them').argParser(
      wholeNumber(1, 1024),
    ),
  ]),
  ...columnFlags(),
  ...inGroup('Neighbours:', [
    new Option('--order-by <COL>', 'rows follow each other by this date or number'),
    new Option('--group-by <COL>', 'rows belong to one patient, shop or sensor by this key'),
    new Option('--no-context', 'guess no order or groups, and use no calendar'),
  ]),
];

export interface OutputFlags extends Pick<WriteOptions, 'raw'> {
  readonly output?: string;
  readonly outputFormat?: WriteOptions['format'];
}

export interface QueryFlags extends FittingFlags, OutputFlags {
  readonly model?: string;
  readonly particles?: number;
}

export const modelFlag = (): Option =>
  new Option('-m, --model <file>', 'a model from oade fit; without it, DATA is fitted first').conflicts(
    // A saved model's rules can be set aside.
    fittingFlags()
      .map((option) => option.attributeName())
      .filter((name) => name !== 'rules'),
  );

export const particlesFlag = (): Option =>
  new Option('--particles <n>', 'draws behind an approximate answer (default: 256)').argParser(wholeNumber(1));

export const queryFlags = (): Option[] => [
  modelFlag(),
  new Option('-o, --output <file>', 'in the format of its extension; by default, CSV on standard output'),
  new Option('--output-format <name>', FORMATS.join(', ')),
  particlesFlag(),
  ...fittingFlags(),
  ...readFlags(),
  ...generalFlags(),
];

export interface TargetFlags extends QueryFlags {
  readonly target: string;
  readonly cost?: readonly string[];
}

export const targetFlag = (description: string): Option =>
  new Option('--target <COL>', description).makeOptionMandatory();

export const costFlag = (): Option =>
  new Option('--cost <COL=X>', 'what a column costs to measure, if not 1; inf rules it out; repeatable').argParser(
    costs,
  );

export const temperatureFlag = (): Option =>
  new Option('--temperature <t>', 'below 1, draws are more typical and less varied')
    .argParser(positiveNumber)
    .default(1);

export interface ImageReadFlags {
  readonly size?: { readonly width: number; readonly height: number };
  readonly grey?: boolean;
  readonly binarize?: boolean;
  readonly dataDir?: string;
}

export const imageReadFlags = (): Option[] =>
  inGroup('Images:', [
    new Option('--size <WxH>', "crop and scale a folder's images to this size, such as 32x32").argParser(imageSize),
    new Option('--grey', "make a folder's images grey"),
    new Option('--binarize', "make a folder's images black and white"),
    new Option('--data-dir <folder>', 'where to look for a named data set before downloading it'),
  ]);

export interface ImageDrawFlags extends GeneralFlags {
  readonly output?: string;
  readonly temperature: number;
  readonly particles?: number;
  readonly steps?: number;
  readonly scale?: number;
}

export const imageDrawFlags = (): Option[] =>
  inGroup('Images:', [
    new Option('--steps <n>', 'draw the pixels in this many groups; fewer is quicker and rougher').argParser(
      wholeNumber(1),
    ),
    new Option('--scale <n>', 'enlarge each pixel this many times').argParser(wholeNumber(1, 64)),
  ]);
