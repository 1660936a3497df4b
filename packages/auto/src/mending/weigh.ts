// Which slip, if any, is behind an odd row. With S the cells that an explanation blames, its weight is
// P(the row without S) · P(what was meant in S | the rest) · P(what is typed | what was meant).
import {
  type CellDistribution,
  logProb,
  type Model,
  predict,
  type QueryOptions,
  type Rows,
  takeRows,
} from '@oade/core';
import { chunksOf, logSumExp, range, rowOf, watchedItems } from '@oade/core/internal';
import type { Rule } from '@oade/structure';
import { byFold } from '../answers/by-fold.js';
import { type Explanations, explain, isSeldomBroken, type Swap, swapsOf } from './explanations.js';
import type { TypedRows } from './typed-rows.js';
import type { Typed } from './typing.js';

/** A change to one row. */
export interface Mend {
  readonly row: number;
  /** One cell, or two that change places. */
  readonly changes: readonly { readonly column: number; readonly value: number }[];
  /** Empty for a swap. */
  readonly reason: string;
  readonly probability: number;
}

/** What a table's rows are to the model that weighs them. */
export interface Scales {
  /** It leaves a small chance to a row that breaks a rule. */
  readonly model: Model;
  /** With any context, whose columns are listed. */
  readonly rows: Rows;
  readonly context: readonly number[];
  /** The same rows as the family's own model takes them. */
  readonly plain: Rows;
  readonly typed: TypedRows;
}

/** A less probable mend is not worth a hint. */
const LEAST_PROBABILITY = 0.3;
/** A value that stands out is weighed only if its column alone gives some slip this probability. */
const LEAST_ALONE = 0.002;
const MOST_SUSPECTS = 4;
/** A row with one mistake is so many times likelier than others to have a second. */
const CLUSTERING = 10;
/** Of the few rows that break a rule, this share are taken to be right. */
const RIGHT_BREACHES = 0.05;
const CHUNK_CELLS = 1 << 14;

/** Some cells of a row, hidden together. */
interface Question {
  readonly row: number;
  readonly hidden: readonly number[];
  readonly swap?: Swap;
  /** The distribution of each. */
  cells: CellDistribution[];
  /** log P(the rest of the row). */
  rest: number;
}

const questionOf = (row: number, hidden: readonly number[], swap?: Swap): Question => ({
  ...{ row, hidden, swap },
  ...{ cells: [], rest: 0 },
});

function bestShare({ right, wrong, slips }: Explanations): number {
  return slips.reduce((most, { chance }) => Math.max(most, chance), 0) / (right + wrong) || 0;
}

/** A row whose cells are weighed. */
class Case {
  readonly questions: Question[];
  /** The row as the model is shown it. */
  readonly shown: Float64Array;
  readonly #breaches: ReadonlyMap<number, Rule>;

