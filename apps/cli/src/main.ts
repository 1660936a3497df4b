import { inspect } from 'node:util';
import { type Command, CommanderError } from 'commander';
import { withFlags } from './flag-names.js';
import { isClosedPipe } from './gate.js';
import { createProgram } from './program.js';
import { clearStatus, tell } from './terminal/messages.js';

// Exit statuses by the error's name, so that a wrong call is answered without loading the packages that define them.
const EXPLAINED: Record<string, number> = {
  GateFailed: 3,
  InputError: 2,
  BackendError: 2,
  TrainingError: 1,
  ClusterError: 1,
  Interrupted: 130,
};

// A message may quote a Redis URL that was typed in the wrong place. The one with [[USER is our own pattern.
const withoutPassword = (text: string): string => text.replace(/(rediss?:\/+)(?!\/|\[\[USER)\S*@/gi, '$1…@');

function hidePasswords(command: Command): Command {
  const { outputError } = command.configureOutput();
  command.commands.forEach(hidePasswords);
  return command.configureOutput({ outputError: (text, write) => outputError?.(withoutPassword(text), write) });
}

function report(error: unknown, debug: boolean): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const { name, message, cause } = error instanceof Error ? error : new Error(String(error));
  const system = (cause ?? error) as NodeJS.ErrnoException | undefined;
  // The reader of a pipe has all that it wants.
  if (isClosedPipe(error)) return 0;
  const status: number | undefined = EXPLAINED[name];
  const foreseen = status || system?.syscall;
  const brief = foreseen ? withFlags(message) : `${message.split('\n')[0]}\nRun again with --debug to see the details.`;
  tell(withoutPassword(debug ? inspect(error) : `oade: ${brief}`));
  return status ?? 1;
}

/** Runs one command line, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // A failed write reaches its own callback. Without a listener, it would also be thrown.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    await hidePasswords(createProgram()).parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    return report(error, args.includes('--debug'));
  } finally {
    clearStatus();
  }
}
