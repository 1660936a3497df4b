import type { Body, Value } from './export-value.js';
import type { Data, Ending, FileConstant, FileGraph, FileNode } from './protobuf.js';

export interface Port extends Omit<Ending, 'type'> {
  readonly value: Value;
}

/** Where a value was put, and the depths of the loops whose parameters it depends on. */
interface Placed {
  readonly name: string;
  readonly depths: readonly number[];
}

const LONGEST_COMPARED = 1024;

/**
 * Names values and sorts them into graphs. Each goes outside of every loop that it does not depend on, and equal
 * constants and operations are written once.
 */
export function layOut(inputs: readonly Port[], outputs: readonly Port[]): FileGraph {
  const constants: FileConstant[] = [];
  // The nodes of the main graph, then those of each loop that is being written.
  const open: FileNode[][] = [[]];
  const placed = new Map<Value, Placed>(inputs.map(({ value, name }) => [value, { name, depths: [] }]));
  const names = new Map<string, string>();
  const arrays = new Map<Data, number>();
  let count = 0;
  const fresh = (): string => `v${(count++).toString(36)}`;

  function once(key: string, write: (name: string) => void): string {
    const name = names.get(key) ?? fresh();
    if (!names.has(key)) write(name);
    names.set(key, name);
    return name;
  }

  function contentsOf(data: Data): string {
    if (data.length <= LONGEST_COMPARED) return String(data);
    if (!arrays.has(data)) arrays.set(data, arrays.size);
    return `array ${arrays.get(data)}`;
  }

  /** A graph's output must come from one of its own nodes. */
  function copyOut(value: Value, name = fresh()): Ending {
    const node = { name: 'Identity', inputs: [place(value).name], outputs: [name], attributes: {} };
    open[open.length - 1].push(node);
    return { name, type: value.type };
  }

  function placeBody({ parameters, results }: Body): { graph: FileGraph; depths: number[] } {
    const depth = open.push([]) - 1;
    const inputs = parameters.map((value, p): Ending => {
      const name = fresh();
      placed.set(value, { name, depths: [depth] });
      return { name, type: value.type, shape: p < 2 ? [] : undefined };
    });
    const outputs = results.map((value) => copyOut(value));
    const depths = results.flatMap((value) => place(value).depths).filter((other) => other < depth);
    return { graph: { nodes: open.pop() as FileNode[], constants: [], inputs, outputs }, depths };
  }

  /** Writes a value whose inputs have their places. */
  function write({ type, source }: Value): Placed {
    if (source.kind === 'given') throw new TypeError("A value depends on an input that is not among the file's.");
    if (source.kind === 'constant') {
      const { data, shape } = source;
      const key = `${type} [${shape}] ${contentsOf(data)}`;
      return { name: once(key, (name) => constants.push({ name, type, shape, data })), depths: [] };
    }
    const { name: operator, attributes, unused = 0 } = source;
    const [sources, body] = [source.inputs.map(place), source.body && placeBody(source.body)];
    const depths = [...new Set([...sources.flatMap((own) => own.depths), ...(body?.depths ?? [])])];
    const inputs = sources.map(({ name }) => name);
    const name = once(body ? fresh() : `${operator}(${inputs})${JSON.stringify(attributes)}`, (output) => {
      const outputs = [...Array.from({ length: unused }, fresh), output];
      open[Math.max(0, ...depths)].push({ name: operator, inputs, outputs, attributes, body: body?.graph });
    });
    return { name, depths };
  }

  // Iterative, as deep networks make long chains.
  function place(root: Value): Placed {
    for (const stack = [root]; stack.length > 0; ) {
      const top = stack[stack.length - 1];
      const waiting = 'inputs' in top.source ? top.source.inputs.filter((input) => !placed.has(input)) : [];
      if (waiting.length === 0) placed.set(top, placed.get(stack.pop() as Value) ?? write(top));
      for (const input of waiting.reverse()) stack.push(input);
    }
    return placed.get(root) as Placed;
  }

  for (const { value, name } of outputs) copyOut(value, name);
  const ending = ({ value, ...port }: Port): Ending => ({ ...port, type: value.type });
  return { nodes: open[0], constants, inputs: inputs.map(ending), outputs: outputs.map(ending) };
}
