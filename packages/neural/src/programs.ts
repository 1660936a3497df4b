import { type Backend, compile, type Program, type Tensor } from '@oade/tensor';

const MAX_BATCH_ROWS = 1024;

/** The largest batch, a power of two, of no more rows than fit in memory. */
export const wholeBatch = (fitting: number, most = MAX_BATCH_ROWS): number =>
  Math.min(most, 2 ** Math.max(0, Math.floor(Math.log2(fitting))));

/** Graphs have fixed shapes, so a batch is filled up to one of a few lengths. */
export function paddedLength(count: number, batchRows: number, smallest = 1): number {
  let length = smallest;
  while (length < count) length *= 4;
  return Math.max(count, Math.min(length, batchRows));
}

/** Compiles a graph once for each shape that is asked for. */
export function programsOf<Shape extends (number | boolean)[]>(
  backend: Backend,
  build: (...shape: Shape) => Record<string, Tensor>,
): (...shape: Shape) => Program<string> {
  const programs = new Map<string, Program<string>>();
  return (...shape) => {
    const program = programs.get(String(shape)) ?? compile(backend, build(...shape));
    programs.set(String(shape), program);
    return program;
  };
}
