import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const hasRedis = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Resolves once a process has printed something. Whatever else it prints is dropped. */
export function untilPrinted(child: ChildProcess, pattern: RegExp): Promise<void> {
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (data) => {
        output = output.slice(-2000) + data;
        if (pattern.test(output)) resolve();
      });
    }
    child.on('close', () => reject(new Error(`${child.spawnfile} ended before it printed ${pattern}:\n${output}`)));
  });
}

/** Makes sure that a child does not outlive this process. */
export function endWithUs(child: ChildProcess): ChildProcess {
  const end = (): boolean => child.kill('SIGKILL');
  process.on('exit', end);
  return child.on('exit', () => process.off('exit', end));
}

export async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

export interface OwnRedis {
  readonly port: number;
  readonly url: string;
  start(): Promise<void>;
  /** With no warning, as in a power cut. */
  kill(): Promise<void>;
}

/** A Redis server on a free loopback port, which keeps its files in `folder`. */
export async function startRedis(folder: string, flags: readonly string[] = []): Promise<OwnRedis> {
  const port = await freePort();
  let server: ChildProcess;
  function start(): Promise<void> {
    const own = ['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''];
    server = endWithUs(spawn('redis-server', [...own, ...flags]));
    return untilPrinted(server, /Ready to accept connections/i);
  }
  await start();
  return { port, url: `redis://127.0.0.1:${port}`, start, kill: () => kill(server) };
}
