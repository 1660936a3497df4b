import { InputError } from '@oade/core';
import { BASE64 } from '#kernel-binary';
import type { RandomRoutines } from './random/routines.js';

/** A byte offset in the kernel's memory. */
export type Address = number;

type Search = (
  sums: Address,
  count: number,
  place: number,
  total: Address,
  l2: number,
  lightest: number,
  best: Address,
) => void;

/** The WebAssembly routines. ../kernel says what each does. */
interface Routines extends RandomRoutines {
  readonly BYTE_TABLE: { readonly value: number };
  partition(rows: Address, count: number, column: Address, low: number, high: number, scratch: Address): number;
  advance(
    rows: Address,
    count: number,
    column: Address,
    factors: Address,
    answers: Address,
    odds: Address,
    pairs: Address,
    quantum: number,
    total: Address,
  ): number;
  sumBits(
    rows: Address,
    count: number,
    packed: Address,
    stride: number,
    bytes: number,
    pairs: Address,
    tables: Address,
    sums: Address,
  ): void;
  sumCodes(rows: Address, count: number, column: Address, codes: number, pairs: Address, sums: Address): void;
  subtract(parent: Address, child: Address, count: number): void;
  readonly searchBits: Search;
  readonly searchLevels: Search;
  readonly searchThresholds: Search;
  addTrees(nodes: Address, count: number, codes: Address, scratch: Address, logits: Address): void;
}

/** The routines, with a memory of their own that is cut into named regions. */
export interface Kernel<Region extends string> {
  readonly run: Routines;
  readonly at: Readonly<Record<Region, Address>>;
  readonly u8: Uint8Array;
  readonly i32: Int32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
}

// The first page holds the module's own constants.
const PAGE = 65_536;
const MAX_BYTES = 2 ** 31;
const CACHE_LINE = 64;

let compiled: Promise<WebAssembly.Module> | undefined;

export async function openKernel<Region extends string>(
  sizesOf: (byteTable: number) => Readonly<Record<Region, number>>,
): Promise<Kernel<Region>> {
  compiled ??= WebAssembly.compile(Uint8Array.from(atob(BASE64), (byte) => byte.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: 1 });
  const run = (await WebAssembly.instantiate(await compiled, { env: { memory } })).exports as unknown as Routines;
  let end = PAGE;
  const places = Object.entries<number>(sizesOf(run.BYTE_TABLE.value)).map(([name, bytes]) => {
    const start = end;
    end += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return [name, start];
  });
  if (end > MAX_BYTES) {
    throw new InputError(
      'The trees need more than their limit of 2 GB here. Lower `leaves` or `rounds`, or fit a smaller table.',
    );
  }
  memory.grow(Math.ceil(end / PAGE) - 1);
  const { buffer } = memory;
  return {
    run,
    at: Object.fromEntries(places),
    u8: new Uint8Array(buffer),
    i32: new Int32Array(buffer),
    f32: new Float32Array(buffer),
    f64: new Float64Array(buffer),
  };
}
