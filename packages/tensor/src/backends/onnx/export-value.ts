import type { Shape } from '../../shape.js';
import { type Attributes, DATA_TYPE, type Data, type DataType } from './protobuf.js';

/** A graph within a loop. Its parameters are the step, the condition to go on, and the states. */
export interface Body {
  readonly parameters: readonly Value[];
  readonly results: readonly Value[];
}

interface Operation {
  readonly kind: 'operation';
  readonly name: string;
  readonly inputs: readonly Value[];
  readonly attributes: Attributes;
  /** How many unused outputs come before the one that is this value. */
  readonly unused?: number;
  readonly body?: Body;
}

type Source =
  Operation | { readonly kind: 'constant'; readonly data: Data; readonly shape: Shape } | { readonly kind: 'given' };

/** A value, or a number that stands for a scalar of the other operand's type. */
type Operand = Value | number;

const CONVERTERS: Record<DataType, (values: ArrayLike<number>) => Data> = {
  float64: (values) => Float64Array.from(values),
  // Weights keep their array, by which a file knows to hold them once.
  float32: (values) => (values instanceof Float32Array ? values : Float32Array.from(values)),
  int64: (values) => BigInt64Array.from(Array.from(values), BigInt),
  int32: (values) => Int32Array.from(values),
  int16: (values) => Int16Array.from(values),
  uint8: (values) => Uint8Array.from(values),
  bool: (values) => Uint8Array.from(values),
};

const SHORTEST_NARROWED = 64;

/** A smaller type that holds every value exactly, as it does the tests of a tree or the degrees of a mask. */
function narrowed(values: ArrayLike<number>): DataType | undefined {
  if (values.length < SHORTEST_NARROWED) return undefined;
  let bytes = true;
  for (let i = 0; i < values.length; i++) {
    if ((values[i] << 16) >> 16 !== values[i]) return undefined;
    bytes &&= values[i] >> 8 === 0;
  }
  return bytes ? 'uint8' : 'int16';
}

const integers = (...values: number[]): Value => Value.of(values, [values.length], 'int64');

/**
 * A node of an immutable graph of ONNX operators, for a file that runs on its own. Such a file needs what a `Tensor`
 * lacks: float64, loops, and lengths that only a run knows. Shapes are left for the runtime to check.
 */
export class Value {
  private constructor(
    readonly type: DataType,
    /** @internal */
    readonly source: Source,
  ) {}

  static input(type: DataType): Value {
    return new Value(type, { kind: 'given' });
  }

  static of(values: ArrayLike<number>, shape: Shape = [values.length], type: DataType = 'float64'): Value {
    const stored = narrowed(values) ?? type;
    return new Value(stored, { kind: 'constant', data: CONVERTERS[stored](values), shape }).cast(type);
  }

  /** Whole numbers for `gather`. */
  static indices(values: ArrayLike<number>, shape?: Shape): Value {
    return Value.of(values, shape, 'int32');
  }

  /** One number for each item, as [items, 1]. */
  static each<T>(items: readonly T[], read: (item: T, index: number) => number, type?: DataType): Value {
    return Value.of(items.map(read), [items.length, 1], type);
  }

  /** @internal */
  static operation(name: string, type: DataType, inputs: readonly Value[], attributes: Attributes = {}): Value {
    return new Value(type, { kind: 'operation', name, inputs, attributes });
  }

  static concat(parts: readonly Value[], axis = 0): Value {
    return parts.length === 1 ? parts[0] : Value.operation('Concat', parts[0].type, parts, { axis });
  }

