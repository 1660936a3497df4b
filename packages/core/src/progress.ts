import type { JobControl } from './jobs/task.js';
import { chunksOf } from './rows.js';

const TURN_MILLISECONDS = 80;

// A timer waits a millisecond or more, which Node need not.
const nextTurn: (then: () => void) => unknown = globalThis.setImmediate ?? setTimeout;

// There is one event loop, so all work shares one clock.
let lastTurn = 0;

/** To be awaited in a long loop. Now and then it gives the event loop a turn, in which an abort can arrive. */
export function breathe(): Promise<void> | undefined {
  if (performance.now() - lastTurn < TURN_MILLISECONDS) return undefined;
  return new Promise((resolve) =>
    nextTurn(() => {
      lastTurn = performance.now();
      resolve();
    }),
  );
}

/** `breathe` for a query: it also reports the share that is done, and throws after an abort. */
export function checkIn({ signal, onProgress }: JobControl, fraction: number): Promise<void> | undefined {
  if (!signal && !onProgress) return undefined;
  signal?.throwIfAborted();
  return breathe()?.then(() => {
    onProgress?.(fraction);
    signal?.throwIfAborted();
  });
}

/** The control of a part of some work, whose own progress fills the stretch from `start` to `end` of the whole. */
export function within<Control extends JobControl>(control: Control, start: number, end: number): Control {
  const { onProgress } = control;
  if (!onProgress) return control;
  return { ...control, onProgress: (share: number) => onProgress(Math.min(end, start + share * (end - start))) };
}

/** `chunksOf`, with each chunk's own control. Progress is reported as each ends. */
export function* watchedChunks<Control extends JobControl>(
  count: number,
  size: number,
  control: Control,
): Iterable<[start: number, end: number, control: Control]> {
  for (const [start, end] of chunksOf(count, size)) {
    control.signal?.throwIfAborted();
    yield [start, end, within(control, start / count, end / count)];
    control.onProgress?.(end / count);
  }
}

/** Each item with its own control, and a stretch of the progress in proportion to its cost. */
export function* watchedItems<Item, Control extends JobControl>(
  items: readonly Item[],
  control: Control,
  costOf: (item: Item) => number = () => 1,
): Iterable<[item: Item, control: Control, index: number]> {
  const total = items.reduce((sum, item) => sum + costOf(item), 0) || 1;
  let done = 0;
  for (const [index, item] of items.entries()) {
    const start = done / total;
    done += costOf(item);
    yield [item, within(control, start, done / total), index];
  }
}

/** Reports that a query is done, unless it was aborted meanwhile, and passes its answer on. */
export function finished<Answer>({ signal, onProgress }: JobControl, answer: Answer): Answer {
  signal?.throwIfAborted();
  onProgress?.(1);
  return answer;
}
