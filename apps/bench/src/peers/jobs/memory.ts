import { logProb } from '@oade/core';
import { made } from '@oade/made';
import { nade, orderlessNade } from '@oade/nade';
import { drawRows, SYNTHETIC } from '../../likelihood/synthetic.js';
import { serve } from './job.js';

interface Job {
  readonly fits: number;
  readonly steps: number;
  readonly threads: number;
}

/** Answers with the resident size: after each call into the runtime if there is one fit, and else after each fit. */
await serve(async ({ fits, steps, threads }: Job) => {
  const source = SYNTHETIC['sine-chain'];
  const bytes: number[] = [];
  const note = (): number => bytes.push(process.memoryUsage.rss());
  for (let seed = 0; seed < fits; seed++) {
    const rows = drawRows(source, 400, seed);
    // Widths differ, so that a cache of compiled graphs would keep growing.
    const options = { steps, hidden: 32 + ((seed * 7) % 64), patience: 0 };
    const context = { seed, threads, onProgress: fits === 1 ? note : undefined };
    const { model } = await (seed % 3 === 0
      ? orderlessNade.fit(source.schema, rows, { ...options, members: 1 }, context)
      : (seed % 3 === 1 ? nade : made).fit(source.schema, rows, options, context));
    if (fits === 1) break;
    await logProb(model, rows);
    note();
  }
  return { bytes };
});
