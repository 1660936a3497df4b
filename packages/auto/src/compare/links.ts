// Whether columns go together as they did, whatever became of each alone.
import { clamp, listOf, quote, range } from '@oade/core/internal';
import { type Candidate, isSignificant } from './finding.js';
import type { Paired, Samples } from './samples.js';
import { cellsIn, indicatorsOf, scoresOf, standardised } from './terms.js';
import { bothSides, logPOfNormal, meanAndVariance, type Sides } from './tests.js';

/** A correlation matters if it moves by this much. A model's rows are themselves a little off. */
const MATTERS = { table: 0.2, model: 0.3 };
const FEWEST_ROWS = 20;
const ROWS = { products: 2e8, fewest: 300, most: 10_000 };

/** A number's ranks, how far they lie from the middle, or one level of a category. */
interface Term {
  readonly paired: Paired;
  readonly values: Sides<Float64Array>;
}

/** A pair of columns whose link has changed. */
export interface ChangedLink {
  readonly columns: readonly [Paired, Paired];
  readonly correlations: Sides<number>;
  readonly logP: number;
}

function termsOf(paired: Paired, rows: Sides<Int32Array>): Term[] {
  const cells = cellsIn(paired, rows);
  const scores = 'labels' in paired.column ? undefined : bothSides(cells, scoresOf);
  const sizes = scores && new Set(cells.old).size > 8 ? [bothSides(scores, (side) => side.map(Math.abs))] : [];
  return (scores ? [scores, ...sizes] : indicatorsOf(cells, paired)).map((values) => ({
    paired,
    values: bothSides(values, standardised),
  }));
}

/** Over the rows that have both. */
function correlationOf(xs: Float64Array, ys: Float64Array): { r: number; count: number } {
  let [count, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < xs.length; k++) {
    const product = xs[k] * ys[k];
    if (Number.isNaN(product)) continue;
    count++;
    x += xs[k];
    y += ys[k];
    xx += xs[k] * xs[k];
    yy += ys[k] * ys[k];
    xy += product;
  }
  const r = (xy - (x * y) / count) / Math.sqrt((xx - (x * x) / count) * (yy - (y * y) / count));
  return { r: clamp(r, -0.999, 0.999), count };
}

/** The variance of one row's pull on atanh r. It is 1 for a normal pair, and is never taken to be less. */
function pullOn(r: number, xs: Float64Array, ys: Float64Array): number {
  const { variance } = meanAndVariance(xs.map((x, k) => x * ys[k] - (r * (x * x + ys[k] * ys[k])) / 2));
  return Math.max(1, variance / (1 - r * r) ** 2);
}

function testPair(samples: Samples, a: Term, b: Term, among: number): ChangedLink[] {
  const sideOf = (side: 'old' | 'new') => correlationOf(a.values[side], b.values[side]);
  const sides = { old: sideOf('old'), new: sideOf('new') };
  const least = MATTERS[samples.baseline.model ? 'model' : 'table'];
  if (!(Math.abs(sides.new.r - sides.old.r) >= least) || Math.min(sides.old.count, sides.new.count) < FEWEST_ROWS)
    return [];
  const sizes = samples.sizes(bothSides(sides, ({ count }) => count));
  const varianceOf = (side: 'old' | 'new'): number =>
    pullOn(sides[side].r, a.values[side], b.values[side]) / Math.max(1, sizes[side] - 3);
  const z = (Math.atanh(sides.new.r) - Math.atanh(sides.old.r)) / Math.sqrt(varianceOf('old') + varianceOf('new'));
  return [
    {
      columns: [a.paired, b.paired],
      correlations: bothSides(sides, ({ r }) => r),
      logP: logPOfNormal(z) + Math.log(among),
    },
  ];
}

/** For each pair of these columns whose link has changed, its clearest change. */
export function changedLinks(samples: Samples, columns: readonly Paired[]): ChangedLink[] {
  const most = clamp(ROWS.products / (2 * columns.length) ** 2, ROWS.fewest, ROWS.most);
  const rows = bothSides(samples.encoded, (side) => samples.someRows(side.rows, most));
  const terms = columns.map((paired) => termsOf(paired, rows));
  const pairs = (columns.length * (columns.length - 1)) / 2;
  return range(columns.length).flatMap((j) =>
    range(j).flatMap((k) =>
      terms[k]
        .flatMap((a) => terms[j].flatMap((b) => testPair(samples, a, b, pairs * terms[k].length * terms[j].length)))
        .filter(isSignificant)
        .sort((a, b) => a.logP - b.logP)
        .slice(0, 1),
    ),
  );
}

/** Blames the column that is in the most changed links, and then goes on without it. */
export function blameLinks(samples: Samples, links: readonly ChangedLink[]): Candidate[] {
  if (links.length === 0) return [];
  const linksOf = (paired: Paired): ChangedLink[] => links.filter(({ columns }) => columns.includes(paired));
  const [blamed] = [...new Set(links.flatMap(({ columns }) => columns))].sort(
    (a, b) => linksOf(b).length - linksOf(a).length,
  );
  const own = linksOf(blamed).sort((a, b) => a.logP - b.logP);
  const others = own.map(({ columns }) => columns[columns[0] === blamed ? 1 : 0].name);
  const { old, new: now } = bothSides(own[0].correlations, (r) => r.toFixed(2).replace('-0.00', '0.00'));
  const figures = `a correlation of ${now}${others.length > 1 ? ' with the first' : ''}, against ${old} ${samples.before}`;
  const message = `Column ${quote(blamed.name)} no longer goes with ${listOf(others, 3)} as it did: ${figures}.`;
  const rest = links.filter((link) => !own.includes(link));
  return [{ kind: 'link', column: blamed.name, message, logP: own[0].logP }, ...blameLinks(samples, rest)];
}
