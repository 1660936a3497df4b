export interface Interval {
  readonly low: number;
  readonly high: number;
}

export const ANYTHING: Interval = { low: -Infinity, high: Infinity };

/** The values origin + k·step within an interval. With a step of 0, all of them. */
export interface Domain extends Interval {
  readonly origin: number;
  readonly step: number;
  /** The last place to which its values are written, such as 0.01. */
  readonly unit: number;
}

export const codes = (count: number): Domain => ({ low: 0, high: count - 1, origin: 0, step: 1, unit: 1 });

/** The kth point, as it would be read from text: 0.3 and not 0.30000000000000004. */
function pointAt({ origin, step, unit }: Domain, k: number): number {
  const value = origin + k * step;
  if (unit >= 1) return value + 0;
  const scale = Math.round(1 / unit);
  const tidy = Math.round(value * scale) / scale;
  return Math.abs(tidy - value) < 1e-3 * unit ? tidy + 0 : value;
}

/** What arithmetic can do to a value. It is far less than the slack that a rule gives. */
export const errorOf = ({ step }: Domain, value: number): number => 1e-9 * step + 4e-15 * Math.abs(value);

const isOffGrid = ({ step }: Domain, value: number): boolean => step === 0 || !Number.isFinite(value);

export function pointAbove(domain: Domain, value: number): number {
  if (isOffGrid(domain, value)) return value;
  return pointAt(domain, Math.ceil((value - errorOf(domain, value) - domain.origin) / domain.step));
}

export function pointBelow(domain: Domain, value: number): number {
  if (isOffGrid(domain, value)) return value;
  return pointAt(domain, Math.floor((value + errorOf(domain, value) - domain.origin) / domain.step));
}

export const nearestPoint = (domain: Domain, value: number): number => pointBelow(domain, value + domain.step / 2);
