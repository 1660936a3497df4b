import { join } from 'node:path';
import { auroc } from '@oade/eval';
import { openPeer } from '../../peers/processes.js';
import type { Outcome, Workbench } from '../../peers/trial.js';
import { numbersOf, readSheet, type Sheet, writeSheet } from './sheets.js';

/** Writes a labelled table without its answers. */
export const writeUnlabelled = (bench: Workbench, name: string, sheet: Sheet): Promise<string> =>
  writeSheet(
    bench,
    name,
    sheet.map(({ outlier: _outlier, cell: _cell, ...cells }) => cells),
  );

export const isOutlier = ({ outlier }: Sheet[number]): boolean => outlier === '1';

/** The AUROC of a file's column of scores, which has a row for each of the labelled table's. */
export async function aurocOfFile(path: string, column: string, labelled: Sheet): Promise<number> {
  const scores = numbersOf(await readSheet(path), column);
  const [odd, usual] = [true, false].map((label) => scores.filter((_, row) => isOutlier(labelled[row]) === label));
  return auroc(odd, usual);
}

/** Each peer's AUROC and time. */
export async function runDetectors(
  bench: Workbench,
  methods: readonly string[],
  files: { readonly fitted: string; readonly scored: string },
  labelled: Sheet,
): Promise<Outcome> {
  const detect = openPeer('detectors.py', ['sklearn', 'pandas'], bench.threads);
  const output = join(bench.scratch(), 'scores.csv');
  const figures: Record<string, number> = {};
  let peer: string | undefined;
  for (const method of methods) {
    const { version, wallSeconds } = await detect({ method, output, ...files });
    figures[method] = await aurocOfFile(output, 'score', labelled);
    figures[`${method} seconds`] = wallSeconds;
    peer = version;
  }
  return { figures, peer };
}
