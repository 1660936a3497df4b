import type { CommandSpec } from './spec.js';

export const runtimeCommands = (): CommandSpec[] => [];
