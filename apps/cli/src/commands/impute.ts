import type { Table } from '@oade/auto';
import { onCluster } from '../cluster.js';
import type { QueryFlags } from '../flags.js';
import { isRereadable } from '../input.js';
import { checkOutput } from '../output.js';
import { answerRows, controlOf, deliver, openSubject, type Result, withNewNotes } from '../query.js';
import { Messages } from '../terminal/messages.js';

interface ImputeFlags extends QueryFlags {
  readonly round: boolean;
  readonly intervals?: boolean;
  readonly draws?: number;
}

/** mice needs each draw whole before the next, so DATA is gone through once for each. */
async function writeDraws(data: string, draws: number, flags: QueryFlags): Promise<void> {
  const { seed, particles } = flags;
  const messages = new Messages(flags);
  await checkOutput(flags, [data, flags.model, flags.valid]);
  const subject = await openSubject(data, flags, messages, undefined, draws + 1);
  const kept: Table[] | undefined = (await isRereadable(data)) ? undefined : [];
  async function* blocks(onRows: (rows: number) => void): AsyncIterable<Result> {
    for (let draw = 0; draw <= draws; draw++) {
      for await (const chunk of draw > 0 && kept ? kept : subject.chunks()) {
        if (draw === 0) kept?.push(chunk);
        const options = { seed, particles, ...controlOf(chunk, flags, onRows) };
        yield withNewNotes(subject, await subject.model.imputeDraw(chunk, draw, options));
      }
    }
  }
  function rows(): number | undefined {
    const total = subject.total();
    return total && total * (draws + 1);
  }
  await deliver(blocks, flags, messages, { label: 'Drawing', rows });
}

function fill(data: string, flags: ImputeFlags): Promise<void> {
  const { round, intervals, draws, seed, particles } = flags;
  if (draws !== undefined) return writeDraws(data, draws, flags);
  return answerRows(data, flags, {
    label: 'Filling',
    answer: async (model, rows, control) => ({
      ...(await model.impute(rows, { round, intervals, seed, particles, ...control })),
      before: rows,
    }),
  });
}

export const run = (data: string, flags: ImputeFlags): Promise<void> => onCluster(flags, (own) => fill(data, own));
