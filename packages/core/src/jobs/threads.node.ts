import { Worker as NodeWorker, parentPort } from 'node:worker_threads';
import type { Thread } from './task.js';

export { coreCount } from '../cores.node.js';

/** Node's worker under the web's name and arguments, which are what bundlers look for. */
export class Worker implements Thread {
  onmessage: Thread['onmessage'] = null;
  onerror: Thread['onerror'] = null;
  readonly #worker: NodeWorker;

  constructor(script: URL, _: { readonly type: 'module' }) {
    const fail = (message: string): void => this.onerror?.({ message } as ErrorEvent);
    // The parent's flags, such as --input-type, may not suit a script.
    this.#worker = new NodeWorker(script, { execArgv: [] })
      .on('message', (data) => this.onmessage?.({ data } as MessageEvent))
      .on('error', ({ message }) => fail(message))
      .on('exit', (status) => fail(`it ended with status ${status}`));
  }

  postMessage(message: unknown): void {
    this.#worker.postMessage(message);
  }

  terminate(): void {
    this.onerror = null;
    void this.#worker.terminate();
  }
}

export function answerParent<Request>(answer: (request: Request) => Promise<unknown>): void {
  parentPort?.on('message', async (request) => parentPort?.postMessage(await answer(request)));
}
