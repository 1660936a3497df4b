import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Autoregressive, binarySchema, type Family, type ImageShape, type Rows, sliceRows } from '@oade/core';
import type { BackendOptions } from '@oade/tensor';
import { drawRows, markovBits } from '../likelihood/synthetic.js';
import { timeRounds } from './jobs/job.js';
import { openPeer } from './processes.js';
import { median, type PeerSuite, type Trial, timesCompared } from './trial.js';

/** A family whose network is also written in PyTorch, as `tools/peers/NAME_step.py`. */
export interface Twin<Options> {
  readonly family: Family<Options, BackendOptions>;
  readonly rows: number;
  /** Options that make the start of a long run, with nothing that the peer leaves out. */
  readonly plain: Partial<Options>;
  /** The loss of a batch, and what else the peer needs to work out the same. */
  probe(model: Autoregressive, batch: Rows): Promise<{ loss: number; given: object }>;
}

interface Case<Options> {
  readonly columns: number;
  readonly image?: ImageShape;
  readonly options: Partial<Options> & { readonly batch: number };
  /** In each round. */
  readonly steps: number;
}

const ROUNDS = 3;
// The share of the loss by which float32 rounding may part two copies of one network.
const SAME_LOSS = 1e-4;

function trialOf<Options>({ family, plain, probe, ...twin }: Twin<Options>, name: string, spec: Case<Options>): Trial {
  const { columns, image } = spec;
  const timing = { steps: spec.steps, rounds: ROUNDS };
  return {
    name: `${name}, batch ${spec.options.batch}`,
    spec: { ...spec, ...timing },
    async run({ threads, scratch }) {
      const torch = openPeer(`${family.name}_step.py`, ['torch'], threads);
      const [schema, rows] = [{ ...binarySchema(columns), image }, drawRows(markovBits(columns), twin.rows, 0)];
      const fitted: Autoregressive[] = [];
      const ours = await timeRounds(timing, async (control) => {
        const { model } = await family.fit(schema, rows, { ...spec.options, ...plain }, { ...control, threads });
        fitted.push(model as Autoregressive);
      });

      const [[model], batch] = [fitted, sliceRows(rows, 0, spec.options.batch)];
      const { loss, given } = await probe(model, batch);
      const file = join(scratch(), 'twin.json');
      const saved = { ...model.state(), image, rows: batch.values, ...given };
      await writeFile(
        file,
        JSON.stringify(saved, (_, x) => (ArrayBuffer.isView(x) ? Object.values(x) : x)),
      );
      const peer = await torch({ ...timing, file });
      if (!(Math.abs(peer.loss - loss) <= SAME_LOSS * loss)) {
        throw new Error(
          `The two networks differ: the same weights give a loss of ${loss} here and ${peer.loss} there.`,
        );
      }
      const figures = { ours: median(ours.seconds), peer: median(peer.seconds), oursLoss: loss, peerLoss: peer.loss };
      return { peer: peer.version, figures };
    },
    columns: ({ figures: { ours, peer, oursLoss, peerLoss }, cost }) => [
      ...timesCompared(ours, peer, 1, cost),
      `${oursLoss.toPrecision(5)}, ${peerLoss.toPrecision(5)}`,
    ],
  };
}

/** Times a training step of each named network against its twin's. */
export const twinSteps = <Options>(twin: Twin<Options>, cases: Record<string, Case<Options>>): PeerSuite => ({
  name: `${twin.family.name}-step`,
  head: ['Network', 'oade', 'PyTorch', 'Ratio', 'Target', 'Loss on the same weights: oade, PyTorch'],
  trials: Object.entries(cases).map(([name, spec]) => trialOf(twin, name, spec)),
});
