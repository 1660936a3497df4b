import { Option } from 'commander';
import { columnFlags, generalFlags, readFlags } from '../flags.js';
import { type CommandSpec, DATA, jsonFlag } from './spec.js';

export const compareCommands = (): CommandSpec[] => [
  {
    name: 'compare',
    summary: 'say what has changed since an old table, or a model',
    details:
      'Lists the changes that are too large to be chance and large enough to matter: in columns, blanks, categories, values, ' +
      'rules, repeats and links. Exits with 3 if there is any.',
    argument: ['<NEW>', DATA],
    second: ['[OLD]', 'the table to hold it against; not needed with --model'],
    flags: [
      new Option('-m, --model <file>', 'a model from oade fit, in place of OLD').conflicts(['kind', 'markers', 'rule']),
      jsonFlag('print ok and the findings as JSON'),
      new Option('-o, --output <file>', 'also write a page of plots, as HTML'),
      ...columnFlags(),
      ...readFlags(),
      ...generalFlags(),
    ],
    examples: [
      'oade compare may.csv april.csv',
      'oade compare may.csv --model orders.oade --ignore month --json',
      'oade compare synthetic.csv real.csv -o changes.html',
    ],
    load: () => import('../commands/compare.js'),
  },
];
