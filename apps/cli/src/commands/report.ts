import { InputError } from '@oade/auto';
import { diagnose } from '@oade/auto/diagnosis';
import type { QueryFlags } from '../flags.js';
import { fileOf } from '../output.js';
import { checkPage, titleOf, writePage } from '../page-file.js';
import { loadTableModel } from '../query.js';
import { reportPage } from '../report/page.js';
import { Messages } from '../terminal/messages.js';
import { print, printJson } from '../terminal/print.js';
import { columnOptions, contextOptions, fitSettings, readTraining } from '../training.js';

const STAGES = {
  recovery: 'Guessing the hidden cells…',
  links: 'Comparing the columns…',
  synthesis: 'Drawing synthetic rows…',
  suspects: 'Checking the cells…',
};

export async function run(data: string, flags: QueryFlags & { readonly json?: boolean }): Promise<void> {
  const { output, json } = flags;
  if (json ? output === '-' : output === undefined)
    throw new InputError('Name the page with --output, as in -o report.html, or print the figures with --json.');
  const messages = new Messages(flags);
  const file = fileOf(flags);
  if (file !== undefined) await checkPage(file, [data, flags.model, flags.valid]);
  const model = flags.model === undefined ? undefined : await loadTableModel(flags.model, flags, messages);
  const { table, valid } = await readTraining(data, flags, messages);
  const diagnosis = await diagnose(table, {
    ...columnOptions(flags, table),
    ...fitSettings(flags, messages),
    ...contextOptions(flags, 'guess'),
    valid,
    model,
    onStage: (stage) => messages.status(STAGES[stage]),
  });
  // The page comes first, as a pipe may be closed early.
  if (output !== undefined) {
    const page = reportPage(titleOf(data), diagnosis);
    await (file === undefined ? print(page) : writePage(file, page, messages));
  }
  if (json) await printJson(diagnosis);
}
