import type { FamilyName, ReadOptions, RuntimeOptions, WriteOptions } from '@oade/auto';
import { Option } from 'commander';
import { pairs, repeated, seconds, wholeNumber } from './parse.js';

// The lists of choices are spelled out, so that --help loads no other package. Tests compare them with their sources.
const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'];

const inGroup = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

export interface GeneralFlags extends Pick<RuntimeOptions, 'backend' | 'threads'> {
  readonly seed: number;
  readonly quiet?: boolean;
}

export const generalFlags = (): Option[] =>
  inGroup('General:', [
    new Option('--seed <n>', 'the seed of all randomness').argParser(wholeNumber()).default(0),
    new Option('--backend <name>', 'the runtime').choices(['cpu', 'wasm', 'tfjs']),
    new Option('--threads <n>', 'by default one for each core, up to 8').argParser(wholeNumber(1)),
    new Option('-q, --quiet', 'no progress, notes or warnings'),
    new Option('--debug', 'show the stack trace of an error'),
  ]);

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
}

export const columnFlags = (): Option[] =>
  inGroup('Columns:', [
    new Option('--kind <COL=KIND>', 'number, category, date, id, text, constant or empty; repeatable').argParser(
      pairs('--kind zip=category'),
    ),
    new Option('--ignore <COL,...>', 'carry these through without modelling them').argParser(repeated),
  ]);

export interface FittingFlags extends GeneralFlags, ReadFlags, ColumnFlags {
  readonly family?: FamilyName;
  readonly set?: readonly string[];
  readonly valid?: string;
  readonly time?: number;
}

export const fittingFlags = (): Option[] => [
  ...inGroup('Fitting:', [
    new Option('--family <name>', 'auto (the default), orderless-nade, nade, made or independent'),
    new Option('--set <OPTION=VALUE>', 'an option of the family; repeatable').argParser(pairs('--set steps=500')),
    new Option('--valid <file>', 'rows to validate on, in place of some held out of DATA'),
    new Option('--time <duration>', 'the most to spend on training, such as 90s or 5m').argParser(seconds),
  ]),
  ...columnFlags(),
];

export interface OutputFlags extends Pick<WriteOptions, 'raw'> {
  readonly output?: string;
  readonly outputFormat?: WriteOptions['format'];
}

export interface QueryFlags extends FittingFlags, OutputFlags {
  readonly model?: string;
  readonly particles?: number;
}

export const queryFlags = (): Option[] => [
  new Option('-m, --model <file>', 'a model from oade fit; without it, DATA is fitted first').conflicts(
    fittingFlags().map((option) => option.attributeName()),
  ),
  new Option('-o, --output <file>', 'in the format of its extension; by default, CSV on standard output'),
  new Option('--output-format <name>', FORMATS.join(', ')),
  new Option('--particles <n>', 'draws behind an approximate answer (default: 256)').argParser(wholeNumber(1)),
  ...fittingFlags(),
  ...readFlags(),
  ...generalFlags(),
];
