import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Report } from '../worker/jobs.js';

/** A long piece of work in the worker, which now and then asks whether to go on. */
export class Job {
  /** Absent while nothing runs. */
  readonly fraction = signal<number>();
  #current?: object;

  async run<T>(work: (report: Report) => Promise<T>): Promise<T> {
    const run = {};
    this.#current = run;
    this.fraction.value = 0;
    const report: Report = async (fraction) => {
      if (this.#current === run) this.fraction.value = fraction;
      return this.#current === run;
    };
    try {
      return await work(proxy(report));
    } finally {
      if (this.#current === run) this.cancel();
    }
  }

  cancel(): void {
    this.#current = undefined;
    this.fraction.value = undefined;
  }
}
