import type { CommandSpec } from './spec.js';

export const reportCommands = (): CommandSpec[] => [];
