import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import { type Note, warning } from '../messages.js';
import { type Chunks, concatBytes, countLineEnds, peek, startsWith } from './bytes.js';
import { guessCodePage } from './code-pages.js';
import type { CheckedOptions } from './options.js';

/** A text file as UTF-8 without a byte-order mark. */
export interface Text {
  readonly chunks: Chunks;
  /** These can change while the chunks are read: a file that began as ASCII may turn out to use a code page. */
  readonly found: { encoding: string; bom: boolean; readonly notes: Note[] };
}

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < head.length / 5 || Math.min(...zeros) > head.length / 50) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function knownLabel(label: string): string {
  try {
    return new TextDecoder(label.replace(/^(latin)-/i, '$1').replace(/^utf-?8-sig$/i, 'utf-8')).encoding;
  } catch {
    throw new InputError(`There is no encoding ${quote(label)}. Try utf-8, utf-16le, windows-1252 or shift_jis.`);
  }
}

async function* transcoded(chunks: Chunks, encoding: string, name: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decode = (bytes: Uint8Array, stream: boolean): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder.decode(bytes, { stream }));
    } catch {
      throw new InputError(`${name}: it is not valid ${encoding}. Name its encoding with \`encoding\`.`);
    }
  };
  for await (const chunk of chunks) yield decode(chunk, true);
  yield decode(new Uint8Array(), false);
}

/** How many bytes are left when a character that is cut short at the end is taken off. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const lenient = new TextDecoder('utf-8', { ignoreBOM: true });

function kindOf(bytes: Uint8Array): 'ascii' | 'utf-8' | 'other' {
  try {
    return strict.decode(bytes).length === bytes.length ? 'ascii' : 'utf-8';
  } catch {
    return 'other';
  }
}

function newlinesIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++;
  return count || countLineEnds(bytes);
}

/** Passes UTF-8 on as it is. If the first bytes past ASCII are something else, the rest is read in a code page. */
async function* checkedUtf8(chunks: Chunks, found: Text['found'], name: string, settled: boolean): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  let rest: Uint8Array = new Uint8Array();
  let line = 1;
  let sure = settled;
  try {
    for (let done = false; !done; ) {
      const next = await iterator.next();
      done = Boolean(next.done);
      const bytes = next.done ? rest : rest.length > 0 ? concatBytes([rest, next.value]) : next.value;
      const whole = bytes.subarray(0, done ? bytes.length : wholeCharacters(bytes));
      const kind = kindOf(whole);
      if (kind !== 'other') {
        sure ||= kind === 'utf-8';
        line += newlinesIn(whole);
        rest = bytes.subarray(whole.length);
        yield whole;
        continue;
      }
      const text = lenient.decode(whole);
      const wrong = text.split('\ufffd').length - 1;
      if (sure || (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * wrong) {
        line += newlinesIn(new TextEncoder().encode(text.slice(0, text.indexOf('\ufffd'))));
        throw new InputError(
          `${name}, line ${line}: a byte is not valid UTF-8. Mend it, or name the encoding with \`encoding\`.`,
        );
      }
      const remaining = await peek(following(bytes, iterator), 1 << 19);
      const from = Math.max(0, remaining.head.findIndex((byte) => byte > 127) - 100);
      found.encoding = await guessCodePage(remaining.head.subarray(from));
      found.notes.push(
        warning(`The file is not UTF-8. It is read as ${found.encoding}, which is a guess.`, '--encoding'),
      );
      yield* transcoded(remaining.chunks, found.encoding, name);
      return;
    }
  } finally {
    await iterator.return?.();
  }
}

async function* following(first: Uint8Array, rest: AsyncIterator<Uint8Array>): Chunks {
  yield first;
  yield* { [Symbol.asyncIterator]: () => rest };
}

async function* without(chunks: Chunks, count: number): Chunks {
  let left = count;
  for await (const chunk of chunks) {
    yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

function refuseBinary(head: Uint8Array, name: string): void {
  const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26);
  // A stray control code in a cell does not make a file binary.
  if (head.filter(isControl).length <= 2 + head.length / 50) return;
  if (!head.includes(0) && kindOf(head.subarray(0, wholeCharacters(head))) !== 'other') return;
  const line = 1 + countLineEnds(head, 0, head.findIndex(isControl));
  throw new InputError(
    `${name}, line ${line}: this is binary data, not a table. Use CSV, JSON, Parquet, Arrow, xlsx or SQLite.`,
  );
}

export async function decodeText(source: Chunks, { name, encoding: chosen }: CheckedOptions): Promise<Text> {
  const { head, chunks } = await peek(source, 4096);
  if (startsWith(head, '\xff\xfe\0\0') || startsWith(head, '\0\0\xfe\xff')) {
    throw new InputError(`${name}: UTF-32 cannot be read. Save the file as UTF-8.`);
  }
  const [mark = '', marked] = MARKS.find(([signature]) => startsWith(head, signature)) ?? [];
  const stated = marked ?? (chosen === undefined ? undefined : knownLabel(chosen));
  const encoding = stated ?? (head.length > 0 ? unmarkedUtf16(head) : undefined) ?? 'utf-8';
  const found = { encoding, bom: mark !== '', notes: [] };
  const body = without(chunks, mark.length);
  if (!encoding.startsWith('utf-16')) refuseBinary(head, name);
  return {
    found,
    chunks:
      encoding === 'utf-8' ? checkedUtf8(body, found, name, stated !== undefined) : transcoded(body, encoding, name),
  };
}
