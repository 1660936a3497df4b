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

/** The arrays end to end, by default as float32. */
export function concatenate<Whole extends Float32Array | Float64Array | Int32Array | Uint8Array = Float32Array>(
  parts: readonly ArrayLike<number>[],
  Type = Float32Array as unknown as new (
    length: number,
  ) => Whole,
): Whole {
  const whole = new Type(parts.reduce((total, { length }) => total + length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}
