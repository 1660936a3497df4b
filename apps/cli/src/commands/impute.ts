import type { ImputeOptions, Table, TableModel } from '@oade/auto';
import { onCluster } from '../cluster.js';
import type { QueryFlags } from '../flags.js';
import { isRereadable } from '../input.js';
import { checkOutput } from '../output.js';
import { shiftsOf, splitNames } from '../parse.js';
import {
  answerRows,
  controlOf,
  cutTo,
  deliver,
  namesOf,
  openSubject,
  type Result,
  stretchesOf,
  withNewNotes,
} from '../query.js';
import { Messages } from '../terminal/messages.js';

interface ImputeFlags extends QueryFlags {
  readonly round: boolean;
  readonly intervals?: boolean;
  readonly draws?: number;
  readonly only?: readonly string[];
  readonly leave?: readonly string[];
  readonly mark?: boolean;
  readonly shift?: readonly string[];
}

function choicesOf(model: TableModel, { only, leave, mark, shift = [] }: ImputeFlags): ImputeOptions {
  const names = namesOf(model);
  return {
    only: only && splitNames(only, names),
    leave: leave && splitNames(leave, names),
    mark,
    shift: shiftsOf(shift, names),
  };
}

/** A mistyped name is found before the wait for a fit. */
const namesColumns = ({ only, leave, shift }: ImputeFlags): boolean => Boolean(only ?? leave ?? shift);

/** mice needs each draw whole before the next, so DATA is gone through once for each. */
async function writeDraws(data: string, draws: number, flags: ImputeFlags): Promise<void> {
  const { seed, particles } = flags;
  const messages = new Messages(flags);
  await checkOutput(flags, [data, flags.model, flags.valid]);
  const rehearse = (model: TableModel) => model.impute([], choicesOf(model, flags));
  const subject = await openSubject(data, flags, messages, {
    rehearse: namesColumns(flags) ? rehearse : undefined,
    copies: draws + 1,
    willSample: false,
  });
  const kept: { table: Table; start: number; end: number }[] | undefined = (await isRereadable(data)) ? undefined : [];
  async function* blocks(onRows: (rows: number) => void): AsyncIterable<Result> {
    for (let draw = 0; draw <= draws; draw++) {
      for await (const stretch of draw > 0 && kept ? kept : stretchesOf(subject)) {
        if (draw === 0) kept?.push(stretch);
        const { table: chunk, start, end } = stretch;
        const options = { ...choicesOf(subject.model, flags), seed, particles, ...controlOf(chunk, flags, onRows) };
        yield withNewNotes(subject, cutTo(await subject.model.imputeDraw(chunk, draw, options), start, end));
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
    willSample: false,
    rehearse: namesColumns(flags),
    answer: async (model, rows, control) => ({
      ...(await model.impute(rows, { ...choicesOf(model, flags), round, intervals, seed, particles, ...control })),
      before: rows,
    }),
  });
}

export const run = (data: string, flags: ImputeFlags): Promise<void> => onCluster(flags, (own) => fill(data, own));
