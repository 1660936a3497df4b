import { once } from 'node:events';
import { inspect } from 'node:util';
import { type ServeOptions, serve } from '@oade/server';
import type { GeneralFlags } from '../flags.js';
import { loadTableModel } from '../query.js';
import { interruptible } from '../signals.js';
import { Messages, tell } from '../terminal/messages.js';
import { printLines } from '../terminal/print.js';

interface ServeFlags extends GeneralFlags, Omit<ServeOptions, 'onError'> {
  readonly model: string;
}

export async function run(_: string, flags: ServeFlags): Promise<void> {
  const { port, host, maxBody, maxRows, maxQueue } = flags;
  const messages = new Messages(flags);
  const model = await loadTableModel(flags.model, flags, messages);
  await interruptible(async (signal) => {
    const stopped = once(signal, 'abort');
    const server = await serve(model, {
      ...{ port, host, maxRows, maxQueue },
      token: flags.token || undefined,
      maxBody: maxBody && maxBody * 2 ** 20,
      onError: (error) => tell(`oade: ${inspect(error)}`),
    });
    try {
      await printLines([`Listening on ${server.url}`]);
      await stopped;
      messages.say('Stopping when the requests under way are done. Press Ctrl-C again to quit now.');
    } finally {
      await server.close();
    }
  });
}
