import type { CommandSpec } from './spec.js';

export const clusterCommands = (): CommandSpec[] => [];
