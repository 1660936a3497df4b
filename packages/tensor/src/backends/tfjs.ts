import type * as Tfjs from '@tensorflow/tfjs';
import { isFeed, type Primitive, sortGraph, type Tensor } from '../tensor.js';
import type { Backend, Executable, Graph } from './backend.js';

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

/** Runs graphs node by node, on whichever device TensorFlow.js has chosen. */
export function tfjsBackend(tf: typeof Tfjs): Backend {
  function prepare({ feeds, outputs }: Graph): Executable {
    const sorted = sortGraph(outputs);
    const evaluate = (data: readonly Float32Array[]): Tfjs.Tensor[] => {
      const values = new Map(feeds.map((feed, i) => [feed, tf.tensor(data[i], [...feed.shape])]));
      const find = (tensor: Tensor): Tfjs.Tensor => values.get(tensor) as Tfjs.Tensor;
      for (const tensor of sorted) {
        if (!isFeed(tensor.op)) values.set(tensor, compute(tf, tensor.op, [...tensor.shape], tensor.inputs.map(find)));
      }
      return outputs.map(find);
    };
    return {
      async run(data: readonly Float32Array[]): Promise<Float32Array[]> {
        const results = tf.tidy(() => evaluate(data));
        try {
          return await Promise.all(results.map(async (result) => Float32Array.from(await result.data())));
        } finally {
          tf.dispose(results);
        }
      },
      release: () => Promise.resolve(),
    };
  }
  return { name: 'tfjs', prepare };
}
