/** For each column, those that must be drawn before it. */
export type Waits = readonly (readonly number[])[];

/** The order with each column after those that it waits for. One that is `prompt` comes straight after them. */
export function reordered(order: Int32Array, waits: Waits, isPrompt: (column: number) => boolean): Int32Array {
  const placed = new Set<number>();
  let waiting = [...order].filter(isPrompt);
  const isReady = (column: number): boolean => (waits[column] ?? []).every((other) => placed.has(other));
  for (const column of order) {
    if (!isPrompt(column)) waiting.push(column);
    for (let ready = waiting.filter(isReady); ready.length > 0; ready = waiting.filter(isReady)) {
      for (const next of ready) placed.add(next);
      waiting = waiting.filter((other) => !placed.has(other));
    }
  }
  return Int32Array.from([...placed, ...waiting]);
}
