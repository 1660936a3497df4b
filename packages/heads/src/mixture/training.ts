import {
  add,
  concat,
  exp,
  less,
  logSumExp,
  mul,
  neg,
  slice,
  softmax,
  split,
  square,
  sub,
  sum,
  type Tensor,
} from '@oade/tensor';
import { pickLogit } from '../categorical/head.js';
import { PARAMETERS, type Score } from '../head.js';
import { boundLogScale, type ComponentScore } from '../kernels/training.js';
import { type MixtureShape, mixtureLayout } from './layout.js';

/** The logit of a point mass that is not there. */
export const ABSENT = -1e30;

/**
 * The targets are a cell's middle, its half-width and the index of its point mass, or −1. The constants are K + A logit
 * offsets, then A positions.
 */
export function scoreMixture(
  component: ComponentScore,
  shape: MixtureShape,
  parameters: Tensor,
  targets: Tensor,
  constants: Tensor | undefined,
): Score {
  const [middle, half, atom] = split(targets, PARAMETERS, [1, 1, 1]);
  const { components: K, atomSlots: A } = shape;
  const at = mixtureLayout(shape);
  const block = (start: number, length: number): Tensor => slice(parameters, PARAMETERS, start, length);
  const rawLogits = block(at.logits, K + A);
  const locations = add(block(at.locations, K), block(at.shift, 1));
  const logScale = boundLogScale(block(at.logScales, K));
  const precision = exp(neg(logScale));
  const smooth = component(mul(sub(middle, locations), precision), mul(half, precision), logScale);

  const score = (logits: Tensor, terms: Tensor, mean: Tensor): Score => ({
    logProb: sub(logSumExp(terms, PARAMETERS), logSumExp(logits, PARAMETERS)),
    squaredError: square(sub(mean, middle)),
  });
  const dot = (a: Tensor, b: Tensor): Tensor => sum(mul(a, b), PARAMETERS);
  if (!constants) return score(rawLogits, add(rawLogits, smooth), dot(softmax(rawLogits, PARAMETERS), locations));

  const [absent, positions] = split(constants, PARAMETERS, [K + A, A]);
  const logits = add(rawLogits, absent);
  const [ofComponents, ofAtoms] = split(rawLogits, PARAMETERS, [K, A]);
  const onAtom = add(pickLogit(ofAtoms, atom), mul(less(atom, 0), ABSENT));
  const [weights, atomWeights] = split(softmax(logits, PARAMETERS), PARAMETERS, [K, A]);
  const mean = add(dot(weights, locations), dot(atomWeights, positions));
  return score(logits, concat([add(ofComponents, smooth), onAtom], PARAMETERS), mean);
}
