import { Option } from 'commander';
import { generalFlags, redisFlag } from '../flags.js';
import { seconds, wholeNumber } from '../parse.js';
import type { CommandSpec } from './spec.js';

export const clusterCommands = (): CommandSpec[] => [
  {
    name: 'worker',
    summary: 'do the jobs of a cluster',
    details:
      'Does the jobs that fit, impute and score send with --redis, until it is stopped. ' +
      'Ctrl-C or SIGTERM lets the jobs under way finish.',
    flags: [
      redisFlag('redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS').makeOptionMandatory(),
      new Option('--jobs <n>', 'jobs at once; by default, the cores divided by --threads').argParser(
        wholeNumber(1, 1024),
      ),
      new Option('--threads <n>', 'for each job').argParser(wholeNumber(1)).default(1),
      new Option('--lease <duration>', "after this, a dead worker's job goes to another (default: 15s)").argParser(
        seconds,
      ),
      // Every command takes --seed, but a job brings its own.
      ...generalFlags()
        .filter(({ long }) => long !== '--threads')
        .map((flag) => flag.hideHelp(flag.long === '--seed')),
    ],
    examples: [
      'oade worker --redis redis://localhost',
      'OADE_REDIS_URL=rediss://:PASSWORD@redis.example oade worker --threads 4',
    ],
    load: () => import('../commands/worker.js'),
  },
];
