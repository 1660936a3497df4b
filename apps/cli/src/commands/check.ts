import type { Table } from '@oade/auto';
import type { QueryFlags } from '../flags.js';
import { evenIfUnread, GateFailed } from '../gate.js';
import { checkOutput } from '../output.js';
import { deliver, openSubject, rehearseKey, withNewNotes } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { RowMeter } from '../terminal/row-meter.js';
import { plural } from '../terminal/text.js';

interface CheckFlags extends QueryFlags {
  readonly top?: number;
  readonly all?: boolean;
  readonly everyCell?: boolean;
  readonly why?: boolean;
  readonly key?: string;
  readonly failOver?: number;
}

export async function run(data: string, flags: CheckFlags): Promise<void> {
  const { top, all, everyCell, why, key, failOver = Infinity, seed, particles } = flags;
  const messages = new Messages(flags);
  await checkOutput(flags, [data, flags.model, flags.valid]);
  const subject = await openSubject(data, flags, messages, { rehearse: rehearseKey(key) });
  const meter = new RowMeter('Checking', messages, subject.total);
  let rows = 0;
  let inChunk = 0;
  // Rows with neighbours are read well before they are checked.
  const readsAhead = (subject.model.summary.orderBy ?? subject.model.summary.groupBy) !== undefined;
  async function* counted(): AsyncIterable<Table> {
    for await (const chunk of subject.chunks()) {
      inChunk = chunk.rowCount;
      yield chunk;
      rows += inChunk;
      if (!readsAhead) meter.add(inChunk);
    }
  }
  const onProgress = (share: number): void => meter.show(share * (readsAhead ? rows : inChunk));
  const answer = await subject.model.check(counted(), { top, all, everyCell, why, key, seed, particles, onProgress });
  await evenIfUnread(deliver([withNewNotes(subject, answer)], flags, messages, { label: 'Checking' }));
  if (answer.table.rowCount === 0) {
    messages.say(`No cell of ${plural(rows, 'row')} is suspect. To see the worst all the same, pass --top 10.`);
  }
  if (answer.suspectCount > failOver) {
    const found = `${plural(answer.suspectCount, 'suspect cell')} in ${plural(rows, 'row')}`;
    throw new GateFailed(`Found ${found}, and --fail-over allows ${failOver}.`);
  }
}
