import { commonest, countOf } from '../tally.js';
import { type KeyPattern, MAX_KEY_LENGTH } from './encoding.js';

const DIGITS = '0123456789';
const ALPHABETS = [DIGITS, 'abcdef', 'ABCDEF', 'ghijklmnopqrstuvwxyz', 'GHIJKLMNOPQRSTUVWXYZ'];
/** What so many keys have in common tells of none of them. */
const SHARED = 5;
const JUDGED_KEYS = 2000;

/** Keys such as ORD-2024-000001 count on from the largest. */
function countedPattern(keys: readonly string[]): KeyPattern | undefined {
  const stride = Math.ceil(keys.length / JUDGED_KEYS);
  const frames = keys
    .filter((_, k) => k % stride === 0)
    .flatMap((key) => /^(.*\D|)\d{1,15}(\D*)$/.exec(key)?.slice(1).join('\n') ?? []);
  const frame = commonest(frames);
  if (!frame) return undefined;
  const [prefix, suffix] = frame.split('\n');
  const numbers = keys
    .filter((key) => key.startsWith(prefix) && key.endsWith(suffix))
    .map((key) => key.slice(prefix.length, key.length - suffix.length))
    .filter((digits) => /^\d{1,15}$/.test(digits));
  if (numbers.length < Math.max(2, Math.min(SHARED, keys.length), keys.length / 20)) return undefined;
  // Some random codes are all digits by chance.
  if (prefix === '' && 2 * numbers.length < keys.length) return undefined;
  const width = numbers.reduce((least, { length }) => Math.min(least, length), Infinity);
  const next = numbers.reduce((most, digits) => Math.max(most, Number(digits)), 0) + 1;
  return { prefix, places: [...Array<string>(width).fill(DIGITS), ...suffix], next };
}

/** The signs that are in common use at one place of the keys, or else the whole alphabets that they come from. */
function signsAt(keys: readonly string[], place: number): string {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key[place], (counts.get(key[place]) ?? 0) + 1);
  const common = [...counts].flatMap(([sign, count]) => (count >= SHARED ? sign : []));
  if (countOf(keys, (key) => common.includes(key[place])) >= 0.9 * keys.length) return common.sort().join('');
  return ALPHABETS.filter((signs) => [...signs].some((sign) => counts.has(sign))).join('') || DIGITS;
}

/** Keys of one length, such as UUIDs, get a start that no real key has, and count in the places after it. */
function codedPattern(keys: readonly string[]): KeyPattern | undefined {
  const length = commonest(keys.map((key) => key.length)) ?? 0;
  const alike = keys.filter((key) => key.length === length);
  if (alike.length < Math.max(SHARED, 0.8 * keys.length)) return undefined;
  const some = alike.slice(0, JUDGED_KEYS);
  const places = Array.from({ length }, (_, place) => signsAt(some, place));
  let [prefix, rivals] = ['', keys];
  while (rivals.length > 0) {
    const at = prefix.length;
    if (at >= length - 1) return undefined;
    const groups = [...places[at]].map((sign) => ({ sign, keys: rivals.filter((key) => key[at] === sign) }));
    const rarest = groups.reduce((a, b) => (b.keys.length < a.keys.length ? b : a));
    [prefix, rivals] = [prefix + rarest.sign, rarest.keys];
  }
  return { prefix, places: places.slice(prefix.length), next: 0 };
}

/** How to write keys that look like these, which all differ, and are none of them. */
export function keyPatternOf(keys: readonly string[]): KeyPattern | undefined {
  if (keys.some((key) => key.length > MAX_KEY_LENGTH || /[\n\ud800-\udfff]/.test(key))) return undefined;
  return countedPattern(keys) ?? codedPattern(keys);
}

/** The new key at a position from 0. Keys grow longer once the places are used up. */
export function keyAt({ prefix, places, next }: KeyPattern, position: number): string {
  let [rest, text] = [next + position, ''];
  for (const signs of places.toReversed()) {
    text = signs[rest % signs.length] + text;
    rest = Math.floor(rest / signs.length);
  }
  return `${prefix}${rest || ''}${text}`;
}
