import { join } from 'node:path';
import { Random } from '@oade/core';
import { copying, detection } from '@oade/eval';
import { openPeer, runOade } from '../../peers/processes.js';
import type { PeerSuite, Trial, TrialCell } from '../../peers/trial.js';
import { counted, duration, notRun } from '../../table.js';
import { everyCell, meansRow, threePlaces } from './figures.js';
import { codeOf, readSheet, readTruth, type Sheet, TABLES, writeSheet } from './sheets.js';

const PEERS = { 'gaussian-copula': 'Gaussian copula', 'sequential-cart': 'Sequential CART' };
const METHODS = Object.keys(PEERS);
const CONTESTANTS = [...METHODS, 'oade'];
const HEAD = ['Table: detection / copying', ...Object.values(PEERS), 'oade'];

/** The table of ten columns. Enough rows are drawn from it to time, and the first are scored. */
const SPEED = { table: 'housing', rows: 200_000 };

/** Two random halves of the rows that are complete and distinct. */
export function halvesOf(sheet: Sheet): [seen: Sheet, unseen: Sheet] {
  const complete = sheet.filter((row) => Object.values(row).every(Boolean));
  const distinct = [...new Map(complete.map((row) => [JSON.stringify(row), row])).values()];
  const shuffled = Array.from(new Random(0).permutation(distinct.length), (row) => distinct[row]);
  const half = Math.floor(shuffled.length / 2);
  return [shuffled.slice(0, half), shuffled.slice(half, 2 * half)];
}

const trialOf = (table: string): Trial => ({
  name: table,
  spec: { table, peers: METHODS, ...(table === SPEED.table && { rows: SPEED.rows }) },
  async run(bench) {
    const { truth, kinds } = await readTruth(bench, table);
    const synthesise = openPeer('synthesisers.py', ['sklearn', 'pandas'], bench.threads);
    const [seen, unseen] = halvesOf(truth);
    const rows = table === SPEED.table ? SPEED.rows : seen.length;
    const input = await writeSheet(bench, 'seen.csv', seen);
    const [model, output] = ['seen.oade', 'synthetic.csv'].map((name) => join(bench.scratch(), name));
    const { schema, encode } = codeOf(truth, kinds);
    const figures: Record<string, number> = {};
    async function record(name: string, seconds: number, drawing: number): Promise<void> {
      const all = {
        seen: encode(seen),
        unseen: encode(unseen),
        synthetic: encode(await readSheet(output, seen.length)),
      };
      figures[`${name} detection`] = detection(schema, all).mean;
      figures[`${name} copying`] = copying(schema, all).mean;
      figures[`${name} seconds`] = seconds;
      figures[`${name} speed`] = rows / drawing;
    }

    let peer: string | undefined;
    for (const method of METHODS) {
      const { version, wallSeconds, seconds } = await synthesise({ method, input, output, rows, kinds });
      await record(method, wallSeconds, seconds[0]);
      peer = version;
    }
    const fitting = await runOade(['fit', input, '-o', model], bench.threads);
    const drawing = await runOade(['sample', '--model', model, '-n', String(rows), '-o', output], bench.threads);
    await record('oade', fitting.wallSeconds + drawing.wallSeconds, drawing.wallSeconds);
    return { figures, peer };
  },
  columns: ({ figures, cost }) =>
    CONTESTANTS.map(
      (name) => `${pairOf((figure) => figures[figure], name)} in ${duration(figures[`${name} seconds`], cost.shared)}`,
    ),
});

const pairOf = (read: (figure: string) => number, name: string): string =>
  `${threePlaces(read(`${name} detection`))} / ${threePlaces(read(`${name} copying`))}`;

function speedRow(cell?: TrialCell): string[] {
  const name = `Rows a second, ${SPEED.table}`;
  if (!cell) return notRun(HEAD, [name]);
  const speeds = CONTESTANTS.map((own) => counted(Number(cell.figures[`${own} speed`].toPrecision(3))));
  const mark = cell.cost.shared ? ' (shared)' : '';
  return [name, ...speeds.map((speed) => speed + mark)];
}

const TRIALS = TABLES.map(trialOf);

export const SYNTHESIS: PeerSuite = {
  name: 'synthesis',
  head: HEAD,
  trials: TRIALS,
  summary: (cellOf) => [
    ...['detection', 'copying'].map((figure) =>
      meansRow(`Mean ${figure}`, everyCell(TRIALS, cellOf), HEAD.length, (meanOf) =>
        CONTESTANTS.map((name) => threePlaces(meanOf(`${name} ${figure}`))),
      ),
    ),
    speedRow(cellOf(TRIALS[TABLES.indexOf(SPEED.table)])),
  ],
};
