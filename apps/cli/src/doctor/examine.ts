import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Finding, Trial } from './finding.js';

const PATIENCE_SECONDS = 180;

/** Tries a back end in another process, since a broken driver or binary can end the one that loads it. */
export async function examine(trial: Trial, { debug = false }: { readonly debug?: boolean }): Promise<Finding> {
  const name = trial.backend;
  const child = fork(new URL('./trial.js', import.meta.url), [JSON.stringify(trial)], {
    stdio: ['ignore', 'ignore', debug ? 'inherit' : 'ignore', 'ipc'],
    timeout: 1000 * PATIENCE_SECONDS,
    killSignal: 'SIGKILL',
  });
  let finding: Finding | undefined;
  child.on('message', (message: Finding) => {
    finding = message;
  });
  const [status, signal] = await once(child, 'close');
  if (finding && status === 0) return finding;
  if (child.killed) {
    return { name, status: 'failed', notes: [`The ${name} back end did not finish within ${PATIENCE_SECONDS} s.`] };
  }
  const note = `The ${name} back end crashed its process (${signal ?? `exit status ${status}`}).`;
  return { name, status: 'crashed', notes: [`${note}\nTo see its last words: oade doctor --backend ${name} --debug`] };
}
