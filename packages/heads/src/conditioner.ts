import type { CellReader, Condition, Conditioner, Rows } from '@oade/core';
import { type Backend, compile, gather, input, type Program, type Tensor } from '@oade/tensor';
import { paddedLength, wholeBatch } from './batch-size.js';
import { columnsOf } from './columns.js';
import type { InputLayout } from './inputs.js';
import type { OutputLayout } from './outputs.js';

/** Takes some rows of a matrix that has one for each feature, or one for each output. */
export type Picker = (matrix: Tensor) => Tensor;

export const everything: Picker = (matrix) => matrix;

/** A network whose first layer is a sum over its inputs, so that one more shown cell costs only its own terms. */
export interface Network {
  /** Those sums after the picked features, [..., features, N]. Without `before`, they start from the biases. */
  absorb(features: Tensor, pick: Picker, before?: readonly Tensor[]): Tensor[];
  /** The picked outputs, [..., outputs, N], from the sums. */
  emit(sums: readonly Tensor[], pick: Picker): Tensor;
}

/** All outputs from all features, in one pass. */
export const forward = (network: Network, features: Tensor): Tensor =>
  network.emit(network.absorb(features, everything), everything);

export interface Layouts {
  readonly inputs: InputLayout;
  readonly outputs: OutputLayout;
}

const MAX_LAYER_CELLS = 1 << 22;
const SMALLEST_BATCH = 16;

/** The most rows to take at once, so that the largest layer stays small in memory. */
export const batchRowsFor = ({ inputs, outputs }: Layouts, hidden: number): number =>
  wholeBatch(MAX_LAYER_CELLS / Math.max(inputs.size, outputs.size, hidden));

/** `condition` for a network, which also lets its model be exported. */
export function conditionerOf(
  backend: Backend,
  network: Network,
  { inputs, outputs }: Layouts,
  batchRows: number,
): Condition {
  const widest = inputs.columns.reduce((most, { size }) => Math.max(most, size), 0);
  const programs = new Map<string, Program<string>>();

  function build(length: number, incremental: boolean, oneColumn: boolean): Program<string> {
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
    return compile(backend, { parameters, ...Object.fromEntries(sums.map((sum, k) => [`sum${k}`, sum])) });
  }

  function programFor(...shape: Parameters<typeof build>): Program<string> {
    const program = programs.get(String(shape)) ?? build(...shape);
    programs.set(String(shape), program);
    return program;
  }

  function condition(shown: Rows): Conditioner {
    const length = paddedLength(shown.count, batchRows, SMALLEST_BATCH);
    const pending: Record<string, Float32Array>[] = [{ features: inputs.encode(columnsOf(shown, length)) }];
    let sums: Record<string, Float32Array> | undefined;

    function show(column: number, values: Float64Array): void {
      const cells = new Float64Array(length).fill(Number.NaN);
      cells.set(values);
      const [own, features] = [inputs.columns[column], new Float32Array(widest * length)];
      own.write(cells, features, 0);
      const featureRows = new Float32Array(widest).map((_, f) => inputs.starts[column] + (f % own.size));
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
  }
  const load = async (): Promise<object> =>
    (await import('./onnx/network.js')).portableNetwork(network, { inputs, outputs });
  return Object.assign(condition, { exporter: { load } });
}

/** Builds a network once, so that a missing or misshapen weight is reported on loading. */
export function checkShapes(network: Network, { inputs }: Layouts): void {
  forward(network, input('features', [inputs.size, 1]));
}
