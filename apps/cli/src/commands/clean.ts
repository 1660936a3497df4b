import { type Cleaned, InputError } from '@oade/auto';
import type { QueryFlags } from '../flags.js';
import { readWhole } from '../input.js';
import { areOnePlace, checkOutput, checkOutputRows, fileOf, writeOutput } from '../output.js';
import { fitFirst, loadTableModel, rehearseKey } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { plural } from '../terminal/text.js';

interface CleanFlags extends QueryFlags {
  readonly changes?: string;
  readonly why?: boolean;
  readonly key?: string;
}

const CHANGES_TO_SHOW = 10;

async function open(data: string, flags: CleanFlags, messages: Messages) {
  if (flags.model === undefined)
    return fitFirst(data, flags, messages, { rehearse: rehearseKey(flags.key), copies: 1 });
  const model = await loadTableModel(flags.model, flags, messages);
  const table = await readWhole(data, flags);
  checkOutputRows(flags, table.rowCount);
  for (const note of table.notes) messages.note(note);
  return { model, table };
}

function changeLines({ changes }: Cleaned): string[] {
  const lines = Array.from({ length: Math.min(CHANGES_TO_SHOW, changes.rowCount) }, (_, k) => {
    const [row, column, old, mended, reason] = ['row', 'column', 'old', 'new', 'reason'].map((name) =>
      changes.cell(k, name),
    );
    return `  row ${row}, ${column}: ${old} → ${mended || 'blank'} (${reason})`;
  });
  return changes.rowCount > lines.length ? [...lines, '  For all of them, pass --changes FILE.'] : lines;
}

export async function run(data: string, flags: CleanFlags): Promise<void> {
  const { why, key, seed, particles, raw } = flags;
  const messages = new Messages(flags);
  const [file, inputs] = [fileOf(flags), [data, flags.model, flags.valid]];
  const log = { output: flags.changes, raw };
  const [logFile, logsToPipe] = [fileOf(log), flags.changes === '-'];
  if (
    logsToPipe ? file === undefined : logFile !== undefined && file !== undefined && (await areOnePlace(file, logFile))
  )
    throw new InputError('The mended table and --changes cannot go to the same place. Give -o another name.');
  await checkOutput(flags, inputs);
  await checkOutput(log, [...inputs, file], '--changes');

  // The fit would warn of odd cells that are about to be mended.
  const { model, table } = await messages.withoutWarningsOn('--na', () => open(data, flags, messages));
  const cleaned = await model.clean(table, { why, key, seed, particles, onProgress: messages.bar('Cleaning') });
  for (const note of cleaned.notes) messages.note(note);
  const { changes, suspects } = cleaned;
  // The log comes first, so that no mended table is ever without it.
  if (flags.changes !== undefined) await writeOutput([{ table: changes }], log, messages);
  await writeOutput([{ table: cleaned.table, before: table }], flags, messages);
  const listsSuspects = file !== undefined && !logsToPipe;
  const left = `${plural(suspects.rowCount, 'cell')} ${suspects.rowCount === 1 ? 'is' : 'are'} still suspect`;
  const advice = suspects.rowCount > 0 && !listsSuspects ? ' oade check lists them.' : '';
  const lines = flags.changes === undefined ? changeLines(cleaned) : [];
  messages.say([`Mended ${plural(changes.rowCount, 'cell')}.`, ...lines, `${left}.${advice}`].join('\n'));
  if (listsSuspects && suspects.rowCount > 0) await writeOutput([{ table: suspects }], { raw }, messages);
}
