import { type FitOptions, fit, InputError, type Kind, type Table, type TableModel } from '@oade/auto';
import type { ColumnFlags, ContextFlags, FittingFlags } from './flags.js';
import { readWhole } from './input.js';
import { optionValue, splitNames, splitPair } from './parse.js';
import type { Messages } from './terminal/messages.js';
import { RunningLoss } from './terminal/running-loss.js';

export function columnOptions(
  flags: ColumnFlags,
  { columns }: Table,
): Pick<FitOptions, 'kinds' | 'ignore' | 'markers' | 'rules' | 'findRules'> {
  const kinds = Object.fromEntries((flags.kind ?? []).map((text) => splitPair(text, columns)));
  return {
    kinds: kinds as Record<string, Kind>,
    ignore: splitNames(flags.ignore ?? [], columns),
    markers: flags.markers,
    rules: flags.rule,
    findRules: flags.rules,
  };
}

export async function readTraining(
  data: string,
  flags: FittingFlags,
  messages: Messages,
): Promise<{ table: Table; valid?: Table }> {
  if (data === '-' && flags.valid === '-') throw new InputError('DATA and --valid cannot both be standard input.');
  messages.status('Reading…');
  const table = await readWhole(data, flags);
  return { table, valid: flags.valid === undefined ? undefined : await readWhole(flags.valid, flags) };
}

/** What the flags say of any fit, with a progress bar. */
export function fitSettings(flags: FittingFlags, messages: Messages): Omit<FitOptions, 'valid' | 'from'> {
  const { family, families, effort, seed, backend, threads, time, ensemble, executor, set = [] } = flags;
  const options = Object.fromEntries(
    set.map((text) => splitPair(text)).map(([name, text]) => [name, optionValue(text)]),
  );
  if (families && family === undefined && !('from' in flags || 'model' in flags)) {
    const names = families.map(({ name }) => name).join(' or ');
    messages.note({
      level: 'note',
      message: `The default family is fitted. For the plugin's, pass --family ${names}.`,
    });
  }
  const moveBar = messages.bar('Fitting');
  const running = new RunningLoss();
  return {
    family,
    families,
    options,
    effort,
    seed,
    backend,
    threads,
    seconds: time,
    ensemble,
    executor,
    onNote: messages.note,
    onProgress: (progress) => moveBar(progress.fraction, running.add(progress)),
  };
}

/** `usual` is what is done without --no-context. */
export const contextOptions = (
  { orderBy, groupBy, context }: ContextFlags,
  usual?: FitOptions['context'],
): FitOptions => ({
  orderBy,
  groupBy,
  context: context === false ? 'none' : usual,
});

export function train(table: Table, flags: FittingFlags, messages: Messages, more: FitOptions): Promise<TableModel> {
  messages.status('Fitting…');
  return fit(table, {
    ...columnOptions(flags, table),
    ...fitSettings(flags, messages),
    ...more,
    ...contextOptions(flags, more.context),
  });
}
