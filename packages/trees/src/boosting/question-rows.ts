import type { Question } from '../binning/questions.js';
import type { Address } from '../kernel.js';
import type { Split } from '../tree.js';
import { PAIR, type Workspace } from './workspace.js';

/** A stretch of the kernel's list of rows. */
export interface Run {
  readonly rows: Address;
  readonly count: number;
}

export interface Leaf {
  readonly training: Run;
  readonly valid: Run;
}

/** The sums of y − p and of p(1 − p) over some rows. */
export interface Sums {
  readonly gradient: number;
  readonly hessian: number;
}

/** The rows that reach one question, with their present log-odds, as the leaves of a tree divide them. */
export class QuestionRows {
  /** The log-likelihoods of the answers. */
  training = 0;
  valid = 0;
  leaves: Leaf[] = [];
  readonly all: Leaf;
  /** How many of the training rows answer yes. */
  readonly yeses: number;

  /** With `pooled`, the validation rows count as training rows. The log-odds start at 0. */
  constructor(
    readonly workspace: Workspace,
    { column, low, middle, high }: Question,
    pooled = false,
  ) {
    const {
      table,
      kernel: { u8, i32, f64, at },
    } = workspace;
    const [from, firstValid] = [workspace.columnAt(column), pooled ? table.rows : table.trainingRows];
    let [count, yeses] = [0, 0];
    function gather(start: number, end: number): void {
      for (let row = start; row < end; row++) {
        const code = u8[from + row];
        // Sign bits in place of branches, which the data would defeat.
        const [reaches, yes] = [((low - 1 - code) & (code - high)) >>> 31, (middle - 1 - code) >>> 31];
        i32[(at.reached >> 2) + count] = row;
        u8[at.answers + row] = yes;
        count += reaches;
        yeses += reaches & yes;
      }
    }
    gather(0, firstValid);
    const training = count;
    this.yeses = yeses;
    gather(firstValid, table.rows);
    f64.fill(1, at.odds >> 3, (at.odds >> 3) + table.rows);
    this.all = {
      training: { rows: at.rows, count: training },
      valid: { rows: at.rows + 4 * training, count: count - training },
    };
    this.regroup();
    this.addToLeaves([0]);
  }

  /** Makes all rows one leaf. */
  regroup(): void {
    const { u8, at } = this.workspace.kernel;
    u8.copyWithin(at.rows, at.reached, at.reached + 4 * (this.all.training.count + this.all.valid.count));
    this.leaves = [this.all];
  }

  split({ parent, column, low, high }: Omit<Split, 'gain'>): void {
    const { run, at } = this.workspace.kernel;
    const [from, { training, valid }] = [this.workspace.columnAt(column), this.leaves[parent]];
    const kept = run.partition(training.rows, training.count, from, low, high, at.scratch);
    const keptValid = run.partition(valid.rows, valid.count, from, low, high, at.scratch);
    this.leaves[parent] = {
      training: { rows: training.rows, count: kept },
      valid: { rows: valid.rows, count: keptValid },
    };
    this.leaves.push({
      training: { rows: training.rows + 4 * kept, count: training.count - kept },
      valid: { rows: valid.rows + 4 * keptValid, count: valid.count - keptValid },
    });
  }

  sumsAt(pair: Address): Sums {
    const { workspace } = this;
    return {
      gradient: workspace.quanta(pair, 0) * workspace.quantum,
      hessian: workspace.quanta(pair, 1) * workspace.quantum,
    };
  }

  /** The sums for each of the first `codes` codes of a column. */
  sumsBy(column: Address, codes: number, { rows, count }: Run): Sums[] {
    const { run, at } = this.workspace.kernel;
    run.sumCodes(rows, count, column, codes, at.pairs, at.byCode);
    return Array.from({ length: codes }, (_, code) => this.sumsAt(at.byCode + PAIR * code));
  }

  sumsOf(rows: Run): Sums {
    return this.sumsBy(this.workspace.kernel.at.zeros, 1, rows)[0];
  }

  #setStep(code: number, step: number): void {
    const { f64, at } = this.workspace.kernel;
    const factor = Math.exp(step);
    f64[(at.factors >> 3) + 2 * code] = factor;
    f64[(at.factors >> 3) + 2 * code + 1] = 1 / factor;
  }

  #forget(): void {
    const { u8, at } = this.workspace.kernel;
    u8.fill(0, at.root, at.root + PAIR);
    this.training = 0;
    this.valid = 0;
  }

  #advance({ training, valid }: Leaf, column: Address): void {
    const {
      quantum,
      kernel: { run, at },
    } = this.workspace;
    const { factors, answers, odds, pairs } = at;
    this.training += run.advance(
      training.rows,
      training.count,
      column,
      factors,
      answers,
      odds,
      pairs,
      quantum,
      at.root,
    );
    this.valid += run.advance(valid.rows, valid.count, column, factors, answers, odds, pairs, quantum, at.byCode);
  }

  /** Adds each leaf's value to the log-odds of its rows, and regroups. */
  addToLeaves(values: readonly number[]): void {
    this.#forget();
    for (let k = 0; k < values.length; k++) {
      this.#setStep(0, values[k]);
      this.#advance(this.leaves[k], this.workspace.kernel.at.zeros);
    }
    if (values.length > 1) this.regroup();
  }

  /** Adds to each row's log-odds the step for its code in a column. */
  addByCode(column: Address, steps: readonly number[]): void {
    this.#forget();
    for (const [code, step] of steps.entries()) this.#setStep(code, step);
    this.#advance(this.all, column);
  }
}
