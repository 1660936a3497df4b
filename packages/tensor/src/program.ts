import { type Backend, isOnHost, type Value } from './backends/backend.js';
import { ShapeError } from './errors.js';
import { seededNoise } from './noise.js';
import { checkLength, sameShape, showShape, sizeOf } from './shape.js';
import { type Feed, isFeed, sortGraph, type Tensor } from './tensor.js';
import { takingTurns } from './turns.js';

export interface CompileOptions {
  /** After each run, each variable takes the value paired with it. */
  readonly updates?: readonly (readonly [variable: Tensor, next: Tensor])[];
  /** Seeds the graph's random nodes. */
  readonly seed?: number;
  /** In place of the seed: goes on from where another program's `noiseState` stood. */
  readonly noiseState?: readonly number[];
}

/** A compiled graph, with the current values of its variables. Calls take effect in the order that they were made. */
export interface Program<Output extends string> {
  run(inputs?: Readonly<Record<string, Float32Array>>): Promise<Record<Output, Float32Array>>;
  /** A variable's current value. Later runs leave the array as it is. */
  read(variable: Tensor): Promise<Float32Array>;
  write(variable: Tensor, data: Float32Array): void;
  /** Where the stream of the graph's random nodes stands, as plain data. */
  noiseState(): Promise<readonly number[]>;
  /** Frees the runtime's memory now. Optional: a back end also drops the programs that it has used least lately. */
  release(): Promise<void>;
}

function initialValue({ op }: Tensor): Float32Array {
  if (op.name !== 'variable') throw new TypeError(`Expected a variable, not the result of "${op.name}".`);
  return op.initial;
}

/** Compiles named outputs, and any updates of variables, into one graph that the back end runs in one call. */
export function compile<Output extends string>(
  backend: Backend,
  outputs: Readonly<Record<Output, Tensor>>,
  { updates = [], seed = 0, noiseState }: CompileOptions = {},
): Program<Output> {
  const state = new Map<Tensor, Value>();
  for (const [variable, next] of updates) {
    if (!sameShape(variable.shape, next.shape)) {
      throw new ShapeError(
        `compile: cannot update a variable of ${showShape(variable.shape)} with ${showShape(next.shape)}.`,
      );
    }
    state.set(variable, initialValue(variable));
  }
  const names = Object.keys(outputs) as Output[];
  const named = names.map((name) => outputs[name]);
  const feeds = sortGraph([...updates.map(([, next]) => next), ...named]).filter((tensor) => isFeed(tensor.op));
  // Passing an unchanged variable through the graph leaves it on the device, which saves an upload on each run.
  const unchanged = backend.keepsState ? feeds.filter((feed) => feed.op.name === 'variable' && !state.has(feed)) : [];
  const carried = [...updates, ...unchanged.map((variable) => [variable, variable])];
  const roots = [...carried.map(([, next]) => next), ...named];
  const executable = backend.prepare({ feeds, outputs: roots, kept: carried.length });
  const noise = seededNoise(seed, noiseState);
  const current = (variable: Tensor): Value => state.get(variable) ?? initialValue(variable);

  function supply(feed: Tensor, inputs: Readonly<Record<string, Float32Array>>): Value {
    const op = feed.op as Feed;
    if (op.name === 'variable') return current(feed);
    if (op.name === 'random') return noise.draw(op.distribution, sizeOf(feed.shape));
    const data = inputs[op.label];
    if (!(data instanceof Float32Array)) throw new TypeError(`run: the input "${op.label}" needs a Float32Array.`);
    checkLength(`input "${op.label}"`, data, feed.shape);
    return data;
  }

  async function runNow(inputs: Readonly<Record<string, Float32Array>>): Promise<Record<Output, Float32Array>> {
    const results = await executable.run(feeds.map((feed) => supply(feed, inputs)));
    for (const [i, [variable]] of carried.entries()) state.set(variable, results[i]);
    const answers = names.map((name, i) => [name, results[carried.length + i]]);
    return Object.fromEntries(answers);
  }

  // Each run must start from the variables that the one before it left.
  const inTurn = takingTurns();
  return {
    run: (inputs = {}) => inTurn(() => runNow(inputs)),
    read: (variable) =>
      inTurn(() => {
        const value = current(variable);
        return isOnHost(value) ? value : value.read();
      }),
    write(variable: Tensor, data: Float32Array): void {
      initialValue(variable);
      checkLength('write', data, variable.shape);
      inTurn(() => state.set(variable, data));
    },
    noiseState: () => inTurn(() => noise.state()),
    release: () => inTurn(() => executable.release()),
  };
}
