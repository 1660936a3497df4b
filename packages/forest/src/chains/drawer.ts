import type { Autoregressive, CellDistribution, CellReader, Conditioner, Model, Random, Rows } from '@oade/core';
import { TreeReader, unpackTrees } from '@oade/trees/internal';
import { CategoryCell, unfolded } from '../cells/category.js';
import { NumberCell, valueOfClass } from '../cells/number.js';
import type { Ranks } from '../cells/ranks.js';
import { centreOf, classCount, type Residuals } from '../cells/residuals.js';
import type { Forest } from '../conditioner.js';
import type { Warp } from '../terms.js';
import { type Chain, rankOfGuess } from './fit.js';
import { ChainLines } from './lines.js';

const BATCH_ROWS = 4096;
/** What a class that a leaf lacks is given, should a rule leave no other. */
const LEAST_CHANCE = 1e-9;

interface Lender {
  readonly reader: TreeReader;
  readonly classes: number;
  readonly levels: number;
  readonly number?: { readonly ranks: Ranks; readonly residuals: Residuals };
}

/** What a leaf lends. Drawing needs only the leaf, so the whole distribution is worked out if it is asked for. */
class LentCell implements CellDistribution {
  #whole?: CellDistribution;

  constructor(
    readonly lender: Lender,
    readonly leaf: number,
    readonly centre: number,
  ) {}

  get #cell(): CellDistribution {
    if (this.#whole) return this.#whole;
    const { reader, classes, levels, number } = this.lender;
    const weights = Float64Array.from(reader.outputsOf(this.leaf, classes), (share) => Math.max(share, LEAST_CHANCE));
    const total = weights.reduce((a, b) => a + b);
    const chances = weights.map((weight) => weight / total);
    if (!number) this.#whole = new CategoryCell(unfolded(chances, levels));
    else {
      const middle = number.ranks.rest.quantile(number.ranks.rankAt(this.centre));
      this.#whole = new NumberCell(number.ranks, number.residuals, middle, this.centre, () => chances);
    }
    return this.#whole;
  }

  logProb(value: number): number {
    return this.#cell.logProb(value);
  }

  cdf(value: number): number {
    return this.#cell.cdf(value);
  }

  quantile(p: number): number {
    return this.#cell.quantile(p);
  }

  mean(): number {
    return this.#cell.mean();
  }

  draw(random: Random): number {
    const { reader, classes, levels, number } = this.lender;
    const label = reader.outputAt(this.leaf, random.uniform());
    if (number) return valueOfClass(number.ranks, number.residuals, this.centre, label, random.uniform());
    return label === classes - 1 && levels > classes ? label + random.integer(levels - label) : label;
  }
}

/** The chains, as an ensemble of fixed orders. */
export async function drawerOf(
  chains: readonly Chain[],
  { layout, predictors }: Forest,
  shared: Pick<Model, 'family' | 'schema' | 'state'>,
): Promise<Model> {
  const links = chains.map(({ order, steps }) =>
    steps.map(({ slopes, residuals, tree }, place) => {
      const { ranks, target } = predictors[order[place]];
      const number = ranks && residuals && { ranks, residuals };
      const classes = number ? classCount(number.ranks, number.residuals) : target.width;
      return { slopes, number, classes, tree: unpackTrees(tree, layout.at.end, classes) };
    }),
  );
  const trees = links.flat().map(({ tree }) => tree);
  const reader = await TreeReader.open(trees, { lines: BATCH_ROWS, stride: layout.stride, width: 1 });

  function conditionerOf(chain: number, { count }: Rows): Conditioner {
    const lines = new ChainLines(layout, count);
    return {
      async predict([column]): Promise<CellReader> {
        const { slopes, tree, classes, number } = links[chain][chains[chain].order.indexOf(column)];
        const guesses = lines.aimAt(predictors[column], slopes);
        reader.codes.set(lines.codes);
        const leaves = reader.leaves(tree, count);
        const lender = { reader, classes, number, levels: predictors[column].levels };
        if (!number?.residuals.slope) return (row) => new LentCell(lender, leaves[row], number?.residuals.offset ?? 0);
        const warp = layout.columns[column].warp as Warp;
        return (row) =>
          new LentCell(
            lender,
            leaves[row],
            centreOf(number.ranks, number.residuals, rankOfGuess(number.ranks, warp, guesses[row])),
          );
      },
      show: (column, values) => lines.show(column, values),
    };
  }
  const members = chains.map(
    ({ order }, chain): Autoregressive => ({
      ...shared,
      kind: 'fixed-order',
      orders: [order],
      batchRows: BATCH_ROWS,
      condition: (shown) => conditionerOf(chain, shown),
    }),
  );
  return { ...shared, kind: 'ensemble', members, shares: members.map(() => 1 / members.length) };
}
