import type { TableModel } from '@oade/auto';
import { type Encoding, parseEncoding } from '@oade/tables';
import { strFromU8, unzipSync } from 'fflate';

const MANIFEST = 'model.json';

/** A model's encoding, which puts its numbers and dates on an axis and lists its categories. Its file holds it. */
export function encodingOf(model: TableModel): Encoding {
  const files = unzipSync(model.toBytes(), { filter: ({ name }) => name === MANIFEST });
  return parseEncoding(JSON.parse(strFromU8(files[MANIFEST])).metadata.encoding);
}
