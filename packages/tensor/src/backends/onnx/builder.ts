import type { Shape } from '../../shape.js';
import type { Attributes, OnnxInitializer, OnnxNode } from './protobuf.js';

/** Collects ONNX nodes. Each method returns the name of the value that it made. */
export class Builder {
  readonly nodes: OnnxNode[] = [];
  readonly initializers: OnnxInitializer[] = [];
  readonly #known = new Map<unknown, string>();

  /** Repeated work is emitted once. */
  emit(type: string, inputs: readonly string[], attributes: Attributes = {}): string {
    return this.#once(`${type}(${inputs})${JSON.stringify(attributes)}`, (output) =>
      this.nodes.push({ type, inputs, output, attributes }),
    );
  }

  floats(data: Float32Array, shape: Shape): string {
    const key = data.length <= 64 ? `floats ${shape} ${new Int32Array(data.slice().buffer)}` : data;
    return this.#once(key, (name) => this.initializers.push({ name, shape, data }));
  }

  scalar(value: number): string {
    return this.floats(Float32Array.of(value), []);
  }

  reshape(value: string, shape: Shape): string {
    return this.emit('Reshape', [value, this.integers(shape)]);
  }

  integers(values: readonly number[], shape: Shape = [values.length]): string {
    return this.#once(`integers ${shape} ${values}`, (name) =>
      this.initializers.push({ name, shape, data: BigInt64Array.from(values, BigInt) }),
    );
  }

  #once(key: unknown, create: (name: string) => void): string {
    let name = this.#known.get(key);
    if (name === undefined) {
      name = `v${this.#known.size}`;
      this.#known.set(key, name);
      create(name);
    }
    return name;
  }
}
