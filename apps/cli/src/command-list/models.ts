import { Option } from 'commander';
import { columnFlags, fittingFlags, generalFlags, imageReadFlags, readFlags, redisFlag } from '../flags.js';
import { type CommandSpec, DATA, jsonFlag } from './spec.js';

export const modelCommands = (): CommandSpec[] => [
  {
    name: 'fit',
    summary: 'learn a table or images once, and save the model',
    details:
      'Learns a table or images, and saves the model for the other commands. Ctrl-C or SIGTERM saves the best model so far.',
    argument: ['<DATA>', `${DATA}; a folder of images; or binarized-mnist, mnist, fashion-mnist, notmnist or cifar10`],
    flags: [
      new Option('-o, --output <file>', 'the model file to write').makeOptionMandatory(),
      new Option('--checkpoint <file>', 'keep the progress here; the same command, run again, goes on from it'),
      new Option('--from <model>', 'start from this fitted model, with its family and columns'),
      jsonFlag(),
      redisFlag(),
      ...fittingFlags(),
      ...imageReadFlags(),
      ...readFlags(),
      ...generalFlags(),
    ],
    examples: [
      'oade fit penguins.csv -o penguins.oade',
      'oade fit sales.parquet -o sales.oade --time 5m --ignore notes',
      'oade fit train.csv -o m.oade --family made --set hidden=500 --valid valid.csv',
      'oade fit more.csv -o better.oade --from penguins.oade --checkpoint better.checkpoint',
      'oade fit photos/ -o photos.oade --size 32x32 --time 10m',
    ],
    load: () => import('../commands/fit.js'),
  },
  {
    name: 'inspect',
    summary: 'show how a table is understood, or what a model is',
    details: "Shows each column's kind, blanks and range and every guess of the reader, or what a model file holds.",
    argument: ['<FILE>', 'a table, a folder of images, a model file, or - for a table on standard input'],
    flags: [jsonFlag(), ...columnFlags(), ...readFlags(), ...generalFlags()],
    examples: ['oade inspect penguins.csv', 'oade inspect penguins.oade --json'],
    load: () => import('../commands/inspect.js'),
  },
];
