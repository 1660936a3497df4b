import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { InputError } from '@oade/core';
import { coreCount } from '@oade/core/internal/cores';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const usage = (suites: readonly string[]): string => `Usage: turbo bench -- [flags]

  --suite NAME[,..]  ${suites.join(', ')}; quick by default
  --only TEXT        only the names, as --list shows them, that hold this text; give it again for more
  --plugin MODULE    add the families of this file or package to the likelihood suites; give it again for more
  --threads N        all cores by default
  --redis URL        run the likelihood suites on a cluster, all cells at once; or set OADE_REDIS_URL
  --data-dir DIR     the data sets, or set OADE_DATA_DIR
  --tasks-dir DIR    the tables of the everyday tasks
  --results DIR      keep cells, tables and the report here, and leave the docs alone
  --checkpoint       keep the progress of fitting and scoring, so that a stopped run goes on from there
  --fresh            run the selected cells again, even if they are stored
  --report           run nothing: only rewrite the tables and the report
  --list             run nothing: show what is selected, and what is stored`;

const FLAGS = {
  suite: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  plugin: { type: 'string', multiple: true },
  threads: { type: 'string' },
  redis: { type: 'string' },
  'data-dir': { type: 'string' },
  'tasks-dir': { type: 'string' },
  results: { type: 'string' },
  checkpoint: { type: 'boolean' },
  fresh: { type: 'boolean' },
  report: { type: 'boolean' },
  list: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Settings {
  readonly suites: readonly string[];
  readonly only: readonly string[];
  readonly plugins: readonly string[];
  readonly threads: number;
  readonly redis?: string;
  readonly dataDir?: string;
  readonly tasksDir?: string;
  readonly results?: string;
  readonly checkpoint: boolean;
  readonly fresh: boolean;
  readonly action: 'run' | 'report' | 'list' | 'help';
}

// Turbo starts a task in its package, and a path means what it meant where the user typed it.
export const TYPED_IN = resolve(process.env.TURBO_INVOCATION_DIR ?? '.');
const typedPath = (path?: string): string | undefined => (path ? resolve(TYPED_IN, path) : undefined);

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    // It may quote a URL, password and all, whose flag was forgotten.
    throw new InputError(`${(error as Error).message.replace(/:\/\/.*@/, '://…@')}\nSee --help.`);
  }
}

export function parseSettings(args: string[], known: readonly string[]): Settings {
  const flags = parseFlags(args[0] === '--' ? args.slice(1) : args);
  const suites = [...new Set((flags.suite ?? ['quick']).flatMap((names) => names.split(',')))];
  const unknown = suites.find((suite) => !known.includes(suite));
  if (unknown !== undefined) throw new InputError(`There is no suite "${unknown}". They are ${known.join(', ')}.`);
  const threads = Number(flags.threads ?? coreCount());
  if (!Number.isInteger(threads) || threads < 1) {
    throw new InputError(`--threads takes a whole number from 1, not "${flags.threads}".`);
  }
  return {
    suites,
    only: flags.only ?? [],
    plugins: flags.plugin ?? [],
    threads,
    redis: flags.redis ?? process.env.OADE_REDIS_URL,
    dataDir: typedPath(flags['data-dir'] ?? process.env.OADE_DATA_DIR),
    tasksDir: typedPath(flags['tasks-dir']),
    results: typedPath(flags.results),
    checkpoint: flags.checkpoint ?? false,
    fresh: flags.fresh ?? false,
    action: (['help', 'list', 'report'] as const).find((action) => flags[action]) ?? 'run',
  };
}

export const isWanted = (name: string, { only }: Settings): boolean =>
  only.length === 0 || only.some((text) => name.toLowerCase().includes(text.toLowerCase()));
