import { range } from '@oade/core/internal';

/** Where each row stands. Without an order, there are no times. */
export interface Places {
  /** A row with no time has NaN. */
  readonly times?: Float64Array;
  /** Rows of one group have the same number. */
  readonly groups: Int32Array;
}

/** The rows, group by group and in time. A *place* is an index into that sequence. */
export class Lineup {
  readonly count: number;
  readonly isOrdered: boolean;
  /** The row at each place, and the place of each row. */
  readonly rows: Int32Array;
  readonly places: Int32Array;
  readonly times: Float64Array;
  /** For each place, where its group starts and ends. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor({ times, groups }: Places) {
    const count = groups.length;
    const timeOf = (row: number): number => (times && !Number.isNaN(times[row]) ? times[row] : Number.MAX_VALUE);
    this.count = count;
    this.isOrdered = times !== undefined;
    this.rows = Int32Array.from(range(count).sort((a, b) => groups[a] - groups[b] || timeOf(a) - timeOf(b)));
    this.places = new Int32Array(count);
    this.times = Float64Array.from(this.rows, (row) => times?.[row] ?? 0);
    this.starts = new Int32Array(count);
    this.ends = new Int32Array(count);
    let start = 0;
    for (const [place, row] of this.rows.entries()) {
      this.places[row] = place;
      if (place + 1 < count && groups[this.rows[place + 1]] === groups[row]) continue;
      this.starts.fill(start, start, place + 1);
      this.ends.fill(place + 1, start, place + 1);
      start = place + 1;
    }
  }

  /** The place at which each group starts. */
  firsts(): number[] {
    return range(this.count).filter((place) => this.starts[place] === place);
  }

  /** The times between consecutive rows of a group, in rising order. */
  steps(): Float64Array {
    const steps = this.times.map((time, place) =>
      this.starts[place] < place ? time - this.times[place - 1] : Number.NaN,
    );
    return steps.filter((step) => step >= 0).sort();
  }

  /** The median of those that are not 0. */
  usualStep(): number {
    const steps = this.steps().filter((step) => step > 0);
    return steps[steps.length >> 1] ?? 1;
  }
}
