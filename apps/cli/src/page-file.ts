import { basename } from 'node:path';
import { InputError } from '@oade/auto';
import { writeFileAtomically } from '@oade/core/internal/files';
import { checkDestination } from './output.js';
import { exitingCleanly } from './signals.js';
import type { Messages } from './terminal/messages.js';

export const titleOf = (data: string): string => (data === '-' ? 'Standard input' : basename(data));

/** Throws now if a web page cannot be written there, or would destroy one of the files to `keep`. */
export async function checkPage(file: string, keep: readonly (string | undefined)[]): Promise<void> {
  if (!/\.html?$/i.test(file))
    throw new InputError('A report is a web page. End its name in .html, as in -o report.html.');
  await checkDestination(file, keep);
}

export async function writePage(file: string, page: string, messages: Messages): Promise<void> {
  await exitingCleanly(() => writeFileAtomically(file, Buffer.from(page)));
  messages.say(`Wrote ${file}. Open it in a browser.`);
}
