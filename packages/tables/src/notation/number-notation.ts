import { commonest, countOf } from '../tally.js';
import { type Magnitudes, magnitudesOf, parseShortened, shorten } from './magnitudes.js';
import { type DecimalMark, type ParsedNumber, parseNumber } from './number-parser.js';

/** How a column writes its numbers. */
export interface NumberNotation {
  readonly decimal: DecimalMark;
  readonly group: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly negative: 'minus' | 'brackets' | 'trailing';
  /** Zeros are added up to this many decimals. */
  readonly minDecimals: number;
  readonly exponent: boolean;
  readonly magnitudes?: Magnitudes;
}

export function plainNotation(decimal: DecimalMark): NumberNotation {
  return { decimal, group: '', prefix: '', suffix: '', negative: 'minus', minDecimals: 0, exponent: false };
}

/** A cell of a column with this notation. */
export function readNumber(
  text: string,
  { decimal, magnitudes }: Pick<NumberNotation, 'decimal' | 'magnitudes'>,
): ParsedNumber | undefined {
  return magnitudes ? parseShortened(text, decimal) : parseNumber(text, decimal);
}

/** The notation that most of the numbers among some texts follow, if there are any. */
export function notationOf(texts: readonly string[], decimal: DecimalMark): NumberNotation | undefined {
  const magnitudes = magnitudesOf(texts, decimal);
  const numbers = texts.flatMap((text) => readNumber(text, { decimal, magnitudes }) ?? []);
  if (numbers.length === 0) return undefined;
  const units = numbers.map((number) => number.unit).filter(Boolean);
  const unit = commonest(units);
  const withUnit = numbers.filter((number) => number.unit === unit);
  // Beside other units, even a rare one must be the column's, or all would be read alike.
  const isOwn = 2 * withUnit.length >= numbers.length || withUnit.length < units.length;
  const { prefix = '', suffix = '' } = isOwn ? (withUnit[0] ?? {}) : {};
  const group = commonest(numbers.filter(({ value }) => Math.abs(value) >= 1000).map((number) => number.group));
  return {
    decimal,
    group: group === undefined || group === decimal ? '' : group,
    prefix,
    suffix,
    negative: commonest(numbers.map((number) => number.negative).filter(Boolean)) ?? 'minus',
    minDecimals: numbers.reduce((least, number) => Math.min(least, number.decimals), 20),
    exponent: 2 * countOf(numbers, (number) => number.exponent) > numbers.length,
    ...(magnitudes && { magnitudes }),
  };
}

export function unitOf({ prefix, suffix }: NumberNotation): string {
  return prefix.trim() + suffix.trim();
}

const MULTIPLIER = /(dozen|hundred|thousand|lakh|crore|[mb]illion)s?$/i;

/** Whether a cell's unit is the column's. Either may be left out, unless it multiplies the number. */
export function suitsUnit(unit: string, notation: NumberNotation): boolean {
  const own = unitOf(notation);
  return unit === '' || unit === own || (own === '' && !MULTIPLIER.test(unit));
}

/** The same notation for a file with the given decimal mark. */
export function withDecimalMark(notation: NumberNotation, decimal: DecimalMark): NumberNotation {
  return { ...notation, decimal, group: notation.group === decimal ? notation.decimal : notation.group };
}

/** The shortest digits that give a positive number, with an exponent only where zeros would swamp them. */
function digitsOf(size: number, exponent: boolean): string {
  if (exponent) return size.toExponential();
  if (size >= 1e-6) return String(size);
  const [mantissa, power] = String(size).split('e-');
  if (power === undefined || Number(power) > 12) return String(size);
  return `0.${'0'.repeat(Number(power) - 1)}${mantissa.replace('.', '')}`;
}

/** What stands before and after a mark. It is far quicker than `split`. */
function cutAt(text: string, mark: string): [before: string, after: string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

export function spellNumber(value: number, notation: NumberNotation): string {
  if (notation.magnitudes) {
    const [count, suffix] = shorten(value, notation.magnitudes);
    const negative = suffix && notation.negative === 'trailing' ? 'minus' : notation.negative;
    return spellNumber(count, { ...notation, negative, suffix: notation.suffix + suffix, magnitudes: undefined });
  }
  const [mantissa, power] = cutAt(digitsOf(Math.abs(value), notation.exponent), 'e');
  const [whole, digits] = cutAt(mantissa, '.');
  const fraction = digits.padEnd(notation.minDecimals, '0');
  const grouped = notation.group ? whole.replace(/\B(?=(\d{3})+$)/g, notation.group) : whole;
  const number = `${notation.prefix}${grouped}${fraction && notation.decimal}${fraction}${power ? `e${power}` : ''}`;
  if (value >= 0) return number + notation.suffix;
  if (notation.negative === 'brackets') return `(${number}${notation.suffix})`;
  return notation.negative === 'trailing' ? `${number}-${notation.suffix}` : `-${number}${notation.suffix}`;
}
