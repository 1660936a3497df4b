import { gridOf, range } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import { END_SLOPE, type Ranks } from '../cells/ranks.js';

/** Each works on [1, rows]. */
interface RanksGraph {
  /** `rest.cdf` */
  cdf(values: Value): Value;
  rankOf(values: Value): Value;
  scoreOf(ranks: Value): Value;
}

export function ranksGraph({ ordinary, margin, logits, scores, ...bins }: Ranks): RanksGraph {
  const { min, step, levels } = gridOf(ordinary);
  const [edges, below] = [Value.of(bins.edges), Value.of(bins.below)];
  const last = bins.edges.length - 2;

  /** The share that lies under a position, rising evenly through each bin. */
  function shareUnder(positions: Value): Value {
    const later = edges
      .slice(1, last + 1)
      .reshape(-1, 1)
      .greater(positions)
      .cast('float32')
      .sum();
    const bin = later
      .neg()
      .add(last + 1)
      .atMost(last)
      .cast('int32');
    const riseOf = (table: Value): Value => table.gather(bin.add(1)).sub(table.gather(bin));
    return positions.sub(edges.gather(bin)).div(riseOf(edges)).mul(riseOf(below)).add(below.gather(bin));
  }

  function withTails(values: Value): Value {
    const [low, high] = [bins.edges[1], bins.edges[last]];
    const under = values
      .sub(low)
      .div(low - bins.edges[0])
      .exp()
      .mul(bins.below[1]);
    const over = values
      .sub(high)
      .div(high - bins.edges[last + 1])
      .exp()
      .mul(1 - bins.below[last]);
    return values.less(low).choose(under, values.less(high).choose(shareUnder(values), over.neg().add(1)));
  }

  function onGrid(values: Value): Value {
    const positions = values.sub(min).div(step).add(1e-6).floor().add(1).atLeast(0);
    return positions.less(levels).choose(shareUnder(positions), 1);
  }

  function scoreOf(ranks: Value): Value {
    const x = ranks.div(ranks.neg().add(1)).log();
    const ends = x
      .sub(logits[0])
      .atMost(0)
      .add(x.sub(logits[logits.length - 1]).atLeast(0))
      .mul(END_SLOPE)
      .add(scores[0]);
    const spans = range(logits.length - 1);
    if (spans.length === 0) return ends;
    const passed = x
      .sub(Value.each(spans, (k) => logits[k]))
      .div(Value.each(spans, (k) => logits[k + 1] - logits[k]))
      .clip(0, 1);
    return ends.add(passed.mul(Value.each(spans, (k) => scores[k + 1] - scores[k])).sum());
  }

  return {
    scoreOf,
    cdf: step > 0 ? onGrid : withTails,
    rankOf: (values) =>
      (step > 0 ? shareUnder(values.sub(min).div(step).add(0.5)) : withTails(values)).clip(margin, 1 - margin),
  };
}
