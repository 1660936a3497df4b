import { Option } from 'commander';
import { generalFlags } from '../flags.js';
import { wholeNumber } from '../parse.js';
import type { CommandSpec } from './spec.js';

export const serveCommands = (): CommandSpec[] => [
  {
    name: 'serve',
    summary: 'answer questions to a model over HTTP',
    details:
      'Serves impute, score, check, predict, next and sample, in JSON, CSV and Arrow, until it is stopped. ' +
      'It prints its address. /openapi.json describes the routes.',
    flags: [
      new Option('-m, --model <file>', 'a model from oade fit').makeOptionMandatory(),
      new Option('--port <n>', 'by default 8080; 0 takes any that is free').argParser(wholeNumber(0, 65_535)),
      new Option('--host <address>', 'by default 127.0.0.1; any other than the loopback needs a token'),
      new Option('--token <text>', 'what requests must send as Authorization: Bearer').env('OADE_TOKEN'),
      new Option('--max-body <MiB>', 'the largest body of a request (default: 16)').argParser(wholeNumber(1, 1024)),
      new Option('--max-rows <n>', 'the most rows in a request or an answer (default: 100000)').argParser(
        wholeNumber(1),
      ),
      new Option('--max-queue <n>', 'the most requests under way at once (default: 256)').argParser(wholeNumber(1)),
      new Option('--no-rules', "set the model's rules aside"),
      // Each request has a seed of its own.
      ...generalFlags().filter(({ long }) => long !== '--seed'),
    ],
    examples: [
      'oade serve --model penguins.oade --port 8080',
      'curl --data-binary @new.csv http://127.0.0.1:8080/impute',
    ],
    load: () => import('../commands/serve.js'),
  },
];
