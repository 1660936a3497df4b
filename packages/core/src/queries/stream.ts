import { InputError } from '../errors.js';
import { logSumExp } from '../math.js';
import type { Model } from '../model.js';
import { blankRows, checkRows, type Rows } from '../rows.js';
import { checkColumns } from '../schema.js';
import { marginal } from './log-prob.js';
import { type Accuracy, accuracyOf, exactSizes, type QueryOptions, resolveQuery } from './particles.js';
import { type Part, partsOf } from './parts.js';

export interface Observation extends Accuracy {
  /** −log p(this cell | the cells that came before it), in nats. */
  readonly surprise: number;
  /** log p(all the cells so far). */
  readonly logProb: number;
}

/** One row, whose cells arrive one at a time. */
export interface RowStream {
  /** Cells count in the order of the calls, awaited or not. A refused cell, or a blank, changes nothing. */
  observe(column: number, value: number): Promise<Observation>;
}

/** Takes the row with its newest cell, and gives a part's log-probability of all its cells so far. */
type Follower = (row: Rows, column: number, sizes: Float64Array) => Promise<number>;

/** The order of arrival serves as the model's order, so each cell costs one step. */
function followAnyOrder({ components: [{ model }] }: Part): Follower {
  const conditioner = model.condition(blankRows(1, model.schema.variables.length));
  let total = 0;
  return async ({ values }, column) => {
    total += (await conditioner.predict([column]))(0, column).logProb(values[column]);
    conditioner.show(column, Float64Array.of(values[column]));
    return total;
  };
}

/** Scores one row's cells in whatever order they arrive. An ensemble mixes its members' running probabilities. */
export function streamRow(model: Model, options: QueryOptions = {}): RowStream {
  const { schema } = model;
  const query = { ...resolveQuery(options), onProgress: undefined };
  const parts = partsOf(model);
  const followers = parts.map(
    (part): Follower =>
      part.anyOrder ? followAnyOrder(part) : async (row, _, sizes) => (await marginal(part, row, query, sizes))[0],
  );
  let row = blankRows(1, schema.variables.length);
  let latest: Observation = { surprise: 0, logProb: 0, ...accuracyOf(exactSizes(1)) };

  async function take(column: number, value: number): Promise<Observation> {
    query.signal?.throwIfAborted();
    const variable = schema.variables[checkColumns(schema, [column])[0]];
    if (!Number.isNaN(row.values[column])) throw new InputError(`The row already has a value of "${variable.name}".`);
    const next = { ...row, values: row.values.with(column, value) };
    checkRows(schema, next);
    if (Number.isNaN(next.values[column])) return { ...latest, surprise: 0 };
    row = next;
    const sizes = exactSizes(1);
    const totals: number[] = [];
    for (const [k, follow] of followers.entries()) {
      totals.push(Math.log(parts[k].share) + (await follow(row, column, sizes)));
    }
    const logProb = logSumExp(totals);
    const change = logProb === -Infinity ? Infinity : latest.logProb - logProb;
    // Rounding, or a ratio of two estimates, can take a probability past 1.
    const surprise = variable.type === 'category' || variable.step > 0 ? Math.max(0, change) : change;
    latest = { surprise, logProb, ...accuracyOf(sizes) };
    return latest;
  }

  let queue: Promise<unknown> = Promise.resolve();
  return {
    observe(column, value): Promise<Observation> {
      const observation = queue.then(() => take(column, value));
      queue = observation.catch(() => {});
      return observation;
    },
  };
}
