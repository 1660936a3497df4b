// The examples in the manual, and the table that they read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.mjs';

/** The code blocks of a page whose language matches. */
export function examplesIn(page, languages = 'js|ts') {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(
    RegExp(`^\`\`\`(?:${languages})\n(.*?)^\`\`\``, 'gms'),
  );
  return Array.from(blocks, ([, code]) => code);
}

/** Every fourth of the Palmer penguins, as CSV. Without `whole`, the first has lost its mass. */
export function penguinsCsv({ whole = false } = {}) {
  const all = JSON.parse(readFileSync(join(ROOT, 'node_modules/vega-datasets/data/penguins.json'), 'utf8'));
  const rows = all.map(Object.values).filter((row, i) => i % 4 === 0 && !row.includes(null) && !row.includes('.'));
  if (!whole) rows[0][5] = '';
  const header = 'species,island,bill_length_mm,bill_depth_mm,flipper_length_mm,body_mass_g,sex';
  return `${[header, ...rows].join('\n')}\n`;
}
