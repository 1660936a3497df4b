import { Value } from '@oade/tensor/onnx';
import type { Scale } from './scale.js';

/** √(z² + 1), which does not overflow. */
function hypotenuse(z: Value): Value {
  const unit = z.abs().atLeast(1);
  const [a, b] = [z.div(unit), unit.div(unit).div(unit)];
  return a.mul(a).add(b.mul(b)).sqrt().mul(unit);
}

// The operator of this name has no float64.
function asinh(z: Value): Value {
  const size = z.abs().add(hypotenuse(z)).log();
  return z.less(0).choose(size.neg(), size);
}

/** An interval in standard units. */
export interface Interval {
  readonly middle: Value;
  readonly half: Value;
}

/** The `Scale` of several columns at once, for values [columns, rows]. */
export class Scales {
  readonly min: Value;
  readonly step: Value;
  readonly #warped: boolean;

  constructor(readonly scales: readonly Scale[]) {
    this.min = this.each(({ variable }) => variable.min);
    this.step = this.each(({ variable }) => variable.step);
    this.#warped = scales.some(({ profile }) => profile.warp > 0);
  }

  /** [columns, 1]. */
  each(read: (scale: Scale) => number): Value {
    return Value.each(this.scales, read);
  }

  #centered(values: Value): Value {
    return values.sub(this.each(({ profile }) => profile.center)).div(this.each(({ profile }) => profile.spread));
  }

  #ifWarped(plain: Value, warped: (warp: Value) => Value): Value {
    if (!this.#warped) return plain;
    const isWarped = Value.each(this.scales, ({ profile }) => Number(profile.warp > 0), 'bool');
    return isWarped.choose(warped(this.each(({ profile }) => profile.warp || 1)), plain);
  }

  toStandard(values: Value): Value {
    const z = this.#centered(values);
    return this.#ifWarped(z, (warp) =>
      asinh(z)
        .sub(this.each(({ profile }) => profile.offset))
        .div(warp),
    );
  }

  fromStandard(standard: Value): Value {
    const sinh = (x: Value): Value => x.exp().sub(x.neg().exp()).div(2);
    const z = this.#ifWarped(standard, (warp) =>
      sinh(standard.mul(warp).add(this.each(({ profile }) => profile.offset))),
    );
    return z.mul(this.each(({ profile }) => profile.spread)).add(this.each(({ profile }) => profile.center));
  }

  /** The interval values ± step / 2. */
  around(values: Value): Interval {
    const reach = this.step.div(2);
    const plain = this.each(({ variable, profile }) => variable.step / 2 / profile.spread);
    const below = this.toStandard(values.sub(reach));
    const half = this.#ifWarped(plain, (warp) => {
      const local = plain.div(hypotenuse(this.#centered(values)));
      // The slope stands in for a difference that rounding would lose.
      return local.less(1e-5).choose(local.div(warp), this.toStandard(values.add(reach)).sub(below).div(2));
    });
    return { middle: this.#ifWarped(this.#centered(values), () => below.add(half)), half };
  }
}
