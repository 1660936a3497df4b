import type { Remote } from 'comlink';
import { type Started, startWorker } from '../../worker/start.js';
import type { Answers } from '../worker/answers.js';
import type { Session } from '../worker/session.js';

export type RemoteAnswers = Remote<Answers>;
export type SessionWorker = Started<Remote<Session>>;

export const startSession = (): SessionWorker => startWorker<Remote<Session>>((services) => services.tables());
