import type { CellReader, Conditioner, Rows } from '@oade/core';
import { range } from '@oade/core/internal';
import { columnsOf, paddedLength, programsOf, type Trained } from '@oade/neural';
import { attention, causalAttention } from '@oade/nn';
import { constant, equal, input, less, sub, type Tensor, transpose } from '@oade/tensor';
import type { DeformerNetwork } from './network.js';
import type { DeformerOptions } from './options.js';
import { sequencesOf } from './sequences.js';
import type { Attend, Tokens } from './transformer.js';

/** Each layer's keys and values, by name: [rows, heads, size, tokens]. */
type Cache<Entry> = Record<string, Entry>;

const namesOf = (layer: number): string[] => [`keys${layer}`, `values${layer}`];

/** The keys and values that these tokens leave for later ones. */
function remember(network: DeformerNetwork, tokens: Tokens, attend: Attend): Cache<Tensor> {
  const cache: Cache<Tensor> = {};
  network.transform(tokens, (queries, keys, values, layer) => {
    const names = namesOf(layer);
    [cache[names[0]], cache[names[1]]] = [keys, values];
    return attend(queries, keys, values, layer);
  });
  return cache;
}

/** New tokens see the cells that their row has in the cache, and those of one another that `hides` leaves. */
function afterCache(cells: number, hides: (query: Tensor, key: Tensor) => Tensor): Attend {
  const cellOfToken = constant(range(2 * cells).map((token) => 1 + Math.floor(token / 2)));
  let lengths: Tensor | undefined;
  return (queries, keys, values, layer) => {
    const [rows, , , count] = keys.shape;
    lengths ??= input('lengths', [rows, 1, 1, 1]);
    const cached = namesOf(layer).map((name) => input(name, keys.shape.with(3, 2 * cells)));
    return attention(queries, [
      { keys: cached[0], values: cached[1], hidden: less(lengths, cellOfToken) },
      { keys, values, hidden: hides(constant(range(count), [count, 1]), constant(range(count))) },
    ]);
  };
}

const allButItself = (query: Tensor, key: Tensor): Tensor => sub(1, equal(query, key));

/**
 * `condition` with a key-value cache. The cells that are shown at the start enter in `order`, and later ones as they
 * come. Each row has its own length, so a blank takes no place in it.
 */
export function cachedConditioner(
  trained: Trained<DeformerOptions>,
  network: DeformerNetwork,
  batchRows: number,
): (shown: Rows, order: Int32Array) => Conditioner {
  const { backend, inputs, outputs } = trained;
  const { hidden, depth } = trained.settings;
  const { grouped } = outputs;
  const valueSize = inputs.widest;
  const cells = grouped.length;

  const told = (rows: number, count: number): Tokens =>
    network.interleave(input('columns', [rows, count]), input('values', [rows, count, valueSize]));
  const asked = (rows: number, count: number): Tensor => {
    const z = network.transform(network.ask(input('columns', [rows, count])), afterCache(cells, allButItself));
    return transpose(z, [1, 0, 2]);
  };
  const tellAll = programsOf(backend, (rows: number) => remember(network, told(rows, cells), causalAttention));
  const tellOne = programsOf(backend, (rows: number) => remember(network, told(rows, 1), afterCache(cells, less)));
  const askAll = programsOf(backend, (rows: number) => ({ parameters: network.emit(asked(rows, cells)) }));
  const askOne = programsOf(backend, (rows: number) => ({
    parameters: network.emitSome(asked(rows, 1), input('outputs', [outputs.widest])),
  }));

  return (shown, order) => {
    const rows = paddedLength(shown.count, batchRows);
    const first = sequencesOf(trained, columnsOf(shown, rows), () => order);
    const { lengths } = first;
    const inEveryRow = (columns: readonly number[]): Float32Array =>
      new Float32Array(rows * columns.length).map((_, at) => columns[at % columns.length]);

    async function start(): Promise<Cache<Float32Array>> {
      if (lengths.some((length) => length > 0)) return tellAll(rows).run(first);
      const names = range(depth).flatMap(namesOf);
      return Object.fromEntries(names.map((name) => [name, new Float32Array(rows * hidden * 2 * cells)]));
    }

    async function append(cache: Cache<Float32Array>, column: number, given: Float64Array): Promise<void> {
      const present = range(given.length).filter((row) => !Number.isNaN(given[row]));
      if (present.length === 0) return;
      const { size, write } = inputs.columns[column];
      const [features, values] = [size * given.length, rows * valueSize].map((length) => new Float32Array(length));
      write(given, features, 0);
      for (const row of present)
        for (let f = 0; f < size; f++) values[row * valueSize + f] = features[f * given.length + row];
      const added = await tellOne(rows).run({ ...cache, lengths, values, columns: inEveryRow([column]) });
      for (const [name, pairs] of Object.entries(added)) {
        const kept = cache[name];
        for (const row of present) {
          for (let unit = row * hidden; unit < (row + 1) * hidden; unit++) {
            const at = 2 * (unit * cells + lengths[row]);
            kept[at] = pairs[2 * unit];
            kept[at + 1] = pairs[2 * unit + 1];
          }
        }
      }
      for (const row of present) lengths[row]++;
    }

    let cache: Cache<Float32Array> | undefined;
    const pending: [column: number, values: Float64Array][] = [];
    return {
      show: (column, values) => void pending.push([column, values.slice()]),
      async predict(columns): Promise<CellReader> {
        cache ??= await start();
        for (const [column, values] of pending.splice(0)) await append(cache, column, values);
        if (columns.length !== 1) {
          const all = await askAll(rows).run({ ...cache, lengths, columns: inEveryRow(grouped) });
          return outputs.reader(all.parameters);
        }
        const asking = { columns: inEveryRow(columns), outputs: outputs.outputsOf(columns[0]) };
        return outputs.columnReader((await askOne(rows).run({ ...cache, lengths, ...asking })).parameters);
      },
    };
  };
}
