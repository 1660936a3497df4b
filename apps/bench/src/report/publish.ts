import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { datasetLoader } from '../likelihood/data.js';
import { nameOf } from '../likelihood/experiment.js';
import { FAMILIES } from '../likelihood/families.js';
import { PEER_SUITES } from '../peers/suites/index.js';
import { tradeOffOf } from '../peers/trial.js';
import { isWanted, type Settings } from '../settings.js';
import { writeWhole } from '../store.js';
import { SUITES } from '../suites.js';
import { DOCS_PAGES, type Workspace } from '../workspace.js';
import { galleryOf } from './gallery.js';
import { withTable } from './markdown.js';
import { reportPage, type Section } from './page.js';
import { tradeOffSvg } from './trade-off.js';

/** Rewrites every table and plot of the docs from the stored cells, and returns the files that it wrote. */
export async function writeTables({ page, storeOf }: Workspace): Promise<string[]> {
  let texts = await Promise.all(DOCS_PAGES.map((path) => readFile(path, 'utf8')));
  for (const { name, read } of SUITES) {
    const { table } = await read(storeOf(name));
    texts = texts.map((text) => withTable(text, name, table));
  }
  const files = page ? [[page, texts.join('\n')]] : DOCS_PAGES.map((path, k) => [path, texts[k]]);
  for (const suite of PEER_SUITES.filter(({ tradeOff }) => tradeOff)) {
    const tradeOff = await tradeOffOf(suite, storeOf(suite.name));
    if (tradeOff) files.push([join(dirname(files[0][0]), `${suite.name}.svg`), tradeOffSvg(tradeOff)]);
  }
  for (const [path, text] of files) await writeWhole(path, text);
  return files.map(([path]) => path);
}

/** New pictures can take minutes, so after a run only those of its own experiments are drawn. */
export async function writeReport({ report, storeOf }: Workspace, settings: Settings): Promise<void> {
  const { dataDir, threads, action, suites } = settings;
  const load = datasetLoader({ dataDir, download: false });
  const sections: Section[] = [];
  for (const { name, read } of SUITES) {
    const runner = { store: storeOf(name), families: FAMILIES, threads, load };
    const { table, results, charts } = await read(runner.store);
    const experiments = [];
    for (const result of results) {
      const mayDraw = action === 'report' || (suites.includes(name) && isWanted(nameOf(result.experiment), settings));
      experiments.push({ result, gallery: await galleryOf(result, runner, mayDraw) });
    }
    sections.push({ suite: name, table, experiments, charts });
  }
  await writeWhole(report, reportPage(sections));
}
