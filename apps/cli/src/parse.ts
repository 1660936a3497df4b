import { InvalidArgumentError } from 'commander';

export type Pair = readonly [name: string, value: string];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const UNIT_SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

const numberOf = (text: string): number => (DECIMAL.test(text) ? Number(text) : Number.NaN);

export function wholeNumber(min = -Infinity): (text: string) => number {
  return (text) => {
    const value = numberOf(text);
    if (Number.isSafeInteger(value) && value >= min) return value;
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
