import type * as Tfjs from '@tensorflow/tfjs';
import { isFeed, type Primitive, sortGraph, type Tensor } from '../tensor.js';
import { takingTurns } from '../turns.js';
import { type Backend, type Executable, type Graph, isOnHost } from './backend.js';
import { DeviceState } from './device-state.js';

function compute(tf: typeof Tfjs, op: Primitive, shape: number[], args: Tfjs.Tensor[]): Tfjs.Tensor {
  const [x, y] = args;
  switch (op.name) {
    case 'constant':
      return tf.tensor(op.data, shape);
    case 'identity':
      return x;
    case 'add':
    case 'sub':
    case 'mul':
    case 'div':
    case 'maximum':
    case 'minimum':
      return tf[op.name](x, y);
    case 'less':
    case 'equal':
      return tf.cast(tf[op.name](x, y), 'float32');
    case 'sum':
    case 'max':
      return tf[op.name](x, [...op.axes], true);
    case 'sumSquares':
      return tf.sum(tf.square(x), [...op.axes], true);
    case 'clip':
      return tf.clipByValue(x, op.low, op.high);
    case 'matmul':
      return tf.matMul(x, y, op.transposeA, op.transposeB);
    case 'reshape':
      return tf.reshape(x, shape);
    case 'broadcast':
      return tf.broadcastTo(x, shape);
    case 'transpose':
      return tf.transpose(x, [...op.permutation]);
    case 'slice':
      return tf.slice(
        x,
        shape.map((_, axis) => (axis === op.axis ? op.start : 0)),
        shape,
      );
    case 'concat':
      return tf.concat(args, op.axis);
    case 'gather':
      return tf.reshape(tf.gather(x, tf.cast(tf.reshape(y, [-1]), 'int32')), shape);
    case 'cumsum':
      return tf.cumsum(x, op.axis, false, op.reverse);
    default:
      return tf[op.name](x);
  }
}

type Data = Float32Array | Tfjs.Tensor;

const download = (tensors: readonly Tfjs.Tensor[]): Promise<Float32Array[]> =>
  Promise.all(tensors.map(async (tensor) => Float32Array.from(await tensor.data())));

function isOnGpu(tf: typeof Tfjs): boolean {
  const { isUsingGpuDevice = false } = tf.backend() as { isUsingGpuDevice?: boolean };
  return isUsingGpuDevice || ['webgl', 'webgpu'].includes(tf.getBackend());
}

/** Runs graphs node by node, on whichever device TensorFlow.js has chosen. */
export function tfjsBackend(tf: typeof Tfjs): Backend {
  const inTurn = takingTurns();
  const state = new DeviceState<Tfjs.Tensor>({ download, free: (tensor) => tensor.dispose() }, inTurn);

  function prepare(graph: Graph): Executable {
    const { feeds, outputs, kept = 0 } = graph;
    const sorted = sortGraph(outputs);

    function evaluate(data: readonly Data[]): Tfjs.Tensor[] {
      const tensors = data.map((value, i) => (isOnHost(value) ? tf.tensor(value, [...feeds[i].shape]) : value));
      const values = new Map(feeds.map((feed, i) => [feed, tensors[i]]));
      const find = (tensor: Tensor): Tfjs.Tensor => values.get(tensor) as Tfjs.Tensor;
      for (const tensor of sorted) {
        if (!isFeed(tensor.op)) values.set(tensor, compute(tf, tensor.op, [...tensor.shape], tensor.inputs.map(find)));
      }
      // A clone shares its memory, and is freed on its own: an output may also be a feed, or another output.
      return outputs.map((output) => tf.clone(find(output)));
    }

    async function run(data: readonly Data[]): Promise<Data[]> {
      const results = tf.tidy(() => evaluate(data));
      const answers = results.splice(kept);
      try {
        return [...results, ...(await download(answers))];
      } catch (error) {
        tf.dispose(results);
        throw error;
      } finally {
        tf.dispose(answers);
      }
    }
    return {
      run: (values) => inTurn(() => state.run(graph, values, run)),
      release: () => inTurn(() => state.vacate(graph)),
    };
  }
  return { name: 'tfjs', ...(isOnGpu(tf) && { gpu: 'hardware' }), keepsState: true, prepare };
}
