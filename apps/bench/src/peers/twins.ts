// Families whose network is also written in PyTorch, as tools/peers/NAME_step.py.
import { writeFile } from 'node:fs/promises';
import {
  type Autoregressive,
  binarySchema,
  type FitControl,
  type ImageShape,
  Random,
  type Rows,
  sliceRows,
} from '@oade/core';
import { range } from '@oade/core/internal';
import { deformer } from '@oade/deformer';
import { meanLogLikelihood } from '@oade/eval';
import { PLAIN_TRAINING } from '@oade/neural';
import { sfarm } from '@oade/sfarm';
import type { BackendOptions } from '@oade/tensor';
import { drawRows, markovBits } from '../likelihood/synthetic.js';

export interface TwinCase {
  readonly family: 'deformer' | 'sfarm';
  readonly columns: number;
  readonly image?: ImageShape;
  readonly options: { readonly batch: number; readonly [name: string]: number };
}

const ROWS = 1024;
// The start of a long run, with nothing that the peer leaves out.
const LONG_RUN = { dropout: 0, holdout: 0, averageOver: 0, warmup: 0, steps: 1e6, checkEvery: 1e6 };
// Enough to move the last layer, which starts at 0 and would hide all before it.
const PROBE_STEPS = 12;

const rowsOf = ({ columns }: TwinCase): Rows => drawRows(markovBits(columns), ROWS, 0);

export async function fitTwin(
  twin: TwinCase,
  control: FitControl & BackendOptions,
  changes = {},
): Promise<Autoregressive> {
  const schema = { ...binarySchema(twin.columns), image: twin.image };
  const options = { ...twin.options, ...LONG_RUN, ...changes };
  const { model } = await (twin.family === 'deformer'
    ? deformer.fit(schema, rowsOf(twin), { ...options, orders: 1 }, control)
    : sfarm.fit(schema, rowsOf(twin), { ...options, ...PLAIN_TRAINING }, control));
  return model as Autoregressive;
}

/** The mean of −log p over the cells that are not shown. */
async function hiddenLoss(model: Autoregressive, rows: Rows, shown: readonly number[]): Promise<number> {
  const { width, values } = rows;
  const conditioner = model.condition({ ...rows, values: values.map((value, at) => (shown[at] ? value : Number.NaN)) });
  const read = await conditioner.predict(range(width));
  const hidden = range(values.length).filter((at) => !shown[at]);
  const total = hidden.reduce((sum, at) => sum - read(Math.floor(at / width), at % width).logProb(values[at]), 0);
  return total / hidden.length;
}

/** Writes a briefly trained model and a batch for the peer, and returns the loss that the peer must find on them. */
export async function writeTwin(twin: TwinCase, file: string, threads: number): Promise<number> {
  const model = await fitTwin(twin, { threads }, { steps: PROBE_STEPS });
  const batch = sliceRows(rowsOf(twin), 0, twin.options.batch);
  const random = new Random(0);
  const shown = Array.from(batch.values, () => random.integer(2));
  const saved = { ...model.state(), image: twin.image, rows: batch.values, order: model.orders[0], shown };
  await writeFile(
    file,
    JSON.stringify(saved, (_, x) => (ArrayBuffer.isView(x) ? Object.values(x) : x)),
  );
  return twin.family === 'sfarm' ? hiddenLoss(model, batch, shown) : -(await meanLogLikelihood(model, batch)).mean;
}
