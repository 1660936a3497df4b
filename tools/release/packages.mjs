import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages that a release publishes: each one's `folder`, with the fields of its package.json. */
export const PUBLISHED = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, ...manifestOf(folder) }))
  .filter((manifest) => !manifest.private);

/** What users may import: each `specifier`, with the path of its `types`. */
export const PUBLIC_ENTRIES = PUBLISHED.flatMap(({ folder, name, exports }) =>
  Object.entries(exports)
    .filter(([path]) => !/^\.\/(internal|package\.json)/.test(path))
    .map(([path, file]) => ({
      folder,
      specifier: name + path.slice(1),
      types: join(folder, file.replace(/\.js$/, '.d.ts')),
    })),
);
