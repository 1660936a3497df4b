import type { InTurn } from '../turns.js';
import { type Graph, isOnHost, type Resident, type Value } from './backend.js';

/** How a runtime moves and frees its own buffers. */
export interface Device<Stored> {
  download(buffers: readonly Stored[]): Promise<Float32Array[]>;
  free(buffer: Stored): void;
}

/** It has at least one of its two copies. */
interface Held<Stored> extends Resident {
  onDevice?: Stored;
  onHost?: Float32Array;
}

/**
 * The state that the latest run left on a device. It holds one graph's at a time, and sends that to the host when
 * another graph runs. Device memory is thus bounded, and a program that is never released leaks none.
 *
 * Call its methods in turn. Residents take their own turns.
 */
export class DeviceState<Stored> {
  readonly #device: Device<Stored>;
  readonly #inTurn: InTurn;
  #owner?: Graph;
  #held: Held<Stored>[] = [];

  constructor(device: Device<Stored>, inTurn: InTurn) {
    this.#device = device;
    this.#inTurn = inTurn;
  }

  /** `compute` returns the graph's kept outputs as buffers of the device, and the others on the host. */
  async run(
    graph: Graph,
    values: readonly Value[],
    compute: (feeds: (Stored | Float32Array)[]) => Promise<(Stored | Float32Array)[]>,
  ): Promise<Value[]> {
    if (graph !== this.#owner) await this.vacate();
    const feeds = values.map((value) => (isOnHost(value) ? { onHost: value } : value) as Held<Stored>);
    const results = await compute(feeds.map(({ onDevice, onHost }) => onDevice ?? (onHost as Float32Array)));
    this.#free();
    this.#owner = graph;
    // A variable that passes through unchanged keeps its copy on the host, and so is never downloaded.
    this.#held = results
      .slice(0, graph.kept ?? 0)
      .map((buffer, i) => this.#hold(buffer as Stored, feeds[graph.feeds.indexOf(graph.outputs[i])]?.onHost));
    return [...this.#held, ...(results.slice(this.#held.length) as Float32Array[])];
  }

  /** Moves the state to the host; given a graph, only if the state is that graph's. */
  async vacate(graph = this.#owner): Promise<void> {
    if (graph !== this.#owner) return;
    await this.#download();
    this.#free();
  }

  #hold(onDevice: Stored, onHost?: Float32Array): Held<Stored> {
    const read = async (): Promise<Float32Array> => {
      if (!held.onHost) await this.#download();
      return held.onHost as Float32Array;
    };
    const held: Held<Stored> = { onDevice, onHost, read: () => this.#inTurn(read) };
    return held;
  }

  // All at once, since each download waits for the device, and whoever reads one variable reads the others.
  async #download(): Promise<void> {
    if (this.#held.every(({ onHost }) => onHost)) return;
    const copies = await this.#device.download(this.#held.map(({ onDevice }) => onDevice as Stored));
    for (const [i, held] of this.#held.entries()) held.onHost ??= copies[i];
  }

  #free(): void {
    for (const held of this.#held.splice(0)) {
      this.#device.free(held.onDevice as Stored);
      held.onDevice = undefined;
    }
    this.#owner = undefined;
  }
}
