import { clamp } from '@oade/core/internal';

// Past this, more degrees of freedom move a probability by less than 1e-5.
const MAX_FREEDOM = 100_000;

/** P(|T| ≤ √ν · tan θ) for Student's T, which for a whole ν is a finite series in cos θ. */
function within(theta: number, freedom: number): number {
  const [odd, cos] = [freedom % 2, Math.cos(theta)];
  let total = 0;
  for (let power = odd, term = cos ** odd; power <= freedom - 2; power += 2) {
    total += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * total) : Math.sin(theta) * total;
}

function wholeCriticalValue(confidence: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (within(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(high);
}

/** The t with P(|T| ≤ t) = confidence. Between whole degrees of freedom it is taken to be linear in 1/ν. */
export function criticalValue(confidence: number, freedom: number): number {
  const bounded = clamp(freedom, 1, MAX_FREEDOM);
  const whole = Math.floor(bounded);
  const below = wholeCriticalValue(confidence, whole);
  if (whole === bounded) return below;
  return below + (wholeCriticalValue(confidence, whole + 1) - below) * (whole + 1) * (1 - whole / bounded);
}

/** P(|T| > |mean| ÷ standardError), for whole degrees of freedom. */
export function twoSidedTail(mean: number, standardError: number, freedom: number): number {
  const bounded = Math.min(freedom, MAX_FREEDOM);
  return clamp(1 - within(Math.atan2(Math.abs(mean), standardError * Math.sqrt(bounded)), bounded), 0, 1);
}
