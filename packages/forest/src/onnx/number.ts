import { range, stateCount } from '@oade/core/internal';
import { type Block, histogramsGraph } from '@oade/onnx';
import { Value } from '@oade/tensor/onnx';
import { LEAST_SPAN, NEARLY_1 } from '../cells/number.js';
import type { Ranks } from '../cells/ranks.js';
import type { ColumnFacts } from '../column/fitted.js';
import type { Predictor } from '../column/predictor.js';
import { type ColumnGraph, mixerOf } from './column.js';
import type { Question } from './question.js';
import { ranksGraph } from './ranks.js';
import { treeSumsOf } from './tree-sums.js';

/** As good as infinite, with a square that is not. */
const FAR = 1e100;

function squash(unbounded: Value): Value {
  const t = unbounded.clip(-FAR, FAR);
  const root = t.mul(t).add(1).sqrt();
  const tail = Value.of([0.5]).div(root.mul(root.add(t.abs())));
  return t.less(0).choose(tail, tail.neg().add(1));
}

export function numberGraph(predictor: Predictor, ranks: Ranks): ColumnGraph {
  const { facts, target } = predictor;
  const { residuals, shares, smoothing, marginal } = facts.number as NonNullable<ColumnFacts['number']>;
  const { points, ordinary } = ranks;
  const [first, bins, states] = [points.length, shares.length - points.length, stateCount(ranks.variable)];
  const [mix, spread] = [mixerOf(predictor), treeSumsOf(predictor.spread, shares.length)];
  const { cdf, rankOf, scoreOf } = ranksGraph(ranks);
  const rest = histogramsGraph({ variables: [ordinary] }, [marginal.histogram]);

  const meanOf = (question: Question): Value =>
    mix(question).clip(target.low, target.high).mul(facts.scale).add(facts.centre);

  /** The chances of the points and those of the bins, each [classes, rows]. */
  function chancesOf({ codes, rows }: Question, guessRank: Value): Record<'ofPoints' | 'ofBins', Value> {
    const { at } = target.layout;
    const isGuess = Value.each(range(at.end), (feature) => Number(feature === at.guess), 'bool');
    const sums = spread(isGuess.choose(guessRank.mul(256).cast('int32'), codes), rows);
    const weights = sums.atLeast(0);
    const total = weights.sum().add(1e-9);
    const ofShares = total.greater(1e-6).choose(Value.of([smoothing]), 1);
    const chances = weights.div(total).mul(ofShares.neg().add(1)).add(Value.each(shares, Number).mul(ofShares));
    return { ofPoints: chances.slice(0, first), ofBins: chances.slice(first, bins) };
  }

  /** How much likelier a cell's ranks are than in the column as a whole. */
  function oddsOf({ codes }: Question, cells: Value, guessRank: Value, ofBins: Value): Value {
    const { min, max, step } = ordinary;
    const centre = scoreOf(guessRank).mul(residuals.slope).add(residuals.offset);
    const width = codes.slice(target.layout.at.doubt).cast('float64').mul(residuals.growth).exp().mul(residuals.width);
    const lowerEdges = residuals.edges.slice(0, -1);
    const upTo = (rank: Value): Value =>
      squash(
        scoreOf(rank.greater(NEARLY_1).choose(1, rank.atLeast(0)))
          .sub(centre)
          .div(width),
      )
        .sub(Value.each(lowerEdges, Number))
        .div(Value.each(lowerEdges, (edge, bin) => residuals.edges[bin + 1] - edge))
        .clip(0, 1)
        .mul(ofBins)
        .sum();
    const inside = step > 0 ? cells.clip(min, max).sub(min).div(step).round().mul(step).add(min) : cells;
    const high = cdf(inside).clip(LEAST_SPAN, 1);
    const low = cdf(step > 0 ? inside.sub(step) : inside).atMost(high.sub(LEAST_SPAN));
    return upTo(high).sub(upTo(low)).atLeast(1e-30).div(high.sub(low));
  }

  function logProbs(question: Question, own: Block): Value {
    const guessRank = rankOf(meanOf(question));
    const { ofPoints, ofBins } = chancesOf(question, guessRank);
    // A histogram is read in no order, and has no arrays of its own.
    const inColumn = rest.logProbs(own, Value.indices([0]), () => Value.of([]));
    const ofRest = inColumn.add(oddsOf(question, own.cells, guessRank, ofBins).log());
    if (first === 0) return ofRest;
    const holds = own.cells
      .sub(Value.each(points, Number))
      .abs()
      .less(ordinary.step / 2);
    const alsoRest = Value.each(points, (_, point) => Number(point >= states)).mul(ofRest.exp());
    const ofPoint = holds.choose(ofPoints.add(alsoRest), 0).sum();
    return ofPoint.greater(0).choose(ofPoint.log(), ofRest);
  }

  function expectations(question: Question): Value {
    const mean = meanOf(question);
    if (states === 0) return mean;
    const ofStates = chancesOf(question, rankOf(mean)).ofPoints.slice(0, states);
    const ordinaryChance = ofStates.sum().neg().add(1).reshape(1, -1);
    return Value.concat([mean.mul(ordinaryChance), ordinaryChance, ofStates]);
  }
  return { logProbs, expectations };
}
