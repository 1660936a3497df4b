import { schemaOf } from '@oade/tables';
import { asTyped } from '@oade/tables/internal';
import { compareColumns, type Distribution, type Pair, pairOf } from '../diagnosis/distributions.js';
import type { ChangedLink } from './links.js';
import type { Samples } from './samples.js';

/** As in a diagnosis: `real` is the old side, and `synthetic` the new. */
export interface ComparisonCharts {
  readonly distributions: readonly Distribution[];
  /** Numbers whose link has changed. */
  readonly pairs: readonly Pair[];
}

const MOST_PAIRS = 6;

export function chartsOf({ baseline, encoded, columns }: Samples, links: readonly ChangedLink[]): ComparisonCharts {
  const encoding = asTyped(baseline.encoding);
  const rows = { real: encoded.old.rows, synthetic: encoded.new.rows };
  const present = new Set(columns.map(({ column }) => column.name));
  return {
    distributions: compareColumns(encoding, rows, true).filter(({ name }) => present.has(name)),
    pairs: links
      .filter((link) => link.columns.every(({ column }) => column.kind === 'number'))
      .sort((a, b) => a.logP - b.logP)
      .slice(0, MOST_PAIRS)
      .flatMap(({ columns: [a, b] }) => pairOf(schemaOf(encoding), rows, [a.index, b.index])),
  };
}
