// LogitBoost as the paper states it, with no packing, no histograms and no fixed point.

// Gains this close count as equal, and the first split that was tried wins.
const beats = (gain, best) => gain > best * (1 + 1e-7) + 1e-9;

/** Every range of codes that a split may move, in the order that breaks ties. */
function candidates({ bins, ordered }, codes) {
  if (!ordered && bins !== 2) return Array.from({ length: bins + 1 }, (_, code) => [code, code]);
  const lows = Array.from({ length: bins - 1 }, (_, k) => bins - 1 - k);
  const withBlanks = (low) => [
    [low, bins - 1],
    [low, bins],
  ];
  return codes.includes(bins) ? [[bins, bins], ...lows.flatMap(withBlanks)] : lows.map((low) => [low, bins - 1]);
}

/** `columns` are the predictors, as { bins, ordered, codes }. Each tree is its splits, its values and its leaves' rows. */
export function plainBoost(columns, answers, { rounds, leaves: most, shrinkage, l2 = 0, minWeight = 0, minGain = 0 }) {
  const logits = answers.map(() => 0);
  const p = (i) => 1 / (1 + Math.exp(-logits[i]));
  const G = (rows) => rows.reduce((total, i) => total + answers[i] - p(i), 0);
  const H = (rows) => rows.reduce((total, i) => total + p(i) * (1 - p(i)), 0);
  const objective = (rows) => G(rows) ** 2 / (H(rows) + l2);

  function bestSplit(rows, parent) {
    let best = { gain: minGain };
    for (const [column, own] of columns.entries()) {
      const present = rows.map((i) => own.codes[i]);
      for (const [low, high] of candidates(own, present)) {
        const moved = rows.filter((_, k) => present[k] >= low && present[k] <= high);
        const kept = rows.filter((_, k) => present[k] < low || present[k] > high);
        if (moved.length === 0 || kept.length === 0 || Math.min(H(moved), H(kept)) < minWeight) continue;
        const gain = objective(moved) + objective(kept) - objective(rows);
        if (beats(gain, best.gain)) best = { gain, parent, column, low, moved, kept };
      }
    }
    return best;
  }

  return Array.from({ length: rounds }, () => {
    const [leaves, splits] = [[answers.map((_, i) => i)], []];
    while (leaves.length < most) {
      const best = leaves.map(bestSplit).reduce((a, b) => (beats(b.gain, a.gain) ? b : a));
      if (!best.moved) break;
      leaves[best.parent] = best.kept;
      leaves.push(best.moved);
      splits.push(best);
    }
    const values = leaves.map((rows) => Math.fround((shrinkage * G(rows)) / (H(rows) + l2)));
    for (const [leaf, rows] of leaves.entries()) for (const i of rows) logits[i] += values[leaf];
    return { splits, values, leaves };
  });
}

/** The leaf of a row of codes, by walking a tree's splits. */
export const leafOf = ({ splits }, codeOf) =>
  splits.reduce((leaf, { parent, column, low, high }, k) => {
    const code = codeOf(column);
    return leaf === parent && code >= low && code <= high ? k + 1 : leaf;
  }, 0);
