import { duration } from './text.js';

const BAR_CELLS = 28;
const DETAIL_CELLS = 32;
const SECONDS_TO_JUDGE_PACE = 0.4;

/** Estimates the time left from the pace since the first update, which leaves out the cost of starting. */
export class Pace {
  #first?: { fraction: number; seconds: number };

  secondsLeft(fraction: number, seconds: number): number | undefined {
    this.#first ??= { fraction, seconds };
    const [done, spent] = [fraction - this.#first.fraction, seconds - this.#first.seconds];
    return done > 0 && spent >= SECONDS_TO_JUDGE_PACE ? ((1 - fraction) * spent) / done : undefined;
  }
}

/** A bar such as `Fitting ████░░░░  50%  3 s left`, which shrinks to fit the width. */
export function progressLine(
  label: string,
  fraction: number,
  secondsLeft: number | undefined,
  width: number,
  detail = '',
): string {
  const percent = `${Math.floor(100 * fraction)}%`.padStart(4);
  const left = secondsLeft === undefined ? '' : `  ${duration(Math.ceil(secondsLeft))} left`;
  // The room for a detail does not depend on its length, or the bar would jitter.
  const room = width - `${label}  100%  59 min 59 s left `.length - (detail ? DETAIL_CELLS : 0);
  const cells = Math.max(0, Math.min(BAR_CELLS, room));
  const full = Math.round(cells * fraction);
  return `${label} ${'█'.repeat(full)}${'░'.repeat(cells - full)} ${percent}${left}${detail && `  ${detail}`}`;
}
