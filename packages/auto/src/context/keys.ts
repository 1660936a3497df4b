import type { Keys } from '@oade/structure/internal';
import type { Encoding, InferOptions, Note, Table } from '@oade/tables';
import { understand } from '../understand.js';
import { helpfulKeys, kindsForKeys } from './learn.js';
import { suggestion } from './notes.js';
import type { ContextOptions } from './options.js';

export interface Understood {
  readonly encoding: Encoding;
  readonly notes: readonly Note[];
  /** Those by which rows are to be neighbours. */
  readonly keys?: Keys;
}

/** As `understand`, with the keys that were asked for or that a guess finds. */
export function understandWithKeys(
  table: Table,
  options: InferOptions,
  { asked, mode }: { readonly asked?: Keys; readonly mode: ContextOptions['context'] },
): Understood {
  const plain = understand(table, options);
  function withKeys(keys: Keys): Understood {
    const kinds = kindsForKeys(plain.encoding, keys, options.kinds);
    return Object.keys(kinds).length > 0
      ? understand(table, { ...options, kinds: { ...options.kinds, ...kinds } })
      : plain;
  }
  if (asked) return { ...withKeys(asked), keys: asked };
  if (mode === 'none') return plain;
  // A guessed key stays what it was, so that answers keep all their columns.
  let ordered: Understood = plain;
  const keys = helpfulKeys(table, plain.encoding, Object.keys(options.kinds ?? {}), ({ orderBy }) => {
    ordered = withKeys({ orderBy });
    return ordered.encoding;
  });
  if (!keys) return plain;
  return mode === 'guess' ? { ...ordered, keys } : { ...plain, notes: [...plain.notes, suggestion(keys)] };
}
