// The trees that guess one column, and the weights that join them with the base.
import type { Random } from '@oade/core';
import { clamp, ownWidth, range, Stack } from '@oade/core/internal';
import { bag, boost, joinTrees, type Learnt, type Nursery, scaleTrees, type TreeList } from '@oade/trees/internal';
import type { ForestOptions } from '../options.js';
import type { Lessons } from './examples.js';

/** Boosting keeps a score for each class in each leaf. */
export const MOST_BOOSTED_CLASSES = 16;
/** The rows' worth of belief that all guesses are equally good. */
const DOUBT_ROWS = 20;
/** Trees with less weight are not worth their size. */
const LEAST_WEIGHT = 0.04;
const MOST_BOOSTED_ROWS = 4000;

/** guess = base · the base's guess + the sum of `trees` + boosted · softmax(log prior + the sum of `scores`). */
export interface Mix {
  readonly base: number;
  readonly boosted: number;
  /** For each fold. */
  readonly trees: readonly TreeList[];
  readonly scores: readonly TreeList[];
  /** For each example, the guess of the fold that left it out. */
  readonly outOfSample: Float32Array;
  readonly rounds: number;
}

interface Learner extends Learnt {
  /** Whether its trees correct the base, or give scores for a softmax. Otherwise they give the guess itself. */
  readonly role?: 'corrects' | 'scores';
}

function weigh(learners: readonly Learner[], { target, examples, values }: Lessons): number[] {
  const { width, isCategory } = target;
  const count = examples.folds[examples.folds.length - 1];
  const stack = new Stack(learners.length);
  const errors = new Float64Array(learners.length);
  for (let example = 0; example < count * examples.copies; example += examples.copies) {
    for (let output = 0; output < width; output++) {
      const truth = isCategory ? Number(values[example] === output) : values[example];
      for (let k = 0; k < errors.length; k++) errors[k] = learners[k].outOfSample[example * width + output] - truth;
      stack.add(errors);
    }
  }
  const weights = stack
    .weights(DOUBT_ROWS / Math.max(1, count))
    .map((weight, k) => (k > 0 && weight < LEAST_WEIGHT ? 0 : weight));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

export function learn(
  nursery: Nursery,
  lessons: Lessons,
  options: ForestOptions,
  random: Random,
  isLate: () => boolean,
): Mix {
  const { target, examples, values, linear } = lessons;
  const { layout, width } = target;
  const classes = target.isCategory ? width : undefined;
  const count = examples.folds[examples.folds.length - 1];
  const folds = range(examples.folds.length - 1);
  const features = layout.featuresFor(target.column);
  const learners: Learner[] = [{ members: folds.map(() => joinTrees([])), outOfSample: linear, role: 'corrects' }];
  // A long line tries enough thresholds with fewer for each feature.
  const drawsFor = (most: number): number => clamp(Math.round((2 * 16 * most) / layout.stride), 1, most);
  let rounds = 0;
  nursery.begin(examples, random.integer(2 ** 31));

  if (count > 0 && options.trees > 0) {
    // Both forests together have about 1.5 nodes for each leaf's worth of rows, in each tree.
    const affordable = (1.5 * count * options.trees * folds.length * ownWidth(layout.schema)) / options.nodes;
    const leaf = Math.max(options.leaf, Math.round(affordable));
    const shape = {
      features,
      tried: 0.7,
      draws: drawsFor(Math.min(2, options.thresholds)),
      leaf,
      sampled: 1,
    };
    learners.push(
      bag(nursery, { values, classes }, options.trees, {
        ...shape,
        leaf: classes && leaf === options.leaf ? Math.max(1, leaf - 1) : leaf,
      }),
    );
    if (!classes && !isLate()) {
      const residuals = values.map((value, k) => value - linear[k]);
      const { members, outOfSample } = bag(nursery, { values: residuals }, options.trees, {
        ...shape,
        draws: 1,
        leaf: leaf + 2,
      });
      learners.push({ members, outOfSample: outOfSample.map((value, k) => value + linear[k]), role: 'corrects' });
    }
    // Without boosting, a few trees with pure leaves would give a likely class no chance at all.
    if (width > MOST_BOOSTED_CLASSES && !isLate()) {
      learners.push(bag(nursery, { values, classes }, options.trees, { ...shape, leaf: leaf + 8 }));
    }
  }
  if (count > 0 && options.rounds > 0 && width <= MOST_BOOSTED_CLASSES && !isLate()) {
    const settings = {
      ...{ features, tried: 0.6, draws: drawsFor(options.thresholds), leaf: 4, damping: 3, isLate },
      depth: Math.round(clamp(Math.log2(count / 25), 2, 6)),
      sampled: Math.min(0.8, MOST_BOOSTED_ROWS / count),
      rounds: options.rounds,
      rate: options.learningRate,
      patience: Math.ceil(1.2 / options.learningRate),
    };
    const boosted = boost(nursery, { values, classes }, target.outline.prior.map(Math.log), settings, random);
    learners.push({ ...boosted, role: classes ? 'scores' : undefined });
    rounds = boosted.rounds;
  }

  const weights = weigh(learners, lessons);
  const weightOf = (role: Learner['role']): number =>
    learners.reduce((total, learner, k) => total + (learner.role === role ? weights[k] : 0), 0);
  const outOfSample = new Float32Array(linear.length);
  for (const [k, learner] of learners.entries()) {
    for (let at = 0; at < outOfSample.length; at++) outOfSample[at] += weights[k] * learner.outOfSample[at];
  }
  const joined = (factorOf: (learner: Learner, weight: number) => number): TreeList[] =>
    folds.map((fold) =>
      joinTrees(learners.map((learner, k) => scaleTrees(learner.members[fold], factorOf(learner, weights[k])))),
    );
  return {
    base: weightOf('corrects'),
    boosted: weightOf('scores'),
    trees: joined(({ role }, weight) => (role === 'scores' ? 0 : weight)),
    scores: joined(({ role }, weight) => Number(role === 'scores' && weight > 0)),
    outOfSample,
    rounds,
  };
}
