import { signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import { plainWords } from '../ui/plain-words.js';
import { type Started, startWorker } from '../worker/start.js';
import type { Completer, Frame } from './completer.js';
import { type Drawing, digitOf, hideHalf } from './drawing.js';
import type { OrderName } from './orders.js';

export const COMPLETIONS = 12;

export const drawing = signal(hideHalf(digitOf('3'), 'bottom'));
export const order = signal<OrderName>('random');
/** The latest frame, and the drawing that it completes. */
export const shown = signal<Frame & { readonly given: Drawing }>();
/** The page starts a completion as soon as it is shown. */
export const isBusy = signal(true);
export const problem = signal<string>();

let worker: Started<Remote<Completer>> | undefined;
let requests = 0;

/** Completes the drawing as it is now, with a new seed. */
export async function completeDrawing(): Promise<void> {
  const [given, seed] = [drawing.value, ++requests];
  function show(frame: Frame): void {
    if (seed !== requests) return;
    shown.value = { ...frame, given };
    isBusy.value = !frame.logLikelihoods;
  }
  isBusy.value = true;
  problem.value = undefined;
  try {
    worker ??= startWorker<Remote<Completer>>((services) => services.digits());
    await (await worker.service).complete(
      { drawing: given, order: order.value, count: COMPLETIONS, seed },
      proxy(show),
    );
  } catch (error) {
    worker?.stop();
    worker = undefined;
    isBusy.value = false;
    problem.value = plainWords(error);
  }
}
