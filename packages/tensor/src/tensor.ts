import type { Shape } from './shape.js';

export type UnaryName = 'neg' | 'abs' | 'sign' | 'floor' | 'exp' | 'log' | 'sqrt' | 'tanh' | 'sigmoid' | 'relu';
export type BinaryName = 'add' | 'sub' | 'mul' | 'div' | 'maximum' | 'minimum' | 'less' | 'equal';
export type ReductionName = 'sum' | 'sumSquares' | 'max';

/** A value that a program supplies on each run. */
export type Feed =
  | { readonly name: 'input'; readonly label: string }
  | { readonly name: 'variable'; readonly initial: Float32Array }
  | { readonly name: 'random'; readonly distribution: 'uniform' | 'normal' };

/** What a back end must compute. Every other operation is composed of these. */
export type Primitive =
  | { readonly name: 'constant'; readonly data: Float32Array }
  | { readonly name: UnaryName | BinaryName | 'identity' | 'reshape' | 'broadcast' | 'gather' | 'softmax' }
  | { readonly name: ReductionName; readonly axes: readonly number[] }
  | { readonly name: 'clip'; readonly low: number; readonly high: number }
  | { readonly name: 'matmul'; readonly transposeA: boolean; readonly transposeB: boolean }
  | { readonly name: 'transpose'; readonly permutation: readonly number[] }
  | { readonly name: 'slice'; readonly axis: number; readonly start: number }
  | { readonly name: 'concat'; readonly axis: number }
  | { readonly name: 'cumsum'; readonly axis: number; readonly reverse: boolean };

/** A gradient that covers one stretch of an axis and is zero elsewhere. */
export interface Stretch {
  readonly piece: Tensor;
  readonly axis: number;
  readonly start: number;
}

/** Carries the gradient of an operation's result back to one of its sources. */
export type Pullback = readonly [source: Tensor, pull: (gradient: Tensor, result: Tensor) => Tensor | Stretch];

/** A node of an immutable graph of float32 arrays. It holds no computed value, so there is nothing to dispose. */
export interface Tensor {
  readonly shape: Shape;
  /** @internal */
  readonly op: Feed | Primitive;
  /** @internal */
  readonly inputs: readonly Tensor[];
  /** @internal */
  readonly pullbacks: readonly Pullback[];
}

export function node(
  op: Feed | Primitive,
  shape: Shape,
  inputs: readonly Tensor[] = [],
  pullbacks: readonly Pullback[] = [],
): Tensor {
  return { shape, op, inputs, pullbacks };
}

export function isFeed(op: Feed | Primitive): op is Feed {
  return op.name === 'input' || op.name === 'variable' || op.name === 'random';
}

/** Every node that the roots reach, each after its sources. Iterative, as unrolled graphs are deep. */
export function sortGraph(
  roots: readonly Tensor[],
  sourcesOf: (tensor: Tensor) => readonly Tensor[] = (tensor) => tensor.inputs,
): Tensor[] {
  const opened = new Set<Tensor>();
  const sorted = new Set<Tensor>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (opened.has(top)) {
      sorted.add(top);
      stack.pop();
    } else {
      opened.add(top);
      stack.push(...sourcesOf(top).filter((source) => !opened.has(source)));
    }
  }
  return [...sorted];
}
