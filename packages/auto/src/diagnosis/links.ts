import { blankRows, information, type Model, type QueryOptions, type Rows } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import { countsOf } from '@oade/tables/internal';
import type { Recovery } from './recovery.js';

const MOST_COLUMNS = 20;

/** How much each column tells about each other one, when nothing else is known. */
export interface Links {
  readonly names: readonly string[];
  /** `strengths[a][b]` is what a tells about b, from 0 for nothing to 1 for all. For two normal columns it is r². */
  readonly strengths: readonly (readonly number[])[];
}

function entropyOf(values: Float64Array): number {
  const known = values.filter((value) => !Number.isNaN(value));
  return [...countsOf(known).values()].reduce(
    (nats, count) => nats - (count / known.length) * Math.log(count / known.length),
    0,
  );
}

/** The r² of two normal columns that share so many nats. */
const explained = (nats: number): number => 1 - Math.exp(-2 * nats);

/** Of a wide table, the columns that the others recover best, as those have the most to show. */
function chooseColumns({ schema: { variables } }: Model, recovery: Recovery): number[] {
  const ratios = new Map(recovery.columns.map(({ name, ratio }) => [name, ratio]));
  const ratioOf = (column: number): number => ratios.get(variables[column].name) ?? 1;
  return range(variables.length)
    .sort((a, b) => ratioOf(a) - ratioOf(b))
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b);
}

export async function findLinks(model: Model, real: Rows, recovery: Recovery, query: QueryOptions): Promise<Links> {
  const { variables } = model.schema;
  const chosen = chooseColumns(model, recovery);
  const costs = variables.map((_, column) => (chosen.includes(column) ? 1 : Infinity));
  const strengths = chosen.map((a) => chosen.map((b) => Number(a === b)));
  for (const [b, target] of chosen.entries()) {
    const whole = explained(entropyOf(columnOf(real, target)));
    if (whole === 0) continue;
    const { candidates } = await information(model, blankRows(1, real.width), { ...query, target, costs });
    for (const { column, information: nats } of candidates[0]) {
      strengths[chosen.indexOf(column)][b] = Math.min(1, explained(nats) / whole);
    }
  }
  return { names: chosen.map((column) => variables[column].name), strengths };
}
