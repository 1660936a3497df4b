import { InputError, Random } from '@oade/core';
import { add, floor, gather, matmul, mul, randomUniform, reshape, type Tensor, variable } from '@oade/tensor';
import { type Initializer, scaledUniform, zeros } from './initializers.js';
import type { Params } from './parameters.js';

export interface DenseOptions {
  readonly weight?: Initializer;
  /** `false` for no bias. */
  readonly bias?: Initializer | false;
}

const lastLength = (x: Tensor): number => x.shape[x.shape.length - 1];

/** x·W + b: [..., rows, inputs] → [..., rows, units]. */
export function dense(params: Params, name: string, x: Tensor, units: number, options: DenseOptions = {}): Tensor {
  const { weight = scaledUniform(), bias = zeros } = options;
  const W = params(`${name}.weight`, [lastLength(x), units], weight);
  if (!bias) return matmul(x, W);
  // A runtime adds a bias within the product, if that is of two plain matrices.
  const rows = W.shape.length === 2 ? reshape(x, [-1, lastLength(x)]) : x;
  return reshape(add(matmul(rows, W), params(`${name}.bias`, [1, units], bias)), x.shape.with(-1, units));
}

export type Dropout = (x: Tensor) => Tensor;

const MASKS_IN_BANK = 1024;

/**
 * A layer that zeroes a share of its input and scales up the rest. Each row draws its mask from a bank, which
 * takes one random number a row in place of one a unit.
 */
export function dropout(rate: number, seed = 0): Dropout {
  if (!(rate >= 0 && rate < 1)) throw new InputError(`The dropout rate must be at least 0 and below 1, not ${rate}.`);
  if (rate === 0) return (x) => x;
  const banks = new Map<number, Tensor>();
  const drawBank = (units: number): Tensor => {
    const random = new Random(seed, units);
    const masks = new Float32Array(MASKS_IN_BANK * units);
    // Every unit is dropped in the same share of the masks, so that the layer has no bias.
    const kept = Math.max(1, Math.round(MASKS_IN_BANK * (1 - rate)));
    for (let unit = 0; unit < units; unit++) {
      for (const mask of random.permutation(MASKS_IN_BANK).subarray(0, kept))
        masks[mask * units + unit] = MASKS_IN_BANK / kept;
    }
    return variable(masks, [MASKS_IN_BANK, units]);
  };
  return (x) => {
    const bank = banks.get(lastLength(x)) ?? drawBank(lastLength(x));
    banks.set(lastLength(x), bank);
    return mul(x, gather(bank, floor(mul(randomUniform(x.shape.slice(0, -1)), MASKS_IN_BANK))));
  };
}
