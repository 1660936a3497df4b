import type { NumberVariable } from '@oade/core';
import type { Profile } from './profile.js';

/** Maps a column's values to standard units, in which its mixture lives, and back. */
export class Scale {
  constructor(
    readonly variable: NumberVariable,
    readonly profile: Profile,
  ) {}

  toStandard(value: number): number {
    const { center, spread, warp, offset } = this.profile;
    const z = (value - center) / spread;
    return warp ? (Math.asinh(z) - offset) / warp : z;
  }

  fromStandard(standard: number): number {
    const { center, spread, warp, offset } = this.profile;
    return center + spread * (warp ? Math.sinh(standard * warp + offset) : standard);
  }

  /** The position of a value's nearest grid point. */
  gridIndex(value: number): number {
    return Math.round((value - this.variable.min) / this.variable.step);
  }

  /** The middle of the interval value ± step / 2, in standard units. */
  middle(value: number): number {
    if (!this.profile.warp) return this.toStandard(value);
    return this.toStandard(value - this.variable.step / 2) + this.halfWidth(value);
  }

  /** Half the width of that interval, in standard units. */
  halfWidth(value: number): number {
    const { center, spread, warp } = this.profile;
    const half = this.variable.step / 2;
    if (!warp) return half / spread;
    const local = Math.hypot(value - center, spread);
    // The slope stands in for a difference that rounding would lose.
    if (half < 1e-5 * local) return half / local / warp;
    return (this.toStandard(value + half) - this.toStandard(value - half)) / 2;
  }
}
