import { add, div, matmul, mul, reshape, type Shape, sizeOf, sqrt, sub, sumSquares, type Tensor } from '@oade/tensor';
import { type AdamWOptions, adamW, type Optimizer } from './optimizers.js';

const SHORTEST_SIDE = 16;

/** A convolution's kernel counts as the matrix [outputs, the rest]. Three axes are a stack of matrices. */
const asMatrices = (shape: Shape): Shape => (shape.length === 4 ? [shape[0], sizeOf(shape) / shape[0]] : shape);

const isMatrix = (shape: Shape): boolean =>
  shape.length > 1 && Math.min(...asMatrices(shape).slice(-2)) >= SHORTEST_SIDE;

// Five rounds of σ ← aσ + bσ³ + cσ⁵ take any singular value from 0.002 to 1 into 0.68 … 1.21.
const QUINTIC = { a: 3.4445, b: -4.775, c: 2.0315, rounds: 5 };

/** About UVᵀ, where X = UΣVᵀ, by Newton and Schulz's iteration on the smaller of its two Gram matrices. */
function orthogonalize(matrix: Tensor): Tensor {
  const { a, b, c, rounds } = QUINTIC;
  const [rows, columns] = matrix.shape.slice(-2);
  const isWide = rows <= columns;
  const norm = sqrt(sumSquares(reshape(matrix, [...matrix.shape.slice(0, -2), 1, -1]), -1));
  let x = div(matrix, add(norm, 1e-12));
  for (let round = 0; round < rounds; round++) {
    const gram = matmul(x, x, { transposeA: !isWide, transposeB: isWide });
    const factor = add(mul(gram, b), mul(matmul(gram, gram), c));
    x = add(mul(x, a), isWide ? matmul(factor, x) : matmul(x, factor));
  }
  return x;
}

// The usual root mean square of AdamW's direction, so that one learning rate serves both (Liu et al., 2025).
const ADAM_RMS = 0.2;

/**
 * Muon (Jordan et al., 2024): a matrix steps along its Nesterov momentum, with the singular values evened out. Vectors
 * and thin matrices take AdamW's step.
 */
export function muon(options: AdamWOptions = {}): Optimizer {
  const { beta1 = 0.9 } = options;
  const adam = adamW(options);
  return {
    slots: adam.slots,
    needsShape: isMatrix,
    coefficients: (rate, step) => [...adam.coefficients(rate, step), rate],
    update(weight, gradient, slots, coefficients): Tensor[] {
      if (!isMatrix(weight.shape)) return adam.update(weight, gradient, slots, coefficients);
      const [shrink, rate] = coefficients.slice(-2);
      const shape = asMatrices(weight.shape);
      const velocity = add(mul(slots[0], beta1), gradient);
      const direction = orthogonalize(reshape(add(gradient, mul(velocity, beta1)), shape));
      const size = mul(rate, ADAM_RMS * Math.sqrt(Math.max(...shape.slice(-2))));
      return [sub(mul(weight, shrink), reshape(mul(direction, size), weight.shape)), velocity, slots[1]];
    },
  };
}
