import { generalFlags } from '../flags.js';
import { type CommandSpec, jsonFlag } from './spec.js';

export const runtimeCommands = (): CommandSpec[] => [
  {
    name: 'doctor',
    summary: 'list the back ends that work here, and time a step on each',
    details:
      'Trains a small network on each back end, or only on the one that --backend names, and says how to get any that is absent.',
    flags: [jsonFlag(), ...generalFlags().filter(({ long }) => long !== '--plugin')],
    examples: ['oade doctor', 'oade doctor --backend webgpu --json'],
    load: () => import('../commands/doctor.js'),
  },
];
