// A column's own spread can hide a shift that the other columns show at once. The regression is fitted to both tables
// together and is not told which row is from which, so its residuals are alike on both sides unless something changed.
import { fitNormal, quote, range, sweep } from '@oade/core/internal';
import type { Candidate } from './finding.js';
import type { Paired, Samples } from './samples.js';
import { cellsIn, indicatorsOf, scoresOf, standardised } from './terms.js';
import { bothSides, jointSize, logPOfNormal, meanAndVariance, type Sides } from './tests.js';
import { logAmounts, MATTERS } from './values.js';

/** In standard deviations of the column. It moves as many values as the gap that matters. */
const LEAST_OFFSET = 0.25;
const MOST = { rows: 2000, terms: 80 };
const RIDGE = 0.02;

const joined = ({ old, new: now }: Sides<Float64Array>): Float64Array => Float64Array.from([...old, ...now]);

/** The one column, if any, that lies most clearly higher or lower than the rest of its rows suggest. */
export function compareOffsets(samples: Samples, columns: readonly Paired[]): Candidate[] {
  const rows = bothSides(samples.encoded, (side) => samples.someRows(side.rows, MOST.rows));
  const terms = columns
    .flatMap((paired) => {
      const cells = cellsIn(paired, rows);
      if (!('labels' in paired.column)) return { paired, values: standardised(scoresOf(joined(cells))) };
      return indicatorsOf(cells, paired).map((term) => ({ paired, values: standardised(joined(term)) }));
    })
    .sort((a, b) => Number('labels' in a.paired.column) - Number('labels' in b.paired.column))
    .slice(0, Math.min(MOST.terms, (rows.old.length + rows.new.length) / 4));
  const size = terms.length;
  if (size < 2) return [];
  const { covariance } = fitNormal(
    terms.map(({ values }) => values),
    1,
  );
  const precision = covariance.map((value, at) => -value - (at % (size + 1) === 0 ? RIDGE : 0));
  for (const k of range(size)) sweep(precision, size, k);

  const found = terms.flatMap(({ paired, values }, j): Candidate[] => {
    if (paired.column.kind !== 'number') return [];
    const residuals = values.map((value, row) =>
      terms.reduce(
        (total, other, k) =>
          k === j ? total : total + (precision[j * size + k] / precision[j * size + j]) * (other.values[row] || 0),
        value,
      ),
    );
    const sides = bothSides(
      { old: residuals.subarray(0, rows.old.length), new: residuals.subarray(rows.old.length) },
      meanAndVariance,
    );
    const offset = sides.new.mean - sides.old.mean;
    const logs = logAmounts(paired.cells);
    const logRatio = logs ? offset * Math.sqrt(meanAndVariance(logs.old).variance) : 0;
    if (!(Math.abs(offset) >= LEAST_OFFSET || Math.abs(logRatio) >= Math.log(MATTERS.ratio))) return [];
    const sizes = samples.sizes(bothSides(sides, ({ count }) => count));
    const z = offset / Math.sqrt(meanAndVariance(residuals).variance / jointSize(sizes));
    const message = `Column ${quote(paired.name)} is ${offset > 0 ? 'higher' : 'lower'} than ${samples.before} in rows that are otherwise alike.`;
    return [{ kind: 'shift', column: paired.name, message, logP: logPOfNormal(z || 0) + Math.log(columns.length) }];
  });
  return found.sort((a, b) => a.logP - b.logP).slice(0, 1);
}
