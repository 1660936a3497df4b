import { clearStatus } from './messages.js';
import { harmless } from './text.js';

/** Writes to standard output, and waits for it, so that a slow reader holds the work back. */
export function print(data: string | Uint8Array): Promise<void> {
  clearStatus();
  return new Promise((resolve, reject) =>
    process.stdout.write(data, (cause) => {
      if (cause) reject(new Error(`Cannot write to standard output (${cause.message}).`, { cause }));
      else resolve();
    }),
  );
}

/** Each line is made harmless. JSON stays valid, since the escapes are its own. */
export const printLines = (lines: readonly string[]): Promise<void> => print(`${lines.map(harmless).join('\n')}\n`);

export const printJson = (value: unknown): Promise<void> => printLines(JSON.stringify(value, null, 2).split('\n'));
