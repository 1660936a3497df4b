// What is open on the tables page. Each new model is made in a new worker, and replaces the old one only when it is
// ready. So cancelling is ending that worker, and neither a cancel nor a bad file loses anything.
import type { FamilyName, Progress, ReadOptions } from '@oade/auto';
import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Source } from '../types.js';
import { agrees } from './consent.js';
import { complain, problem } from './problem.js';
import { prepareSession, type SessionWorker, takeSession } from './remote.js';
import { Setup } from './setup.js';
import { show, view } from './view.js';
import { Work } from './work.js';

/** What the user is waiting for. A fit has a `history`. */
export interface Pending {
  readonly label: string;
  readonly worker: SessionWorker;
  readonly history?: readonly Progress[];
  readonly family?: FamilyName;
}

export const setup = signal<Setup>();
export const work = signal<Work>();
export const images = signal<{ readonly name: string; readonly worker: SessionWorker }>();
export const pending = signal<Pending>();

addEventListener('beforeunload', (event) => {
  if (pending.value?.history || work.value?.lossesTo(undefined, false).length) event.preventDefault();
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

/** Asks first, if the work that is open would lose anything. */
async function mayReplaceWork(next: Source | undefined, keepsModel: boolean, why = ''): Promise<boolean> {
  const losses = work.value?.lossesTo(next, keepsModel) ?? [];
  if (losses.length === 0) return true;
  return agrees({
    title: `Discard your work on ${work.value?.name}?`,
    detail: `${why}You have not downloaded ${losses.join(' or ')}.`,
    yes: 'Discard',
    no: 'Keep it',
  });
}

function begin(next: Work): void {
  work.value?.worker.stop();
  work.value = next;
  show('work');
}

function openTable(source: Source): Promise<void> {
  const next = new Setup(source);
  return wait({ label: `Reading ${source.file.name}`, worker: next.worker }, async () => {
    await next.read();
    setup.value?.worker.stop();
    setup.value = next;
    show('setup');
    if (next.preview.value) prepareSession();
  });
}

/** `from` is the work whose model it is, if it is no file's. */
function openModel(name: string, contents: () => Promise<Blob>, source?: Source, from?: Work): Promise<void> {
  const worker = takeSession();
  return wait({ label: `Opening ${name}`, worker }, async () => {
    const session = await worker.service;
    if (source) await session.read(source);
    const answers = await session.load(await contents());
    if (answers) {
      const info = await answers.describe();
      const why = source && !info.table ? `${source.file.name} does not match this model. ` : '';
      if (!(await mayReplaceWork(info.table && source, from !== undefined, why))) return worker.stop();
      const next = new Work(worker, answers, info, info.table?.name ?? name, source);
      next.isUnsaved = from?.isUnsaved ?? false;
      return begin(next);
    }
    images.value?.worker.stop();
    images.value = { name, worker };
    show('images');
  });
}

/** The table that is on show, if any. */
function shownSource(): Source | undefined {
  if (view.value === 'setup') return setup.value?.preview.value && setup.value.source.value;
  return view.value === 'work' ? work.value?.table?.source.value : undefined;
}

/** Opens a table, or a model, which is put to work on the table that is on show. */
export async function openFile(file: File, options: ReadOptions = {}): Promise<void> {
  const learning = pending.value?.history && pending.value.label;
  if (
    learning &&
    !(await agrees({
      title: 'Stop the training?',
      detail: `${learning} would end, and ${file.name} would open.`,
      yes: 'Stop it',
      no: 'Go on',
    }))
  )
    return;
  // A model file is a zip whose first entry is named at byte 30.
  const firstEntry = await file
    .slice(30, 40)
    .text()
    .catch(() => '');
  if (/\.oade$/i.test(file.name) || firstEntry === 'model.json')
    return openModel(file.name, async () => file, shownSource());
  return openTable({ file, options, edits: [] });
}

export function reuseModel(from: Work, { source }: Setup): Promise<void> {
  return openModel('the model', () => from.answers.modelFile(), source.value, from);
}

export async function train({ source: { value: source }, plan }: Setup): Promise<void> {
  // To train again on the same file is to ask for another model.
  if (!(await mayReplaceWork(source, work.value?.table?.source.value.file === source.file))) return;
  const worker = takeSession();
  function report(progress: Progress): void {
    const now = pending.value;
    if (now?.worker === worker) pending.value = { ...now, history: [...(now.history ?? []), progress] };
  }
  return wait({ label: `Learning ${source.file.name}`, worker, history: [], family: plan.family }, async () => {
    const session = await worker.service;
    await session.read(source);
    const answers = await session.fit(plan, proxy(report));
    const next = new Work(worker, answers, await answers.describe(), source.file.name, source);
    next.isUnsaved = true;
    begin(next);
  });
}

/** Back to the columns of the table in hand, edits included. */
export async function retrain(source: Source): Promise<void> {
  if (setup.value?.source.value.file !== source.file) return openTable(source);
  show('setup');
  prepareSession();
  await setup.value.read(source);
}
