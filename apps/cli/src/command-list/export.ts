import { Option } from 'commander';
import { generalFlags } from '../flags.js';
import type { CommandSpec } from './spec.js';

export const exportCommands = (): CommandSpec[] => [
  {
    name: 'export',
    summary: 'write a model as ONNX, to run it without oade',
    details:
      'Writes a model as an ONNX file, which takes cells and gives log_prob. Its metadata says how to code each column.',
    argument: ['<MODEL>', 'a model from oade fit'],
    flags: [
      new Option('-o, --output <file>', 'the ONNX file to write').makeOptionMandatory(),
      new Option('--fill', 'also give the rows with their blanks filled; each run is slower'),
      ...generalFlags(),
    ],
    examples: ['oade export penguins.oade -o penguins.onnx', 'oade export penguins.oade -o filler.onnx --fill'],
    load: () => import('../commands/export.js'),
  },
];
