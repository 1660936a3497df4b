import type { Autoregressive, CellReader, Conditioner, Rows } from '@oade/core';
import { startsOf } from '@oade/core/internal';
import { unpool } from './distributions.js';

/** The model's `condition` and `logProbs`, for rows in which each pooled value has a code of its own. */
export function withoutPools(
  leaf: Autoregressive,
  shares: readonly (readonly number[])[] = [],
): Pick<Autoregressive, 'condition' | 'logProbs'> {
  const pools = new Map(
    leaf.schema.variables.flatMap((variable, column) =>
      variable.type === 'category' && shares[column]?.length
        ? [[column, { kept: variable.levels - 1, shares: shares[column], below: startsOf(shares[column]) }] as const]
        : [],
    ),
  );
  const logProbs = leaf.logProbs?.bind(leaf);
  if (pools.size === 0) return { condition: (shown) => leaf.condition(shown), logProbs };

  const levelOf = (column: number, code: number): number => Math.min(code, pools.get(column)?.kept ?? Infinity);
  const pooled = (rows: Rows): Rows => ({
    ...rows,
    values: rows.values.map((code, at) => levelOf(at % rows.width, code)),
  });
  const reader =
    (read: CellReader): CellReader =>
    (row, column, temperature) => {
      const [cell, pool] = [read(row, column, temperature), pools.get(column)];
      return pool ? unpool(cell, pool.kept, pool) : cell;
    };
  function logShares({ width, values }: Rows, row: number): number {
    let total = 0;
    for (const [column, pool] of pools) total += Math.log(pool.shares[values[row * width + column] - pool.kept] ?? 1);
    return total;
  }
  return {
    condition(shown): Conditioner {
      const conditioner = leaf.condition(pooled(shown));
      return {
        predict: async (columns) => reader(await conditioner.predict(columns)),
        show: (column, codes) =>
          conditioner.show(
            column,
            codes.map((code) => levelOf(column, code)),
          ),
      };
    },
    logProbs:
      logProbs &&
      (async (rows, order) =>
        Float64Array.from(await logProbs(pooled(rows), order), (sum, row) => sum + logShares(rows, row))),
  };
}
