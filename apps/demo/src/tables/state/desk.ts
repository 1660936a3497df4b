// What is open on the tables page. Each new model is made in a new worker, and replaces the old one only when it is
// ready. So cancelling is ending that worker, and neither a cancel nor a bad file loses anything.
import type { FamilyName, Progress, ReadOptions } from '@oade/auto';
import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Source } from '../types.js';
import { complain, problem } from './problem.js';
import { prepareSession, type RemoteAnswers, type SessionWorker, takeSession } from './remote.js';
import { Setup } from './setup.js';
import { Work } from './work.js';

/** What the user is waiting for. A fit has a `history`. */
export interface Pending {
  readonly label: string;
  readonly worker: SessionWorker;
  readonly history?: readonly Progress[];
  readonly family?: FamilyName;
}

export const view = signal<'start' | 'setup' | 'work' | 'images'>('start');
export const setup = signal<Setup>();
export const work = signal<Work>();
export const images = signal<{ readonly name: string; readonly worker: SessionWorker }>();
export const pending = signal<Pending>();

addEventListener('beforeunload', (event) => {
  if (pending.value?.history || work.value?.table?.hasUnsavedEdits) event.preventDefault();
});

export function cancel(): void {
  pending.value?.worker.stop();
  pending.value = undefined;
}

/** Runs a task in a worker, which is ended if the task fails or is cancelled, and is otherwise the task's to keep. */
async function wait(waiting: Pending, task: () => Promise<void>): Promise<void> {
  cancel();
  problem.value = undefined;
  pending.value = waiting;
  try {
    await task();
  } catch (error) {
    waiting.worker.stop();
    complain(error);
  }
  if (pending.value?.worker === waiting.worker) pending.value = undefined;
}

async function begin(worker: SessionWorker, answers: RemoteAnswers, name: string, source?: Source): Promise<void> {
  const info = await answers.describe();
  work.value?.worker.stop();
  work.value = new Work(worker, answers, info, info.table?.name ?? name, source);
  view.value = 'work';
}

function openTable(source: Source): Promise<void> {
  const next = new Setup(source);
  return wait({ label: `Reading ${source.file.name}`, worker: next.worker }, async () => {
    await next.read();
    setup.value?.worker.stop();
    setup.value = next;
    view.value = 'setup';
    if (next.preview.value) prepareSession();
  });
}

function openModel(name: string, contents: () => Promise<Blob>, source?: Source): Promise<void> {
  const worker = takeSession();
  return wait({ label: `Opening ${name}`, worker }, async () => {
    const session = await worker.service;
    if (source) await session.read(source);
    const answers = await session.load(await contents());
    if (answers) return begin(worker, answers, name, source);
    images.value?.worker.stop();
    images.value = { name, worker };
    view.value = 'images';
  });
}

/** The table that is on show, if any. */
function shownSource(): Source | undefined {
  if (view.value === 'setup') return setup.value?.preview.value && setup.value.source.value;
  return view.value === 'work' ? work.value?.table?.source.value : undefined;
}

/** Opens a table, or a model, which is put to work on the table that is on show. */
export async function openFile(file: File, options: ReadOptions = {}): Promise<void> {
  // A model file is a zip whose first entry is named at byte 30.
  const firstEntry = await file
    .slice(30, 40)
    .text()
    .catch(() => '');
  if (/\.oade$/i.test(file.name) || firstEntry === 'model.json')
    return openModel(file.name, async () => file, shownSource());
  return openTable({ file, options, edits: [] });
}

export function reuseModel({ answers }: Work, { source }: Setup): Promise<void> {
  return openModel('the model', () => answers.modelFile(), source.value);
}

export function train({ source: { value: source }, plan }: Setup): Promise<void> {
  const worker = takeSession();
  function report(progress: Progress): void {
    const now = pending.value;
    if (now?.worker === worker) pending.value = { ...now, history: [...(now.history ?? []), progress] };
  }
  return wait({ label: `Learning ${source.file.name}`, worker, history: [], family: plan.family }, async () => {
    const session = await worker.service;
    await session.read(source);
    await begin(worker, await session.fit(plan, proxy(report)), source.file.name, source);
  });
}

/** Back to the columns of the table in hand, edits included. */
export async function retrain(source: Source): Promise<void> {
  if (setup.value?.source.value.file !== source.file) return openTable(source);
  view.value = 'setup';
  prepareSession();
  await setup.value.read(source);
}