  /** Stacks the first result of each step along a new first axis. The other results are the next step's states. */
  static loop(steps: Operand, initial: readonly Value[], run: (step: Value, states: Value[]) => Value[]): Value {
    const [step, goOn] = [Value.input('int64'), Value.input('bool')];
    const states = initial.map(({ type }) => Value.input(type));
    const [result, ...next] = run(step, states);
    return new Value(result.type, {
      kind: 'operation',
      name: 'Loop',
      inputs: [step.#like(steps), goOn.#like(1), ...initial],
      attributes: {},
      unused: states.length,
      body: { parameters: [step, goOn, ...states], results: [goOn, ...next, result] },
    });
  }

  /** The state after so many steps. */
  static repeat(steps: number, initial: Value, run: (step: Value, state: Value) => Value): Value {
    const [step, goOn, state] = [Value.input('int64'), Value.input('bool'), Value.input(initial.type)];
    return new Value(initial.type, {
      kind: 'operation',
      name: 'Loop',
      inputs: [step.#like(steps), goOn.#like(1), initial],
      attributes: {},
      body: { parameters: [step, goOn, state], results: [goOn, run(step, state)] },
    });
  }

  #like(operand: Operand): Value {
    return typeof operand === 'number' ? Value.of([operand], [], this.type) : operand;
  }

  #apply(name: string, others: readonly Operand[] = [], attributes?: Attributes, type = this.type): Value {
    return Value.operation(name, type, [this, ...others.map((other) => this.#like(other))], attributes);
  }

  // biome-ignore-start format: a table
  add(other: Operand): Value {
    return this.#apply('Add', [other]);
  }
  sub(other: Operand): Value {
    return this.#apply('Sub', [other]);
  }
  mul(other: Operand): Value {
    return this.#apply('Mul', [other]);
  }
  div(other: Operand): Value {
    return this.#apply('Div', [other]);
  }
  atLeast(other: Operand): Value {
    return this.#apply('Max', [other]);
  }
  atMost(other: Operand): Value {
    return this.#apply('Min', [other]);
  }
  clip(low: Operand, high: Operand): Value {
    return this.atLeast(low).atMost(high);
  }
  neg(): Value {
    return this.#apply('Neg');
  }
  abs(): Value {
    return this.#apply('Abs');
  }
  floor(): Value {
    return this.#apply('Floor');
  }
  exp(): Value {
    return this.#apply('Exp');
  }
  log(): Value {
    return this.#apply('Log');
  }
  sqrt(): Value {
    return this.#apply('Sqrt');
  }
  tanh(): Value {
    return this.#apply('Tanh');
  }
  less(other: Operand): Value {
    return this.#apply('Less', [other], {}, 'bool');
  }
  greater(other: Operand): Value {
    return this.#apply('Greater', [other], {}, 'bool');
  }
  equal(other: Operand): Value {
    return this.#apply('Equal', [other], {}, 'bool');
  }
  and(other: Value): Value {
    return this.#apply('And', [other]);
  }
  or(other: Value): Value {
    return this.#apply('Or', [other]);
  }
  not(): Value {
    return this.#apply('Not');
  }
  reshape(...shape: number[]): Value {
    return this.#apply('Reshape', [integers(...shape)]);
  }
  transpose(...perm: number[]): Value {
    return this.#apply('Transpose', [], { perm });
  }
  // biome-ignore-end format: the table ends here

  /** Halves go up, as with `Math.round`. */
  round(): Value {
    return this.add(0.5).floor();
  }

  cast(type: DataType): Value {
    return type === this.type ? this : this.#apply('Cast', [], { to: DATA_TYPE[type] }, type);
  }

  /** `yes` where this is true, and `no` elsewhere. Two numbers give float64. */
  choose(yes: Operand, no: Operand): Value {
    const typed = [yes, no].find((operand) => typeof operand !== 'number') ?? Value.input('float64');
    return this.#apply('Where', [typed.#like(yes), typed.#like(no)], {}, typed.type);
  }

  /** The entries of the first axis at `indices`: [entries, ...rest] → [...indices, ...rest]. */
  gather(indices: Value): Value {
    return this.#apply('Gather', [indices]);
  }

  /** result[i, ...rest] = this[indices[i, ...rest], ...rest]. For single numbers it is faster than `gather`. */
  pick(indices: Value): Value {
    return this.#apply('GatherElements', [indices]);
  }

  /** Adds each of `amounts` to the entry that `pick` would read for its index. */
  addAt(indices: Value, amounts: Value): Value {
    return this.#apply('ScatterElements', [indices, amounts], { reduction: 'add' });
  }

  /** Some consecutive entries of the first axis. A `count` that is a value has the shape [1]. */
  slice(start: number, count: Operand = 1): Value {
    return this.#apply('Slice', [
      integers(start),
      typeof count === 'number' ? integers(start + count) : count.add(start),
    ]);
  }

  /** The length of the first axis, as [1]. */
  length(): Value {
    return this.#apply('Shape', [], { end: 1 }, 'int64');
  }

  /** Like each reduction, it works along the first axis, which it removes. */
  sum(): Value {
    return this.#apply('ReduceSum', [integers(0)], { keepdims: 0 });
  }

  max(): Value {
    return this.#apply('ReduceMax', [integers(0)], { keepdims: 0 });
  }

  cumsum(): Value {
    return this.#apply('CumSum', [Value.indices([0], [])]);
  }

  logSumExp(): Value {
    const peak = this.max();
    return this.sub(peak).exp().sum().log().add(peak);
  }

  softmax(): Value {
    const terms = this.sub(this.max()).exp();
    return terms.div(terms.sum());
  }

  /** The places of the `count` least values along the last axis, from the least up. A tie goes to the earlier place. */
  argsort(count: number): Value {
    const inputs = [this, integers(count)];
    const places = new Value('int64', {
      kind: 'operation',
      name: 'TopK',
      inputs,
      attributes: { largest: 0 },
      unused: 1,
    });
    return places.cast('int32');
  }
}
