import { range } from '@oade/core/internal';
import { type Binned, BLANK, UNCOUNTED, VALUE_BINS } from './bins.js';
import { MAX_DEPTH, type Test, type Tree } from './model.js';

/** That a table whose blanks are completely at random is given any cause. */
const FALSE_CAUSE_CHANCE = 0.02;
/** On either side of a question about a value, so that none singles out a row. */
const LEAST_ROWS = 5;

interface Split {
  readonly cause: number;
  readonly test: Test;
  /** The cause's bins that pass the test. */
  readonly passing: readonly number[];
  /** The gain in log-likelihood, less the log of the number of such tests. */
  readonly evidence: number;
}

/**
 * Makes a function that grows one column's tree, without chances in its leaves. A split is kept only if its likelihood
 * ratio would be rare among all that are tried for all `trees`, were the blanks at random.
 */
export function treeGrower(
  columns: readonly Binned[],
  trees: number,
): (target: number, causes: readonly number[]) => Tree<number, null> {
  const count = columns[0].bins.length;
  const xLogX = Float64Array.from({ length: count + 1 }, (_, n) => (n > 0 ? n * Math.log(n) : 0));
  const logLikelihood = (blank: number, all: number): number => xLogX[blank] + xLogX[all - blank] - xLogX[all];
  const inBin = new Int32Array(UNCOUNTED + 1);
  const blankInBin = new Int32Array(UNCOUNTED + 1);

  /** The best question about one cause, if its evidence is above `least`. */
  function bestSplit(cause: number, rows: Int32Array, blankRows: Int32Array, least: number): Split | undefined {
    const { bins, isNumber, marks } = columns[cause];
    inBin.fill(0);
    blankInBin.fill(0);
    for (let i = 0; i < rows.length; i++) inBin[bins[rows[i]]]++;
    for (let i = 0; i < blankRows.length; i++) blankInBin[bins[blankRows[i]]]++;
    const unsplit = logLikelihood(blankRows.length, rows.length);
    const gain = (blank: number, all: number): number =>
      logLikelihood(blank, all) + logLikelihood(blankRows.length - blank, rows.length - all) - unsplit;

    let best: Split | undefined;
    const ofBlank = gain(blankInBin[BLANK], inBin[BLANK]);
    if (ofBlank > least) best = { cause, test: { is: 'blank' }, passing: [BLANK], evidence: ofBlank };

    const used: number[] = [];
    for (let bin = 0; bin < VALUE_BINS; bin++) if (inBin[bin] > 0) used.push(bin);
    if (!isNumber) used.sort((a, b) => blankInBin[a] / inBin[a] - blankInBin[b] / inBin[b]);
    const logCuts = Math.log(used.length);
    for (const rising of [true, false]) {
      const line = rising ? used : used.toReversed();
      let all = 0;
      let blank = 0;
      let logSubsets = 0;
      for (let k = 0; k < line.length - 1; k++) {
        all += inBin[line[k]];
        blank += blankInBin[line[k]];
        // Sorting levels by their rates chose among all subsets of this size.
        if (!isNumber) logSubsets += Math.log((line.length - k) / (k + 1));
        const evidence = gain(blank, all) - logCuts - logSubsets;
        if (evidence <= (best?.evidence ?? least) || Math.min(all, rows.length - all) < LEAST_ROWS) continue;
        const passing = line.slice(0, k + 1);
        const test: Test = isNumber
          ? { is: rising ? 'below' : 'above', value: marks[rising ? line[k] : line[k] - 1] }
          : { is: 'among', codes: passing.map((bin) => marks[bin]).sort((a, b) => a - b) };
        best = { cause, test, passing, evidence };
      }
    }
    return best;
  }

  const everyRow = Int32Array.from(range(count));
  return (target, causes) => {
    const outcomes = columns[target].bins;
    const needed = Math.log((trees * causes.length) / FALSE_CAUSE_CHANCE);
    function grow(rows: Int32Array, depth: number): Tree<number, null> {
      const blankRows = rows.filter((row) => outcomes[row] === BLANK);
      if (depth === MAX_DEPTH || blankRows.length === 0 || blankRows.length === rows.length) return null;
      let best: Split | undefined;
      for (const cause of causes) best = bestSplit(cause, rows, blankRows, best?.evidence ?? needed) ?? best;
      if (!best) return null;
      const { cause, test } = best;
      const passing = new Set(best.passing);
      const side = (passes: boolean): Int32Array =>
        rows.filter((row) => passing.has(columns[cause].bins[row]) === passes);
      return { cause, test, yes: grow(side(true), depth + 1), no: grow(side(false), depth + 1) };
    }
    return grow(
      everyRow.filter((row) => outcomes[row] !== UNCOUNTED),
      0,
    );
  };
}
