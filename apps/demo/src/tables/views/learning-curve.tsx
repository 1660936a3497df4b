import type { Progress } from '@oade/auto';

const [WIDTH, HEIGHT] = [400, 130];

type Point = readonly [fraction: number, loss: number];

/** The loss against the share of the fit that is done. */
export function LearningCurve({ history }: { history: readonly Progress[] }) {
  const training = history.map(({ fraction, loss }): Point => [fraction, loss]);
  const heldOut = history.flatMap(({ fraction, validationLoss: loss }): Point[] =>
    loss === undefined ? [] : [[fraction, loss]],
  );
  const losses = [...training, ...heldOut].map(([, loss]) => loss);
  const [low, high] = [
    losses.reduce((a, b) => Math.min(a, b), Infinity),
    losses.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const line = (points: readonly Point[]): string =>
    points
      .map(([fraction, loss]) => `${fraction * WIDTH},${HEIGHT * (0.05 + (0.9 * (high - loss)) / (high - low || 1))}`)
      .join(' ');
  return (
    <figure class="curve">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="The loss as training goes on">
        <polyline class={heldOut.length > 0 ? 'faint' : undefined} points={line(training)} />
        <polyline points={line(heldOut)} />
      </svg>
      <figcaption class="legend">
        {heldOut.length > 0 ? (
          <>
            <span>
              <i class="overall" /> Loss on training rows
            </span>
            <span>
              <i class="given" /> On rows held out
            </span>
          </>
        ) : (
          <span>
            <i class="given" /> Loss
          </span>
        )}
      </figcaption>
    </figure>
  );
}
