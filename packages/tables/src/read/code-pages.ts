/** The likeliest legacy encoding of some bytes that are not UTF-8. */
export async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const { analyse } = await import('chardet');
  // Digits and separators would drown the few words that tell.
  const words = String.fromCharCode(...bytes.subarray(0, 1 << 16)).match(/[^,;\t\r\n"]+/g) ?? [];
  const telling = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const sample = Uint8Array.from(telling, (char) => char.charCodeAt(0));
  const guesses = analyse(sample).filter(({ name }) => !/^(UTF|ASCII|ISO-2022)/.test(name));
  const high = telling.match(/[\x80-\xff]+/g) ?? [];
  const longRuns = high.filter((run) => run.length > 2).join('').length;
  // In the Latin alphabet, accented letters stand among plain ones.
  const latin = longRuns < high.join('').length / 2;
  const candidates = latin ? ['windows-1252', 'windows-1250'] : [...guesses.map(({ name }) => name), 'windows-1251'];
  const oddities = candidates.map((label) => odditiesIn(sample, label));
  return new TextDecoder(candidates[oddities.indexOf(Math.min(...oddities))] ?? 'windows-1252').encoding;
}

/** Counts what no one types: a control code, a sign such as ³ inside a word, or two alphabets in one. */
function odditiesIn(sample: Uint8Array, label: string): number {
  try {
    const text = decodeAll(sample, label);
    return text.match(/[\p{Cc}\p{Co}\ufffd]|\p{L}[£¥¯³¹¼¾¿¡]\p{L}|\p{Ll}\p{Lu}(?<![A-Z])/gu)?.length ?? 0;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

function decodeAll(bytes: Uint8Array, label: string): string {
  // Without `stream`, some versions of Node read windows-1252 as Latin-1.
  return new TextDecoder(label).decode(bytes, { stream: true });
}
