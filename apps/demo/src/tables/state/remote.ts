import type { Remote } from 'comlink';
import { type Started, startWorker } from '../../worker/start.js';
import type { Answers } from '../worker/answers.js';
import type { Session } from '../worker/session.js';

export type RemoteAnswers = Remote<Answers>;
export type SessionWorker = Started<Remote<Session>>;

export const startSession = (): SessionWorker => startWorker<Remote<Session>>((services) => services.tables());

let spare: SessionWorker | undefined;

/** Has the next model's worker load the library while the user reads the columns. */
export function prepareSession(): void {
  if (spare) return;
  const worker = startSession();
  spare = worker;
  worker.service.catch(() => {
    // The fit will start afresh, and say what is wrong.
    if (spare !== worker) return;
    worker.stop();
    spare = undefined;
  });
}

export function takeSession(): SessionWorker {
  const worker = spare ?? startSession();
  spare = undefined;
  return worker;
}
