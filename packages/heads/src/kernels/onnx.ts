import { range } from '@oade/core/internal';
import { logSigmoid } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';
import { type Kernel, logistic, normal } from './host.js';

/** A `Kernel` in a file's graph. */
export interface GraphKernel extends Pick<Kernel, 'reach'> {
  logPdf(t: Value): Value;
  logCdf(t: Value): Value;
}

// Keeps a square finite.
const FARTHEST = 1e150;
const TERMS = 20;
const KNEE = 3;

/**
 * ONNX has no error function in float64. With u = KNEE / (KNEE + x), log Φ(−x) + x²/2 − log u is smooth from u = 0
 * to 1, so a short Chebyshev series gives it to about 1e-10.
 */
function tailSeries(): number[] {
  const angles = range(TERMS).map((k) => (Math.PI * (k + 0.5)) / TERMS);
  const samples = angles.map((angle) => {
    const u = (Math.cos(angle) + 1) / 2;
    const x = KNEE / u - KNEE;
    return normal.logCdf(-x) + (x * x) / 2 - Math.log(u);
  });
  return range(TERMS).map(
    (n) => samples.reduce((sum, y, k) => sum + y * Math.cos(n * angles[k]), 0) * ((n ? 2 : 1) / TERMS),
  );
}

function logNormalCdf(t: Value): Value {
  const x = t.abs().atMost(FARTHEST);
  const u = Value.of([KNEE], []).div(x.add(KNEE));
  const twice = u.mul(4).sub(2);
  // Clenshaw's recurrence.
  const [first, ...rest] = tailSeries();
  let [next, after] = [Value.of([rest.pop() as number], []), Value.of([0], [])];
  for (const term of rest.reverse()) [next, after] = [twice.mul(next).sub(after).add(term), next];
  const tail = twice.mul(next).div(2).sub(after).add(first).add(u.log()).sub(x.mul(x).div(2));
  return t.less(0).choose(tail, logOneLess(tail));
}

/** log(1 − eˣ). */
const logOneLess = (x: Value): Value => x.exp().neg().add(1).log();

function logPhi(t: Value): Value {
  const x = t.abs().atMost(FARTHEST);
  return x
    .mul(x)
    .add(Math.log(2 * Math.PI))
    .mul(-0.5);
}

export const KERNELS: Record<Kernel['name'], GraphKernel> = {
  logistic: { logPdf: (t) => logSigmoid(t).mul(2).sub(t), logCdf: logSigmoid, reach: logistic.reach },
  normal: { logPdf: logPhi, logCdf: logNormalCdf, reach: normal.reach },
};

/** The log-probability of center ± half. */
export function logMass(kernel: GraphKernel, center: Value, half: Value): Value {
  const below = center.abs().neg();
  const upper = kernel.logCdf(below.add(half));
  const gap = kernel.logCdf(below.sub(half)).sub(upper);
  // Where the two ends are this close, the density is constant between them to within 1e-8.
  const apart = gap.less(upper.mul(1e-7).atMost(-1e-4));
  return apart.choose(upper.add(logOneLess(gap)), kernel.logPdf(below).add(half.mul(2).log()));
}
