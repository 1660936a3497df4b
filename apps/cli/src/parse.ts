import { InvalidArgumentError } from 'commander';

export type Pair = readonly [name: string, value: string];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const UNIT_SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

const numberOf = (text: string): number => (DECIMAL.test(text) ? Number(text) : Number.NaN);

export function wholeNumber(min = -Infinity, max = Infinity): (text: string) => number {
  return (text) => {
    const value = numberOf(text);
    if (Number.isSafeInteger(value) && value >= min && value <= max) return value;
    if (max < Infinity) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    throw new InvalidArgumentError(`Give a whole number${min > -Infinity ? `, ${min} or more` : ''}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = numberOf(text);
  if (value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError('Give a number above 0.');
}

/** `90`, `90s`, `5m` or `1h30m`, in seconds. */
export function seconds(text: string): number {
  const terms = DECIMAL.test(text) ? [`${text}s`] : text.replaceAll(' ', '').split(/(?<=[a-z])(?=[\d.])/);
  const total = terms.reduce((sum, term) => {
    const [, amount = '', unit = ''] = /^(.*?)(ms|s|min|m|h)$/.exec(term) ?? [];
    return sum + numberOf(amount) * UNIT_SECONDS[unit];
  }, 0);
  if (total > 0 && total < Infinity) return total;
  throw new InvalidArgumentError('Give a time such as 90s, 5m or 1h30m.');
}

/** Splits `NAME=VALUE`. Where names may hold an `=` themselves, `names` says which there are. */
export function splitPair(text: string, names: readonly string[] = []): Pair {
  const known = names.filter((name) => text.startsWith(`${name}=`));
  const at = known.length > 0 ? Math.max(...known.map((name) => name.length)) : text.indexOf('=');
  return [text.slice(0, at), text.slice(at + 1)];
}

/** `32` or `32x24`. */
export function imageSize(text: string): { width: number; height: number } {
  const [, width, height = width] = /^([1-9]\d*)(?:[x×]([1-9]\d*))?$/i.exec(text) ?? [];
  if (width) return { width: Number(width), height: Number(height) };
  throw new InvalidArgumentError('Give a size in pixels, such as 32 or 32x24.');
}

const SIGN = /^(?:=|\s*[<>]=?)/;

/** Splits `NAME=VALUE`, `NAME>VALUE` and the like. Where names may hold these signs, `names` says which there are. */
export function splitCondition(text: string, names: readonly string[]): [name: string, sign: string, value: string] {
  const known = names.filter((name) => text.startsWith(name) && SIGN.test(text.slice(name.length)));
  const at = known.length > 0 ? Math.max(...known.map((name) => name.length)) : text.search(/=|\s*[<>]/);
  const [sign = ''] = SIGN.exec(text.slice(at)) ?? [];
  const value = text.slice(at + sign.length);
  return [text.slice(0, at), sign.trim(), sign === '=' ? value : value.trim()];
}

/** Collects a repeated flag of the form `NAME=VALUE` or `NAME>VALUE`. */
export function conditions(text: string, earlier?: readonly string[]): string[] {
  if (/.[=<>]/.test(text)) return repeated(text, earlier);
  throw new InvalidArgumentError('Write it as in --given species=Gentoo, or in quotes as in --given "mass>4000".');
}

const costOf = (text: string): number => (/^inf(inity)?$/i.test(text) ? Infinity : numberOf(text));

/** The costs in flags such as `--cost scan=50`. `inf` rules a column out. */
export function costsOf(texts: readonly string[], names: readonly string[]): Record<string, number> {
  return Object.fromEntries(texts.map((text) => splitPair(text, names)).map(([name, text]) => [name, costOf(text)]));
}

/** Collects a repeated `--cost`. */
export function costs(text: string, earlier?: readonly string[]): string[] {
  if (text.indexOf('=') > 0 && costOf(text.slice(text.lastIndexOf('=') + 1)) > 0) return repeated(text, earlier);
  throw new InvalidArgumentError('Give a cost above 0, as in --cost scan=50.');
}

/** The amounts in flags such as `--shift income=-500`. */
export function shiftsOf(texts: readonly string[], names: readonly string[]): Record<string, number> {
  return Object.fromEntries(texts.map((text) => splitPair(text, names)).map(([name, text]) => [name, numberOf(text)]));
}

/** Collects a flag that may be repeated. */
export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Collects a repeated flag of the form `NAME=VALUE`. */
export function pairs(example: string): typeof repeated {
  return (text, earlier) => {
    if (text.indexOf('=') > 0) return repeated(text, earlier);
    throw new InvalidArgumentError(`Write it as in ${example}.`);
  };
}

/** The names in flags such as `--given a,b --given c`. A name that holds a comma is found in `names`. */
export function splitNames(texts: readonly string[], names: readonly string[]): string[] {
  return texts.flatMap((text) => (names.includes(text) ? [text] : text.split(',').map((name) => name.trim())));
}

/** The value of a `--set`: JSON, numbers with commas between them, or else the text itself. */
export function optionValue(text: string): unknown {
  const numbers = text.split(',').map(numberOf);
  if (!numbers.some(Number.isNaN)) return numbers.length === 1 ? numbers[0] : numbers;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
