import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { readTable } from '@oade/auto';
import { OADE, runOade } from '../../peers/processes.js';
import { type PeerSuite, type Trial, Unavailable } from '../../peers/trial.js';
import { counted, duration, megabytes } from '../../table.js';
import { taskFile } from '../tasks/sheets.js';

const CLIENTS = 50;
const STRETCH_SECONDS = 5;
const STRETCHES = 4;

/** The peer: Node's own server, which sends each body back. */
const ECHO = `require('http').createServer((asked, answer) => asked.pipe(answer))
  .listen(0, '127.0.0.1', function () { console.log('http://127.0.0.1:' + this.address().port); });`;

const residentBytes = (pid?: number): number =>
  1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);

function post(url: string, body: string, agent: Agent): Promise<void> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/json' };
    const asked = request(url, { method: 'POST', agent, headers }, (answer) => {
      if (answer.statusCode !== 200) reject(new Error(`${url} answered ${answer.statusCode}.`));
      answer.resume().once('end', resolve);
    });
    asked.once('error', reject).end(body);
  });
}

/** Each client sends one row, waits for its answer, and sends the next. Gives the time of each. */
async function load(url: string, bodies: readonly string[], agent: Agent): Promise<number[]> {
  const end = performance.now() + 1000 * STRETCH_SECONDS;
  const times: number[] = [];
  let sent = 0;
  async function client(): Promise<void> {
    for (let start = performance.now(); start < end; start = performance.now()) {
      await post(url, bodies[sent++ % bodies.length], agent);
      times.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return times;
}

/** The first stretch warms the server up, and is not counted. */
async function measure(args: readonly string[], path: string, bodies: readonly string[], stretches: number) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const agent = new Agent({ keepAlive: true });
  try {
    const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    const url = /http\S+/.exec(String(line))?.[0] + path;
    await load(url, bodies, agent);
    const firstBytes = residentBytes(child.pid);
    let times: number[] = [];
    for (let k = 0; k < stretches; k++) times = times.concat(await load(url, bodies, agent));
    const slow = times.sort((a, b) => a - b)[Math.floor(0.99 * times.length)] / 1000;
    return { rate: times.length / stretches / STRETCH_SECONDS, slow, firstBytes, lastBytes: residentBytes(child.pid) };
  } finally {
    agent.destroy();
    child.kill();
  }
}

const trial = (table: string, path: string): Trial => ({
  name: `${table}, ${path.split('?')[0]}`,
  spec: { table, path, clients: CLIENTS, seconds: STRETCHES * STRETCH_SECONDS },
  async run(bench) {
    if (!existsSync('/proc/self/status')) throw new Unavailable('it needs Linux, to read the memory of a process.');
    const [data, model] = [taskFile(bench, 'impute', `${table}.holes.csv`), join(bench.scratch(), `${table}.oade`)];
    if (!existsSync(model)) await runOade(['fit', data, '-o', model], bench.threads);
    const bodies = (await readTable(data)).toObjects().map((row) => JSON.stringify([row]));
    const ours = await measure(
      [OADE, 'serve', '--model', model, '--port', '0', '--threads', '1', '-q'],
      path,
      bodies,
      STRETCHES,
    );
    const { rate: echoRate } = await measure(['--eval', ECHO], '/', bodies, 1);
    return { figures: { ...ours, echoRate } };
  },
  columns: ({ figures: { rate, echoRate, slow, firstBytes, lastBytes }, cost: { shared } }) => [
    counted(Math.round(rate)),
    (rate / echoRate).toFixed(2),
    duration(slow, shared),
    `${megabytes(firstBytes)}, then ${megabytes(lastBytes)}`,
  ],
});

const SERVER: PeerSuite = {
  name: 'server',
  head: [
    'Model and route',
    'Requests a second',
    '÷ those of an echo',
    '99% take under',
    'Memory after 5 s, and after 25',
  ],
  trials: [
    trial('penguins', '/impute'),
    trial('penguins', '/score'),
    trial('adult', '/impute'),
    trial('adult', '/predict?target=income'),
  ],
};

export const SERVER_STUDIES: readonly PeerSuite[] = [SERVER];
