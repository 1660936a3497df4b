import type { CellReader, Conditioner, Rows } from '@oade/core';
import { gather, input } from '@oade/tensor';
import { columnsOf } from './layouts/columns.js';
import { everything, type Network, type Picker } from './network.js';
import { paddedLength, programsOf } from './programs.js';
import type { Trained } from './scope.js';

const SMALLEST_BATCH = 16;

/** Feeds a network one cell at a time, and keeps its first layer's sums. */
export function conditionerOf(
  { backend, inputs, outputs }: Pick<Trained, 'backend' | 'inputs' | 'outputs'>,
  network: Network,
  batchRows: number,
): (shown: Rows) => Conditioner {
  const { widest } = inputs;
  const programFor = programsOf(backend, (length: number, incremental: boolean, oneColumn: boolean) => {
    const picker = (name: string, count: number): Picker => {
      const indices = input(name, [count]);
      return (matrix) => gather(matrix, indices);
    };
    let sums = network.absorb(input('features', [inputs.size, length]), everything);
    if (incremental) {
      const before = sums.map(({ shape }, k) => input(`sum${k}`, shape));
      sums = network.absorb(input('features', [widest, length]), picker('featureRows', widest), before);
    }
    const parameters = network.emit(sums, oneColumn ? picker('outputRows', outputs.widest) : everything);
    return { parameters, ...Object.fromEntries(sums.map((sum, k) => [`sum${k}`, sum])) };
  });

  return (shown) => {
    const length = paddedLength(shown.count, batchRows, SMALLEST_BATCH);
    const pending: Record<string, Float32Array>[] = [{ features: inputs.encode(columnsOf(shown, length)) }];
    let sums: Record<string, Float32Array> | undefined;

    function show(column: number, values: Float64Array): void {
      const cells = new Float64Array(length).fill(Number.NaN);
      cells.set(values);
      const { size } = inputs.columns[column];
      const features = new Float32Array(widest * length);
      inputs.columns[column].write(cells, features, 0);
      const featureRows = new Float32Array(widest).map((_, f) => inputs.starts[column] + (f % size));
      pending.push({ features, featureRows });
    }

    async function predict(columns: readonly number[]): Promise<CellReader> {
      const oneColumn = columns.length === 1;
      const outputRows = outputs.outputsOf(columns[0] ?? 0);
      if (pending.length === 0) show(0, new Float64Array(0));
      let result: Record<string, Float32Array> = {};
      for (const change of pending.splice(0)) {
        result = await programFor(length, sums !== undefined, oneColumn).run({ ...sums, ...change, outputRows });
        sums = result;
      }
      return oneColumn ? outputs.columnReader(result.parameters) : outputs.reader(result.parameters);
    }
    return { show, predict };
  };
}
