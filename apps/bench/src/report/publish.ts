import { readFile } from 'node:fs/promises';
import { datasetLoader } from '../likelihood/data.js';
import { FAMILIES } from '../likelihood/families.js';
import type { Settings } from '../settings.js';
import { writeWhole } from '../store.js';
import { SUITES } from '../suites.js';
import { DOCS_PAGE, type Workspace } from '../workspace.js';
import { galleryOf } from './gallery.js';
import { withTable } from './markdown.js';
import { reportPage, type Section } from './page.js';

/** Rewrites every table of the docs from the stored cells. */
export async function writeTables({ page, storeOf }: Workspace): Promise<void> {
  let text = await readFile(DOCS_PAGE, 'utf8');
  for (const { name, read } of SUITES) text = withTable(text, name, (await read(storeOf(name))).table);
  await writeWhole(page, text);
}

export async function writeReport({ report, storeOf }: Workspace, { dataDir, threads }: Settings): Promise<void> {
  const load = datasetLoader({ dataDir, download: false });
  const sections: Section[] = [];
  for (const { name, read } of SUITES) {
    const runner = { store: storeOf(name), families: FAMILIES, threads, load };
    const { table, results, charts } = await read(runner.store);
    const experiments = [];
    for (const result of results) experiments.push({ result, gallery: await galleryOf(result, runner) });
    sections.push({ suite: name, table, experiments, charts });
  }
  await writeWhole(report, reportPage(sections));
}
