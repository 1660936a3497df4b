import { constants } from 'node:os';
import { clearStatus } from './terminal/messages.js';

// npm and npx pass on the Ctrl-C that the terminal has already sent to the whole process group.
const ECHO_MS = 500;

/** Ctrl-C came before there was anything to keep. */
export class Interrupted extends Error {
  override readonly name: string = 'Interrupted';
}

function exitOn(signal: NodeJS.Signals): never {
  clearStatus();
  process.exit(128 + constants.signals[signal]);
}

async function listening<T>(
  signals: readonly NodeJS.Signals[],
  listener: (signal: NodeJS.Signals) => void,
  work: () => Promise<T>,
): Promise<T> {
  for (const signal of signals) process.on(signal, listener);
  try {
    return await work();
  } finally {
    for (const signal of signals) process.off(signal, listener);
  }
}

/** During `work`, a signal ends the process through its exit handlers, which remove an unfinished file. */
export function exitingCleanly<T>(work: () => Promise<T>): Promise<T> {
  const unclaimed = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).filter((name) => process.listenerCount(name) === 0);
  return listening(unclaimed, exitOn, work);
}

/** During `work`, the first Ctrl-C or SIGTERM aborts its signal, and a second ends the process. */
export function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt: number | undefined;
  function onInterrupt(signal: NodeJS.Signals): void {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO_MS) exitOn(signal);
    controller.abort();
  }
  return listening(['SIGINT', 'SIGTERM'], onInterrupt, () => work(controller.signal));
}
