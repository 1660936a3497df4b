export interface WeightArray {
  readonly shape: readonly number[];
  readonly data: Float32Array;
}

/** A model's parameters, as plain data. */
export type Weights = Readonly<Record<string, WeightArray>>;

export function allFinite(data: Float32Array): boolean {
  for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return false;
  return true;
}

export function concatenate(parts: readonly Float32Array[]): Float32Array {
  const whole = new Float32Array(parts.reduce((total, { length }) => total + length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}