  constructor(
    readonly scales: Scales,
    readonly row: number,
    doubted: readonly number[],
  ) {
    const { rows, typed } = scales;
    this.#breaches = typed.breachesIn(row);
    this.shown = rowOf(rows, row).slice();
    for (const column of typed.standingOut(row))
      this.shown[column] = typed.typings[column].tamed(this.#typed(column).value);
    // Where one cell can mend a broken rule, the rest of the row looks odd only on its account.
    const isToBlame = (column: number): boolean =>
      this.#breaches.size === 0 || typed.typings[column].standsOut(this.#typed(column).value);
    const suspects = [...new Set([...this.#breaches.keys(), ...doubted.filter(isToBlame)])];
    this.questions = [
      ...suspects.map((column) => questionOf(row, [column])),
      ...swapsOf(typed, row, suspects).map((swap) => questionOf(row, swap.columns, swap)),
    ];
  }

  #typed(column: number): Typed {
    return this.scales.typed.at(this.row, column) as Typed;
  }

  #explain({ hidden, cells }: Question): Explanations[] {
    const { typings } = this.scales.typed;
    const breach = hidden.length === 1 ? this.#breaches.get(hidden[0]) : undefined;
    return hidden.map((column, k) => explain(typings[column], this.#typed(column), cells[k], breach));
  }

  #chanceOfSwap({ hidden, cells }: Question, { values, chance }: Swap): number {
    const { typings } = this.scales.typed;
    return hidden.reduce((total, column, k) => total * typings[column].chanceOfMeant(cells[k], values[k]), chance);
  }

  /** Whether any mend is likely where its own cells alone are in doubt. */
  isPromising(): boolean {
    return this.questions.some((question) => {
      const explained = this.#explain(question);
      if (!question.swap) return bestShare(explained[0]) >= LEAST_PROBABILITY / 3;
      const standing = explained.reduce((total, { right }) => total * right, 1);
      return this.#chanceOfSwap(question, question.swap) >= (LEAST_PROBABILITY / 3) * standing;
    });
  }

  /** The two cells that are likeliest wrong, if both are likely so. They may be wrong each in its own way. */
  pair(): Question[] {
    const wrongs = this.questions
      .filter(({ swap }) => !swap)
      .map((question) => ({ column: question.hidden[0], ...this.#explain(question)[0] }))
      .filter(({ right, wrong }) => CLUSTERING * wrong > right)
      .sort((a, b) => b.wrong / b.right - a.wrong / a.right);
    return wrongs.length > 1 ? [questionOf(this.row, [wrongs[0].column, wrongs[1].column])] : [];
  }

  /** log P(the cells that a question shows), with each as it was typed and not as the model was shown it. */
  #logRest({ hidden, rest }: Question): number {
    const others = new Set(this.questions.flatMap((question) => question.hidden).filter((j) => !hidden.includes(j)));
    return [...others].reduce((total, column) => {
      const [typing, typed] = [this.scales.typed.typings[column], this.#typed(column)];
      if (!typing.standsOut(typed.value)) return total;
      return total + Math.log(typing.chanceOf(typing.marginal, typed) / typing.chanceOfTamed(typed.value));
    }, rest);
  }

  mends(): Mend[] {
    const { row } = this;
    const found = new Map<string, Omit<Mend, 'probability'> & { weights: number[] }>();
    const totals: number[] = [];
    let asItStands = -Infinity;
    function credit(changes: Mend['changes'], reason: string, weight: number): void {
      const key = changes.map(({ column, value }) => `${column}:${value}`).join();
      if (!found.get(key)?.weights.push(weight)) found.set(key, { row, changes, reason, weights: [weight] });
    }
    for (const question of this.questions) {
      const { hidden, swap } = question;
      const rest = this.#logRest(question);
      if (!Number.isFinite(rest)) continue;
      if (swap) {
        totals.push(rest + Math.log(this.#chanceOfSwap(question, swap)));
        const changes = hidden.map((column, k) => ({ column, value: swap.values[k] }));
        credit(changes, '', totals[totals.length - 1]);
        continue;
      }
      const explained = this.#explain(question);
      const weight =
        rest + Math.log(explained.reduce((total, { wrong }) => total * wrong, CLUSTERING ** (hidden.length - 1)));
      totals.push(weight);
      // Each cell gives an estimate of this. The highest is the most cautious.
      if (hidden.length === 1) asItStands = Math.max(asItStands, rest + Math.log(explained[0].right));
      for (const [k, { slips, wrong }] of explained.entries()) {
        for (const { value, chance, reason } of slips)
          credit([{ column: hidden[k], value }], reason, weight + Math.log(chance / wrong));
      }
    }
    const total = logSumExp([
      asItStands + ([...this.#breaches.values()].some(isSeldomBroken) ? Math.log(RIGHT_BREACHES) : 0),
      ...totals,
    ]);
    const likely = [...found.values()]
      .map(({ weights, ...mend }) => ({ ...mend, probability: Math.exp(logSumExp(weights) - total) }))
      .filter(({ probability }) => probability >= LEAST_PROBABILITY)
      .sort((a, b) => b.probability - a.probability);
    const touches = ({ changes }: Mend, other: Mend): boolean =>
      changes.some(({ column }) => other.changes.some((change) => change.column === column));
    return likely.filter((mend, k) => !likely.slice(0, k).some((likelier) => touches(mend, likelier)));
  }
}

function rowsFor(cases: readonly Case[], questionsOf: (each: Case) => readonly Question[]): [Rows, Question[]] {
  const questions = cases.flatMap(questionsOf);
  const rows = takeRows(
    cases[0].scales.rows,
    questions.map(({ row }) => row),
  );
  let next = 0;
  for (const each of cases) {
    for (const { hidden } of questionsOf(each)) {
      const cells = rowOf(rows, next++);
      cells.set(each.shown);
      for (const column of hidden) cells[column] = Number.NaN;
    }
  }
  return [rows, questions];
}

async function predictHidden(model: Model, cases: readonly Case[], query: QueryOptions): Promise<void> {
  const [rows, questions] = rowsFor(cases, (each) => each.questions.filter(({ cells }) => cells.length === 0));
  const columns = [...new Set(questions.flatMap(({ hidden }) => hidden))];
  const { at } = await predict(model, rows, { ...query, columns });
  for (const [k, question] of questions.entries()) question.cells = question.hidden.map((column) => at(k, column));
}

async function weigh(model: Model, cases: readonly Case[], query: QueryOptions): Promise<Mend[]> {
  await predictHidden(model, cases, query);
  const promising = cases.filter((each) => each.isPromising());
  if (promising.length === 0) return [];
  for (const each of promising) each.questions.push(...each.pair());
  await predictHidden(model, promising, query);
  const [rows, questions] = rowsFor(promising, (each) => each.questions);
  const { values } = await logProb(model, rows, { ...query, given: cases[0].scales.context });
  for (const [k, question] of questions.entries()) question.rest = values[k];
  return promising.flatMap((each) => each.mends());
}

/** The likely mends of some rows. `doubtedIn` names the cells of a row that contradict it, the worst first. */
export async function findMends(
  scales: Scales,
  [start, end]: readonly [number, number],
  doubtedIn: (row: number) => readonly number[],
  query: QueryOptions,
): Promise<Mend[]> {
  const { model, rows, plain, typed } = scales;
  const cases = range(end)
    .slice(start)
    .flatMap((row) => {
      const rare = typed
        .standingOut(row)
        .map((column) => {
          const cell = typed.at(row, column) as Typed;
          const typing = typed.typings[column];
          const ofSwaps = swapsOf(typed, row, [column]).map(({ odds, chance }) => 1 / (1 + 1 / (odds * chance)));
          return { column, share: Math.max(bestShare(explain(typing, cell, typing.marginal)), ...ofSwaps) };
        })
        .filter(({ share }) => share >= LEAST_ALONE)
        .sort((a, b) => b.share - a.share);
      const doubted = doubtedIn(row).filter((column) => typed.at(row, column));
      const suspects = [...new Set([...rare.slice(0, 2).map(({ column }) => column), ...doubted])];
      return suspects.length > 0 ? new Case(scales, row, suspects.slice(0, MOST_SUSPECTS)) : [];
    });
  const batches = byFold(model, plain, cases).flatMap(({ version, members }) =>
    [...chunksOf(members.length, CHUNK_CELLS / rows.width / MOST_SUSPECTS)].map((span) => ({
      version,
      cases: members.slice(...span),
    })),
  );
  const mends: Mend[] = [];
  for (const [batch, control] of watchedItems(batches, query)) {
    mends.push(
      ...(await weigh(batch.version, batch.cases, { ...control, onProgress: control.onProgress && (() => {}) })),
    );
    control.onProgress?.(1);
  }
  return mends;
}
