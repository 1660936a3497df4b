import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { chargeChild } from '../cpu-time.js';
import { ROOT } from '../settings.js';
import { Unavailable } from './trial.js';

/** What a child process took, start to finish. */
export interface Usage {
  readonly wallSeconds: number;
  readonly peakBytes: number;
}

/** What a timed job answers, ours or a peer's. */
export interface Timing {
  readonly seconds: readonly number[];
  readonly loss: number;
}

async function execute(command: string, args: readonly string[], env = process.env) {
  const started = performance.now();
  const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const end = (): boolean => child.kill();
  process.on('exit', end);
  child.on('close', () => process.off('exit', end));
  const outputs = Promise.all([1, 2, 3].map((fd) => text(child.stdio[fd] as Readable)));
  const [[status, signal], [stdout, stderr, usage]] = await Promise.all([once(child, 'close'), outputs]);
  if (status !== 0) {
    throw new Error(`${[basename(command), ...args].join(' ')} ended with ${signal ?? status}:\n${stderr.trim()}`);
  }
  return { stdout, usage, wallSeconds: (performance.now() - started) / 1000 };
}

async function runNode(
  script: string,
  args: readonly string[],
  flags: readonly string[] = [],
): Promise<Usage & { stdout: string }> {
  const probe = new URL('./probe.js', import.meta.url).href;
  const { stdout, usage, wallSeconds } = await execute(process.execPath, [
    ...flags,
    '--import',
    probe,
    script,
    ...args,
  ]);
  const { cpuSeconds, peakBytes } = JSON.parse(usage);
  chargeChild(cpuSeconds);
  return { stdout, wallSeconds, peakBytes };
}

export const jobScript = (name: string): string => fileURLToPath(new URL(`./jobs/${name}.js`, import.meta.url));

export const peerScript = (file: string): string => join(ROOT, 'tools/peers', file);

/** Runs one of `jobs/` in a new process, as a peer is run. */
export async function runJob<Answer = Timing>(
  name: string,
  job: object,
  nodeFlags?: readonly string[],
): Promise<Answer> {
  return JSON.parse((await runNode(jobScript(name), [JSON.stringify(job)], nodeFlags)).stdout);
}

export const OADE = join(ROOT, 'apps/cli/bin/oade.js');

export const runOade = (args: readonly string[], threads: number): Promise<Usage & { stdout: string }> =>
  runNode(OADE, [...args, '--threads', String(threads), '--quiet']);

export function pythonEnvironment(threads: number): NodeJS.ProcessEnv {
  const env = { ...process.env, OMP_NUM_THREADS: String(threads), OPENBLAS_NUM_THREADS: String(threads) };
  const hasAvx512 = existsSync('/proc/cpuinfo') && readFileSync('/proc/cpuinfo', 'utf8').includes(' avx512f');
  // OpenBLAS can miss AVX-512 on a processor newer than itself, which would slow the peer unfairly.
  return hasAvx512 ? { ...env, OPENBLAS_L2_SIZE: undefined, OPENBLAS_CORETYPE: 'SkylakeX' } : env;
}

/** Its time is ours, or the trial would seem to have shared the machine. */
function succeeds(command: string, args: readonly string[]): boolean {
  const started = performance.now();
  const { status } = spawnSync(command, args);
  chargeChild((performance.now() - started) / 1000);
  return status === 0;
}

const HAS_MODULES = 'import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))';

/** The interpreters that have these modules. There is at least one. */
export function findPythons(modules: readonly string[]): string[] {
  const chosen = process.env.OADE_PYTHON;
  const system = spawnSync('sh', ['-c', 'command -p -v python3']);
  const candidates = chosen ? chosen.split(delimiter) : ['python3', system.stdout?.toString().trim()].filter(Boolean);
  const found = candidates.filter((python) => succeeds(python, ['-c', HAS_MODULES, ...modules]));
  if (found.length > 0) return found;
  throw new Unavailable(
    `it needs Python with ${modules.join(' and ')} (tried ${candidates.join(', ')}). OADE_PYTHON names the one to use.`,
  );
}

type PeerAnswer = Timing & { readonly version: string; readonly wallSeconds: number };

async function runPeer(command: string, args: readonly string[], env?: NodeJS.ProcessEnv): Promise<PeerAnswer> {
  const { stdout, wallSeconds } = await execute(command, args, env);
  const { cpuSeconds, ...answer } = JSON.parse(stdout);
  chargeChild(cpuSeconds);
  return { ...answer, wallSeconds };
}

/** A way to run a script of tools/peers. It throws `Unavailable` at once, before any time is spent on our side. */
export function openPeer(
  script: string,
  modules: readonly string[],
  threads: number,
): (job: object) => Promise<PeerAnswer> {
  const [python] = findPythons(modules);
  return async (job) => {
    const args = [peerScript(script), JSON.stringify({ ...job, threads })];
    return runPeer(python, args, pythonEnvironment(threads));
  };
}

/** The same for a script in R, which takes plain arguments. */
export function openRPeer(script: string, library: string): (args: readonly string[]) => Promise<PeerAnswer> {
  const rscript = process.env.OADE_RSCRIPT ?? 'Rscript';
  if (!succeeds(rscript, ['-e', `find.package('${library}')`])) {
    throw new Unavailable(`it needs R with ${library} (tried ${rscript}). OADE_RSCRIPT names the one to use.`);
  }
  return (args) => runPeer(rscript, [peerScript(script), ...args]);
}
