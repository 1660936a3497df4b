import { readFile } from 'node:fs/promises';
import { binarySchema } from '@oade/core';
import { made } from '@oade/made';
import { nade } from '@oade/nade';
import { PLAIN_TRAINING } from '@oade/neural';
import { serve, timeRounds } from './job.js';

interface Job {
  readonly family: 'made' | 'nade';
  readonly file: string;
  readonly width: number;
  readonly hidden: number;
  readonly batch: number;
  readonly learningRate: number;
  readonly rounds: number;
  readonly threads: number;
}

// The start of a run of a real length, with no validation.
const LONG_RUN = { steps: 100_000, checkEvery: 100_000, holdout: 0, schedule: 'constant' } as const;

await serve(async ({ family, file, width, hidden, batch, learningRate, rounds, threads }: Job) => {
  const values = new Float64Array(await readFile(file));
  const [schema, rows] = [binarySchema(width), { count: values.length / width, width, values }];
  const same = { hidden, batch, learningRate, activation: 'relu', optimizer: 'adamw', order: 'natural' } as const;
  const options = { ...PLAIN_TRAINING, ...LONG_RUN, ...same, epsilon: 1e-8 };
  const plainMade = { ...options, depth: 1, masks: 1, direct: true, conditioning: false, dropout: 0 };
  return timeRounds({ steps: rows.count / batch, rounds }, (control) =>
    family === 'made'
      ? made.fit(schema, rows, plainMade, { ...control, threads })
      : nade.fit(schema, rows, options, { ...control, threads }),
  );
});
