import type { Prediction } from '@oade/auto';

const CATEGORIES_TO_SHOW = 4;

function percent(probability: number): string {
  if (probability < 0.01) return '<1%';
  return probability > 0.99 ? '>99%' : `${Math.round(100 * probability)}%`;
}

/** A prediction in one line. */
export function beliefText(prediction: Prediction): string {
  const mark = prediction.approximate ? ' (approximate)' : '';
  if (prediction.kind !== 'category') {
    return `about ${prediction.value} (90% between ${prediction.quantile(0.05)} and ${prediction.quantile(0.95)})${mark}`;
  }
  const all = [...prediction.probabilities].map(([label, probability]) => `${label} ${percent(probability)}`);
  return `${all.slice(0, CATEGORIES_TO_SHOW).join(', ')}${all.length > CATEGORIES_TO_SHOW ? ', …' : ''}${mark}`;
}
