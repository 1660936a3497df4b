import { InputError } from '@oade/auto';
import { type Comparison, compare } from '@oade/auto/compare';
import type { ColumnFlags, GeneralFlags, ReadFlags } from '../flags.js';
import { evenIfUnread, GateFailed } from '../gate.js';
import { readWhole } from '../input.js';
import { checkPage, titleOf, writePage } from '../page-file.js';
import { splitNames } from '../parse.js';
import { loadTableModel, namesOf } from '../query.js';
import { Messages } from '../terminal/messages.js';
import { printJson, printLines } from '../terminal/print.js';
import { plural } from '../terminal/text.js';
import { columnOptions } from '../training.js';

interface CompareFlags extends GeneralFlags, ReadFlags, ColumnFlags {
  readonly model?: string;
  readonly json?: boolean;
  readonly output?: string;
}

async function compareFiles(data: string, old: string, flags: CompareFlags, messages: Messages): Promise<Comparison> {
  messages.status('Reading…');
  const table = await readWhole(data, flags);
  const former = flags.model === undefined ? await readWhole(old, flags) : await loadTableModel(old, flags, messages);
  const isModel = 'summary' in former;
  for (const note of [...table.notes, ...(isModel ? [] : former.notes)]) messages.note(note);
  messages.status('Comparing…');
  return compare(table, former, {
    ...(!isModel && columnOptions(flags, former)),
    ignore: splitNames(flags.ignore ?? [], [...table.columns, ...(isModel ? namesOf(former) : former.columns)]),
    seed: flags.seed,
    charts: flags.output !== undefined,
  });
}

export async function run(data: string, flags: CompareFlags, oldTable?: string): Promise<void> {
  const { model, output, json } = flags;
  const old = oldTable ?? model;
  if (old === undefined || (oldTable !== undefined && model !== undefined))
    throw new InputError('Name an old table or pass --model, as in oade compare new.csv old.csv.');
  if (data === '-' && old === '-') throw new InputError('NEW and OLD cannot both be standard input.');
  if (output !== undefined) await checkPage(output, [data, old]);
  const messages = new Messages(flags);
  const comparison = await compareFiles(data, old, flags, messages);
  const { ok, findings, rows, notes } = comparison;
  for (const note of notes) messages.note(note);
  if (output !== undefined) {
    const { comparisonPage } = await import('../report/comparison-page.js');
    await writePage(output, comparisonPage(titleOf(data), titleOf(old), comparison), messages);
  }
  const lines = ok
    ? [`Nothing that matters has changed, in ${plural(rows.new, 'row')}.`]
    : findings.map(({ kind, message }) => `${kind}: ${message}`);
  await evenIfUnread(json ? printJson({ ok, findings, rows, notes }) : printLines(lines));
  if (!ok)
    throw new GateFailed(`${plural(findings.length, 'change')} ${findings.length === 1 ? 'matters' : 'matter'}.`);
}
