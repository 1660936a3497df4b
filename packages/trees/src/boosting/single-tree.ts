import { range } from '@oade/core/internal';
import type { Split, Tree } from '../tree.js';
import type { Leaf, QuestionRows, Run } from './question-rows.js';

/** The answers of some rows. While the log-odds are 0, each row's gradient is ±½. */
function tally(reached: QuestionRows, rows: Run): { yes: number; no: number } {
  const yes = Math.round(reached.sumsOf(rows).gradient + rows.count / 2);
  return { yes, no: rows.count - yes };
}

interface Fit {
  readonly logit: number;
  readonly training: number;
  readonly valid: number;
}

/** A leaf's smoothed frequency, and its log-likelihood of the leaf's rows. */
export function frequencyOf(reached: QuestionRows, leaf: Leaf, pseudocount: number): Fit {
  const [seen, unseen] = [tally(reached, leaf.training), tally(reached, leaf.valid)];
  const [yes, no] = [seen.yes, seen.no].map((count) =>
    Math.log((count + pseudocount) / (leaf.training.count + 2 * pseudocount)),
  );
  return { logit: yes - no, training: seen.yes * yes + seen.no * no, valid: unseen.yes * yes + unseen.no * no };
}

/**
 * A probability estimation tree: the leading splits that do best on the validation rows, with smoothed frequencies in
 * their leaves. The rows must be undivided, with log-odds of 0, and end with the tree added to them.
 */
export function singleTree(reached: QuestionRows, splits: readonly Split[], pseudocount: number): Tree {
  const fits = [frequencyOf(reached, reached.all, pseudocount)];
  let best = { size: 0, valid: -Infinity, values: [0] };
  for (const size of range(splits.length + 1)) {
    if (size > 0) {
      reached.split(splits[size - 1]);
      for (const leaf of [splits[size - 1].parent, size])
        fits[leaf] = frequencyOf(reached, reached.leaves[leaf], pseudocount);
    }
    const valid = fits.reduce((total, fit) => total + fit.valid, 0);
    if (valid > best.valid || reached.all.valid.count === 0)
      best = { size, valid, values: fits.map(({ logit }) => logit) };
  }
  const tree = { splits: splits.slice(0, best.size), values: best.values };
  reached.regroup();
  for (const split of tree.splits) reached.split(split);
  reached.addToLeaves(tree.values);
  return tree;
}
