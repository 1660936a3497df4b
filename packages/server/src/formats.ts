import { setImmediate } from 'node:timers/promises';
import { InputError, type Note, type ReadOptions, readTable, serializeTable, type Table } from '@oade/auto';
import type { Settings } from './options.js';
import { Refusal } from './refusal.js';

export const MEDIA_TYPES = {
  json: 'application/json',
  jsonl: 'application/x-ndjson',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  arrow: 'application/vnd.apache.arrow.file',
} as const;

export type Format = keyof typeof MEDIA_TYPES;

const BY_TYPE = new Map<string, Format>([
  ...Object.entries(MEDIA_TYPES).map(([format, type]) => [type, format as Format] as const),
  ['application/vnd.apache.arrow.stream', 'arrow'],
]);
/** Clients send these when they are told no type. */
const UNSPECIFIC = ['', 'text/plain', 'application/octet-stream', 'application/x-www-form-urlencoded'];

const PIECE_BYTES = 1 << 16;
/** A cell takes about two bytes at least, unless it is a key that a record lacks. */
const BYTES_A_CELL = 2;
const NOTES_BYTES = 4000;

const essenceOf = (type: string): string => type.split(';')[0].trim().toLowerCase();

export function formatOfBody(contentType = '', body: Buffer): Format {
  const type = essenceOf(contentType);
  const named = BY_TYPE.get(type);
  if (named) return named;
  if (!UNSPECIFIC.includes(type)) throw new Refusal(415, `Send ${Object.values(MEDIA_TYPES).join(', ')}.`);
  const start = body.toString('latin1', 0, 64);
  return /^(ARROW1|\xff{4})/.test(start) ? 'arrow' : /^(\xef\xbb\xbf)?\s*[[{]/.test(start) ? 'json' : 'csv';
}

/** The format that was sent, unless the client accepts only others. */
export function formatOfAnswer(accept = '', sent: Format): Format {
  const types = accept.split(',').map(essenceOf);
  const accepted = types.flatMap((type) => BY_TYPE.get(type) ?? []);
  return types.includes('*/*') || accepted.includes(sent) ? sent : (accepted[0] ?? sent);
}

/** Other requests get a turn between the pieces of a long body. */
async function* inTurns(body: Buffer): AsyncIterable<Uint8Array> {
  for (let at = 0; at < body.length; at += PIECE_BYTES) {
    if (at > 0) await setImmediate();
    yield body.subarray(at, at + PIECE_BYTES);
  }
}

export function checkRowCount(rows: number, { maxRows }: Settings): void {
  if (rows > maxRows)
    throw new InputError(`That is ${rows} rows, and the limit is ${maxRows}. Ask for fewer at a time.`);
}

export async function readBody(body: Buffer, format: Format, reading: ReadOptions, settings: Settings): Promise<Table> {
  if (body.length === 0) throw new InputError('The request has no body. Send rows as JSON, CSV or Arrow.');
  const mostCells = Math.ceil(settings.maxBody / BYTES_A_CELL);
  // The first line of a few rows cannot be told from data by its looks.
  const table = await readTable(inTurns(body), { header: true, ...reading, format, name: 'The body', mostCells });
  checkRowCount(table.rowCount, settings);
  return table;
}

export async function bytesOf(table: Table, format: Format, raw?: boolean): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  for await (const piece of serializeTable(table, { format, raw })) {
    if (pieces.push(piece) > 2) await setImmediate();
  }
  return Buffer.concat(pieces);
}

/** JSON in ASCII alone, with the warnings first and as many notes as a header has room for. */
export function notesHeader(notes: readonly Note[]): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  let room = NOTES_BYTES;
  const texts = notes
    .toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'))
    .map(({ level, message }) => JSON.stringify({ level, message }).replace(/[^ -~]/g, escaped))
    .filter(({ length }) => {
      room -= length + 1;
      return room >= 0;
    });
  return `[${texts}]`;
}
