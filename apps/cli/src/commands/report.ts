import { basename } from 'node:path';
import { InputError } from '@oade/auto';
import { diagnose } from '@oade/auto/diagnosis';
import { writeFileAtomically } from '@oade/core/internal/files';
import type { QueryFlags } from '../flags.js';
import { checkDestination, fileOf } from '../output.js';
import { loadTableModel } from '../query.js';
import { reportPage } from '../report/page.js';
import { exitingCleanly } from '../signals.js';
import { Messages } from '../terminal/messages.js';
import { print } from '../terminal/print.js';
import { columnOptions, contextOptions, fitSettings, readTraining } from '../training.js';

const STAGES = {
  recovery: 'Guessing the hidden cells…',
  links: 'Comparing the columns…',
  synthesis: 'Drawing synthetic rows…',
  suspects: 'Checking the cells…',
};

export async function run(data: string, flags: QueryFlags): Promise<void> {
  const messages = new Messages(flags);
  const file = fileOf(flags);
  if (file !== undefined) {
    if (!/\.html?$/i.test(file))
      throw new InputError('A report is a web page. End its name in .html, as in -o report.html.');
    await checkDestination(file, [data, flags.model, flags.valid]);
  }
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
  const page = Buffer.from(reportPage(data === '-' ? 'Standard input' : basename(data), diagnosis));
  if (file === undefined) return print(page);
  await exitingCleanly(() => writeFileAtomically(file, page));
  messages.say(`Wrote ${file}. Open it in a browser.`);
}
