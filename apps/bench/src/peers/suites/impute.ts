import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@oade/core';
import { duration, notRun, verdict } from '../../table.js';
import { imputationLoss, type Kinds } from '../imputation-loss.js';
import { openPeer, runOade } from '../processes.js';
import { median, type PeerSuite, type Trial, timesCompared, Unavailable, type Workbench } from '../trial.js';

const TABLES = ['penguins', 'auto-mpg', 'titanic', 'concrete', 'abalone', 'white-wine', 'adult', 'letter', 'housing'];
const HEAD = ['Table', 'oade', 'Best peer', 'Ratio', 'Target', 'Note'];
const TARGET = 1.03;

async function openTask(name: string, { tasksDir, scratch, threads }: Workbench) {
  if (!tasksDir) throw new Unavailable('it needs a folder of tables, given by --tasks-dir.');
  const folder = existsSync(join(tasksDir, 'impute')) ? join(tasksDir, 'impute') : tasksDir;
  const read = (file: string): Promise<string> =>
    readFile(join(folder, file), 'utf8').catch(() => {
      throw new InputError(`The tasks folder ${folder} has no readable ${file}.`);
    });
  async function entry<T>(file: string): Promise<T> {
    const found = JSON.parse(await read(file))[name];
    if (!found) throw new InputError(`${join(folder, file)} has no entry for ${name}.`);
    return found;
  }
  const kinds = await entry<Kinds>('kinds.json');
  const peers = await entry<Record<string, { loss: number }>>('peers.json');
  const [truth, holes] = [await read(`${name}.truth.csv`), await read(`${name}.holes.csv`)];
  const [input, output] = [join(folder, `${name}.holes.csv`), join(scratch(), 'filled.csv')];
  return {
    job: { input, output, kinds },
    bestPeer: Math.min(...Object.values(peers).map(({ loss }) => loss)),
    impute: () => runOade(['impute', input, '--no-round', '-o', output], threads),
    loss: async () => imputationLoss({ truth, holes, filled: await readFile(output, 'utf8') }, kinds),
  };
}

const lossTrial = (name: string): Trial => ({
  name: `Loss on ${name}`,
  spec: { table: name },
  async run(bench) {
    const task = await openTask(name, bench);
    const { wallSeconds } = await task.impute();
    return { figures: { ours: await task.loss(), peer: task.bestPeer, seconds: wallSeconds } };
  },
  columns: ({ figures: { ours, peer, seconds }, cost }) => [
    ...[ours, peer, ours / peer].map((value) => value.toFixed(3)),
    '',
    `Took ${duration(seconds, cost.shared)}`,
  ],
});

const ROUNDS = 3;

const TIME_TRIAL: Trial = {
  name: 'Time on penguins, against missForest',
  spec: { table: 'penguins', rounds: ROUNDS },
  async run(bench) {
    const task = await openTask('penguins', bench);
    const missForest = openPeer('miss_forest.py', ['sklearn', 'pandas'], bench.threads);
    const rounds = [];
    for (let i = 0; i < ROUNDS; i++) rounds.push({ ours: await task.impute(), peer: await missForest(task.job) });
    const figures = {
      ours: median(rounds.map(({ ours }) => ours.wallSeconds)),
      peer: median(rounds.map(({ peer }) => peer.wallSeconds)),
      peerFilling: median(rounds.flatMap(({ peer }) => peer.seconds)),
      peerLoss: await task.loss(),
    };
    return { peer: rounds[0].peer.version, figures };
  },
  columns: ({ figures: { ours, peer, peerFilling, peerLoss }, cost }) => [
    ...timesCompared(ours, peer, 1, cost),
    `missForest's filling alone took ${duration(peerFilling, cost.shared)}, for a loss of ${peerLoss.toFixed(3)}`,
  ],
};

export const IMPUTE: PeerSuite = {
  name: 'impute',
  head: HEAD,
  trials: [TIME_TRIAL, ...TABLES.map(lossTrial)],
  summary([, ...cells]) {
    const name = 'Geometric mean of the loss ratios';
    if (!cells.every((cell) => cell !== undefined)) return notRun(HEAD, [name]);
    const ratio = cells.reduce((all, { figures }) => (all * figures.ours) / figures.peer, 1) ** (1 / cells.length);
    return [name, '', '', ratio.toFixed(3), verdict(ratio, TARGET), ''];
  },
};
