import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimises functions so eagerly that it costs a short command more than it saves.
 * This makes it wait 15 times as long. Later versions tune this with other flags, and would complain of this one.
 */
export function optimiseLater(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
}
