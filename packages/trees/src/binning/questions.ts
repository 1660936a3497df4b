import { type Histogram, logSigmoid, startsOf } from '@oade/core/internal';

/**
 * "Given that the cell's code lies in low … high − 1, is it `middle` or more?" A binary column has one question. Any
 * other is a tree of them, and a code's probability is the product of the answers on its path.
 */
export interface Question {
  readonly column: number;
  readonly low: number;
  readonly middle: number;
  readonly high: number;
}

/** Each question halves the mass as nearly as it can. One comes before those of its "no", and those before its "yes". */
export function questionsOf({ counts }: Histogram, column: number): Question[] {
  const below = startsOf(Array.from(counts));
  function between(low: number, high: number): Question[] {
    if (high - low < 2) return [];
    const gap = (cut: number): number => Math.abs(2 * below[cut] - below[low] - below[high]);
    let middle = low + 1;
    while (middle + 1 < high && gap(middle + 1) < gap(middle)) middle++;
    return [{ column, low, middle, high }, ...between(low, middle), ...between(middle, high)];
  }
  return between(0, counts.length);
}

/** The log-probability of a code, from the logit of each of its column's questions. */
export function codeLogProb(
  questions: readonly Question[],
  code: number,
  logitOf: (question: number) => number,
): number {
  let total = 0;
  for (let q = 0; q < questions.length; ) {
    const { low, middle, high } = questions[q];
    const yes = code >= middle;
    total += logSigmoid(yes ? logitOf(q) : -logitOf(q));
    if ((yes ? high - middle : middle - low) === 1) break;
    // A range of n codes has n − 1 questions.
    q += yes ? middle - low : 1;
  }
  return total;
}
