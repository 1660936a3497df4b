import { sum } from '../tally.js';

/** What no one types: a control code, a lone accent, a capital after a small letter, or a sign such as ³ inside a word. */
const ODD_ANYWHERE = /[\p{Cc}\p{Co}\ufffd˛ˇ˘˙˝]|\p{Ll}\p{Lu}(?<![A-Z])|\p{L}[£¥¯³¹¼¾¿¡]\p{L}/gu;

/** What m³, £5 and 1¼ turn into in the code page of Central Europe. */
const MISREAD_SIGNS = /(?<!\p{L})[cdk]?mł(?!\p{L})|Ł ?\d|\d ?[Ľľ](?!\p{L})/gu;

/** In the Latin alphabet, accented letters stand among plain ones. */
const ODD_IN_LATIN = /[^\0-\x7f]{3}|(?<![^ ])[^\0-\x7f]\p{L}(?<![A-Za-z])(?![^ ])/gu;

function outside(letters: string): RegExp {
  return new RegExp(`[^\\0-\\x7f${letters}«»–—№°·“”　-〿！-～]|[a-z][${letters}]|[${letters}][a-z]`, 'gu');
}

/** The usual code pages, and what would be odd in each. The first wins a tie. */
const USUAL = new Map([
  ['windows-1252', ODD_IN_LATIN],
  ['windows-1250', ODD_IN_LATIN],
  ['windows-1251', outside('А-яЁёІіЇїЄє')],
  ['euc-kr', outside('가-힣')],
  ['shift_jis', outside('ぁ-ー一-鿿')],
  ['gbk', outside('一-鿿')],
]);

function odditiesIn(sample: Uint8Array, label: string): number {
  try {
    // Without `stream`, some versions of Node read windows-1252 as Latin-1.
    const text = new TextDecoder(label).decode(sample, { stream: true });
    const odd =
      USUAL.get(label) ?? (/^(iso-8859-9|windows-1254)$/.test(label) ? ODD_IN_LATIN : outside('\\u0100-\\ud7ff'));
    return sum([ODD_ANYWHERE, MISREAD_SIGNS, odd].map((pattern) => text.match(pattern)?.length ?? 0));
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** The likeliest legacy encoding of some bytes that are not UTF-8. */
export async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const { analyse } = await import('chardet');
  // Digits and separators would drown the few words that tell.
  const words = String.fromCharCode(...bytes.subarray(0, 1 << 16)).match(/[^,;\t\r\n"]+/g) ?? [];
  const telling = [...new Set(words)].filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const sample = Uint8Array.from(`${telling} `, (char) => char.charCodeAt(0));
  // chardet's statistics need running text, which a table's few names often are not.
  const sure = (sample.length >= 40 ? analyse(sample) : []).filter(
    ({ name, confidence }) => confidence >= 40 && !/^(UTF|ASCII|ISO-2022|ISO-8859-[12]$)/.test(name),
  );
  const candidates = [...sure.map(({ name }) => name.toLowerCase()), ...USUAL.keys()];
  const oddities = candidates.map((label) => odditiesIn(sample, label));
  return new TextDecoder(candidates[oddities.indexOf(Math.min(...oddities))]).encoding;
}
