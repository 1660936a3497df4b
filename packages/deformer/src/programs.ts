import { wholeBatch } from '@oade/heads/internal';
import { type Backend, compile, type Program, type Tensor } from '@oade/tensor';
import type { Layout } from './layout.js';
import type { DeformerOptions } from './options.js';

const MAX_BATCH_ROWS = 256;
const MAX_FLOATS = 1 << 26;

/** The most rows to take at once, so that their cache, their attention scores and their widest layer stay small. */
export function batchRowsFor({ schema, valueSize, outputs }: Layout, options: DeformerOptions): number {
  const { depth, hidden, feedForward, attentionHeads } = options;
  const cells = schema.variables.length;
  const perCell = 4 * depth * hidden + 2 * feedForward + 3 * attentionHeads * cells + valueSize;
  const fitting = MAX_FLOATS / (cells * perCell + outputs.size);
  return wholeBatch(fitting, MAX_BATCH_ROWS);
}

/** Compiles a graph once for each number of rows that is asked for. */
export function programsOf(
  backend: Backend,
  build: (rows: number) => Record<string, Tensor>,
): (rows: number) => Program<string> {
  const programs = new Map<number, Program<string>>();
  return (rows) => {
    const program = programs.get(rows) ?? compile(backend, build(rows));
    programs.set(rows, program);
    return program;
  };
}
