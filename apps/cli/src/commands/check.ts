import type { Table } from '@oade/auto';
import type { QueryFlags } from '../flags.js';
import { checkOutput } from '../output.js';
import { deliver, openSubject, withNewNotes } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { plural } from '../terminal/text.js';

interface CheckFlags extends QueryFlags {
  readonly top?: number;
  readonly all?: boolean;
  readonly everyCell?: boolean;
}

export async function run(data: string, flags: CheckFlags): Promise<void> {
  const { top, all, everyCell, seed, particles } = flags;
  const messages = new Messages(flags);
  await checkOutput(flags, [data, flags.model, flags.valid]);
  const subject = await openSubject(data, flags, messages);
  let rows = 0;
  async function* counted(): AsyncIterable<Table> {
    for await (const chunk of subject.chunks()) {
      messages.status(rows > 0 ? `Checking… ${plural(rows, 'row')}` : 'Checking…');
      yield chunk;
      rows += chunk.rowCount;
    }
  }
  const answer = await subject.model.check(counted(), { top, all, everyCell, seed, particles });
  await deliver([withNewNotes(subject, answer)], flags, messages, { label: 'Checking' });
  if (answer.table.rowCount === 0) {
    messages.say(`No cell of ${plural(rows, 'row')} is suspect. To see the worst all the same, pass --top 10.`);
  }
}
