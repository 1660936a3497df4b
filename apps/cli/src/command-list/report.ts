import { Option } from 'commander';
import { fittingFlags, generalFlags, modelFlag, readFlags } from '../flags.js';
import { type CommandSpec, DATA, jsonFlag } from './spec.js';

export const reportCommands = (): CommandSpec[] => [
  {
    name: 'report',
    summary: 'write a page of plots about a table and its model',
    details:
      'Writes one self-contained HTML page: how far the fills can be trusted, the blanks, suspect cells, ' +
      'which columns inform which, and real against synthetic rows. The page quotes some cells of DATA.',
    argument: ['<DATA>', DATA],
    flags: [
      new Option('-o, --output <file>', 'the HTML file to write, or - for standard output'),
      jsonFlag("print the report's figures as JSON"),
      modelFlag(),
      ...fittingFlags(),
      ...readFlags(),
      ...generalFlags(),
    ],
    examples: ['oade report penguins.csv -o penguins.html', 'oade report new.csv --model penguins.oade -o new.html'],
    load: () => import('../commands/report.js'),
  },
];
