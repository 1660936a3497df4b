// The linear base: a block's terms, and the normal given some of them.
import { range, statePoints } from '@oade/core/internal';
import { type Block, placesIn } from '@oade/onnx';
import { Value } from '@oade/tensor/onnx';
import type { Layout } from '../layout.js';
import { REACH, termCount, type Warp } from '../terms.js';

/** What a column is predicted from. */
export interface Evidence {
  /** [columns, rows]: the cells that count as shown. */
  readonly visible: Value;
  /** [terms, rows]: the terms, with the hidden ones as the base expects them. */
  readonly completed: Value;
  /** [terms, rows]: those of the hidden terms. */
  readonly variances: Value;
}

interface Base {
  /** For each column, the shown cells before it. */
  inOrder(block: Block, order: Value): Evidence[];
  givenAll(block: Block): Evidence;
}

/** A shown term's variance is rounding, which may be negative. */
const LEAST_VARIANCE = 1e-300;

function warped(cell: Value, { origin, power, centre, scale, low, high }: Warp): Value {
  const offset = cell.sub(origin);
  const positive = offset.atLeast(1e-300);
  const raised = power === 1 ? offset : power === 0 ? positive.log() : positive.sqrt();
  const reach = REACH * (high - low);
  return raised
    .sub(centre)
    .div(scale)
    .clip(low - reach, high + reach);
}

/** What `termWriter` writes, and where that is not NaN. Both are [terms, rows]. */
function termsOf({ schema, columns }: Layout, { cells, shown }: Block): Record<'terms' | 'known', Value> {
  const [terms, known] = [[] as Value[], [] as Value[]];
  for (const [j, { warp, marks, shares }] of columns.entries()) {
    const variable = schema.variables[j];
    const half = variable.type === 'number' ? variable.step / 2 : 0.5;
    const [cell, isShown] = [cells.slice(j), shown.slice(j)];
    if (warp) {
      const states = statePoints(variable);
      const isState = (): Value => cell.greater(states[0] - half).and(cell.less(states[states.length - 1] + half));
      terms.push(warped(cell, warp));
      known.push(states.length > 0 ? isShown.and(isState().not()) : isShown);
    }
    if (marks.length === 0) continue;
    const holds = cell.sub(Value.each(marks, Number)).abs().less(half).cast('float64');
    const scales = Value.each(shares, (share) => 1 / Math.sqrt(share * (1 - share)));
    terms.push(holds.sub(Value.each(shares, Number)).mul(scales));
    known.push(...marks.map(() => isShown));
  }
  return { terms: Value.concat(terms), known: Value.concat(known) };
}

/** `normal` is a mean and then a covariance, of the layout's size. */
export function baseOf(layout: Layout, normal: Float32Array): Base {
  const { size, starts, columns } = layout;
  const owners = Value.indices(columns.flatMap((column, j) => Array(termCount(column)).fill(j)));
  const count = starts[columns.length];
  // Each row has its own state, [1 + terms, terms, rows]: the mean, and then the covariance.
  const lines = range(1 + count).flatMap((line) => Array.from(normal.subarray(line * size, line * size + count)));
  const prior = Value.of(lines, [1 + count, count, 1], 'float32').cast('float64');
  const meansAndVariances = Value.indices([...range(count), ...range(count).map((t) => (1 + t) * count + t)]);

  function conditioning(block: Block) {
    const { rows } = block;
    const { terms, known } = termsOf(layout, block);
    return {
      start: prior.add(Value.of(Array(rows).fill(0))),
      /** Conditions on one term, in the rows that know it. */
      sweep(state: Value, term: Value): Value {
        const covariances = state.gather(term.add(1));
        const gains = known.gather(term).choose(covariances.div(covariances.gather(term)), 0);
        const miss = state.slice(0).reshape(count, rows).gather(term).sub(terms.gather(term));
        return state.sub(
          Value.concat([miss.reshape(1, rows), covariances])
            .reshape(-1, 1, rows)
            .mul(gains),
        );
      },
      momentsOf: (state: Value): Value => state.reshape(-1, rows).gather(meansAndVariances),
      evidenceOf: (moments: Value, visible: Value): Evidence => ({
        visible,
        completed: known.and(visible.gather(owners)).choose(terms, moments.slice(0, count)),
        variances: moments.slice(count, count).atLeast(LEAST_VARIANCE),
      }),
    };
  }

  return {
    inOrder(block, order): Evidence[] {
      const { start, sweep, momentsOf, evidenceOf } = conditioning(block);
      const places = placesIn(order, block.width);
      const termOrder = places.gather(owners).cast('float32').argsort(count);
      const before = Value.loop(count, [start], (step, [state]) => [
        momentsOf(state),
        sweep(state, termOrder.gather(step)),
      ]);
      const steps = placesIn(termOrder, count);
      return columns.map((_, j) => {
        const moments = before.gather(steps.slice(starts[j])).reshape(-1, block.rows);
        return evidenceOf(moments, block.shown.and(places.reshape(-1, 1).less(places.slice(j))));
      });
    },
    givenAll(block): Evidence {
      const { start, sweep, momentsOf, evidenceOf } = conditioning(block);
      return evidenceOf(momentsOf(Value.repeat(count, start, (term, state) => sweep(state, term))), block.shown);
    },
  };
}
