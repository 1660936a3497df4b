import { join } from 'node:path';
import { ROOT, type Settings } from './settings.js';
import { Store } from './store.js';

export const DOCS_PAGES = ['everyday', 'papers', 'speed'].map((topic) => join(ROOT, `docs/benchmarks/${topic}.md`));

/** Where a run keeps things. Git ignores all that is under `.cache`, and with it the quick suite. */
export interface Workspace {
  /** One file for all tables, in place of the docs' pages. */
  readonly page?: string;
  readonly report: string;
  /** For the cells of plugins. */
  readonly plugins: Store;
  storeOf(suite: string): Store;
}

export function openWorkspace({ results }: Pick<Settings, 'results'>, fresh = false): Workspace {
  const folder = results ?? join(ROOT, 'apps/bench/results');
  const cache = join(folder, '.cache');
  const storeIn = (cells: string): Store => new Store(cells, join(cache, 'models'), fresh);
  // A fresh store remembers what it has written, so each suite keeps its own.
  const stores = new Map([['quick', storeIn(join(cache, 'quick'))]]);
  return {
    page: results && join(results, 'benchmarks.md'),
    report: join(cache, 'report.html'),
    plugins: storeIn(join(cache, 'plugins')),
    storeOf(suite): Store {
      const store = stores.get(suite) ?? storeIn(join(folder, suite));
      stores.set(suite, store);
      return store;
    },
  };
}
