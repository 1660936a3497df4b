import { clusterCommands } from './cluster.js';
import { compareCommands } from './compare.js';
import { exportCommands } from './export.js';
import { modelCommands } from './models.js';
import { queryCommands } from './queries.js';
import { reportCommands } from './report.js';
import { runtimeCommands } from './runtime.js';
import { serveCommands } from './serve.js';
import type { CommandSpec } from './spec.js';

export const commands = (): CommandSpec[] => [
  ...queryCommands(),
  ...compareCommands(),
  ...reportCommands(),
  ...modelCommands(),
  ...exportCommands(),
  ...serveCommands(),
  ...runtimeCommands(),
  ...clusterCommands(),
];
