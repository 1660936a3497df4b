import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AnyFamily } from '@oade/auto/families';
import { loadPlugins } from '@oade/auto/plugins';
import { InputError } from '@oade/core';
import { datasetLoader } from './likelihood/data.js';
import { FAMILIES } from './likelihood/families.js';
import type { Runner } from './likelihood/run.js';
import { Unavailable } from './peers/trial.js';
import { markdownTable } from './report/markdown.js';
import { writeReport, writeTables } from './report/publish.js';
import { isWanted, parseSettings, type Settings, TYPED_IN, usage } from './settings.js';
import { type Entry, type Plugins, SUITES, type Suite, suitesWith } from './suites.js';
import { openWorkspace } from './workspace.js';

type Selection = readonly { readonly suite: Suite; readonly entry: Entry }[];

const EXPLAINED = ['InputError', 'TrainingError', 'ClusterError'];

function complain(error: unknown): void {
  if (error instanceof Unavailable) {
    console.log(`  Skipped: ${error.message}`);
    return;
  }
  console.error(error instanceof Error && EXPLAINED.includes(error.name) ? error.message : error);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

let scratchFolder: string | undefined;

function scratch(): string {
  scratchFolder ??= mkdtempSync(join(tmpdir(), 'oade-bench-'));
  return scratchFolder;
}

function select(settings: Settings, plugins: Plugins): Selection {
  const { suites } = settings;
  const all = suitesWith(plugins);
  const selection = suites
    .flatMap((name) => all.filter((suite) => suite.name === name))
    .flatMap((suite) =>
      suite.entries.filter(({ name }) => isWanted(name, settings)).map((entry) => ({ suite, entry })),
    );
  if (selection.length > 0) return selection;
  throw new InputError(`No name in ${suites.join(', ')} matches --only. See the names with --list.`);
}

/** One entry's failure does not stop the others. */
async function run(selection: Selection, settings: Settings, added: readonly AnyFamily[]): Promise<void> {
  const { storeOf } = openWorkspace(settings, settings.fresh);
  const { redis, dataDir } = settings;
  const load = datasetLoader({ dataDir });
  const context = { ...settings, families: [...FAMILIES, ...added], load, scratch, log: console.log };
  let stored = 0;
  async function runEntry({ suite, entry }: Selection[number], more?: Partial<Runner>): Promise<void> {
    const store = storeOf(suite.name);
    if ((await entry.progress(store)) === 'done') stored++;
    await entry.run({ ...context, store, ...more });
  }
  const sent = redis ? selection.filter(({ suite }) => suite.takesExecutor) : [];
  if (redis && sent.length > 0) {
    const { withCluster } = await import('@oade/cluster');
    const load = datasetLoader({ dataDir, keepAll: true });
    await withCluster({ url: redis, onWarning: console.log }, async (executor) => {
      console.log(`The likelihood suites run on the workers of ${executor.address}.`);
      // A cluster that is lost fails every entry alike.
      const said = new Set<string>();
      function once(error: Error): void {
        if (!said.has(error.message)) complain(error);
        said.add(error.message);
      }
      await Promise.all(sent.map((each) => runEntry(each, { executor, load }).catch(once)));
    });
  }
  for (const each of selection) if (!sent.includes(each)) await runEntry(each).catch(complain);
  if (stored > 0) console.log(`${stored} of ${selection.length} were stored already. --fresh runs them again.`);
}

async function main(): Promise<void> {
  const names = SUITES.map(({ name }) => name);
  const settings = parseSettings(process.argv.slice(2), names);
  // The commands that other suites time must stay on this machine.
  delete process.env.OADE_REDIS_URL;
  const { action, suites } = settings;
  if (action === 'help') return console.log(usage(names));
  const added = await loadPlugins(settings.plugins, TYPED_IN);
  const workspace = openWorkspace(settings);
  const { plugins: store } = openWorkspace(settings, settings.fresh && action === 'run');
  const selection = select(settings, { names: added.map(({ name }) => name), store });
  if (action === 'list') {
    for (const { suite, entry } of selection) {
      console.log(`${suite.name}: ${entry.name}: ${await entry.progress(workspace.storeOf(suite.name))}`);
    }
    return;
  }
  if (action === 'run') {
    await run(selection, settings, added);
    for (const { name, read } of new Set(selection.map(({ suite }) => suite))) {
      console.log(`\n${markdownTable((await read(workspace.storeOf(name))).table, true)}\n`);
    }
  }
  if (action === 'report' || suites.some((name) => name !== 'quick')) {
    console.log(`Tables: ${(await writeTables(workspace)).join(', ')}`);
  }
  await writeReport(workspace, settings);
  console.log(`Report: ${workspace.report}`);
}

process.on('exit', () => scratchFolder && rmSync(scratchFolder, { recursive: true, force: true }));
// The default action of a signal would skip the handlers that remove unfinished files and end children.
for (const signal of ['SIGINT', 'SIGTERM'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
// A reader that closes the pipe must not end a long run.
process.stdout.on('error', () => {});
await main().catch(complain);
