// A fact weighs what the answer loses without it, plus how far it moves the answer that the earlier reasons give. The first
// alone would miss a cell that has a twin, and the second a cell that matters only beside another.
import type { CellDistribution } from '../distribution.js';
import { range } from '../math.js';
import type { Model } from '../model.js';
import { watchedChunks, within } from '../progress.js';
import { blankRows, type Rows, rowOf, sliceRows } from '../rows.js';
import { binsOf } from './discretize.js';
import { oncePerModel, referenceOf } from './oddness/reference.js';
import type { QueryOptions } from './particles.js';
import { forEachPrediction } from './predict.js';

/** A fact that an answer rests on. */
export interface Reason {
  /** Its index among the facts. */
  readonly fact: number;
  /** Whether it points away from the answer. */
  readonly isAgainst: boolean;
}

/** What is asked. Each fact is a set of columns. */
interface Question {
  readonly model: Model;
  readonly target: number;
  readonly facts: readonly (readonly number[])[];
}

const BINS = 8;
/** Only the weightiest facts are weighed again beside those that are chosen. */
const SHORTLIST = 6;
/** The first reason must weigh so many nats. The others need a share of it, which is less for a second that usually counts. */
const LEAST = { nats: 0.03, share: 0.1, usualSecond: 0.01 };
const MOST_REASONS = 3;
/** A fact whose usual weight is this share of the weightiest's counts for half, since it may be the model's noise. */
const NOISE = 0.25;
const USUAL_ROWS = 128;
const CHUNK_CELLS = 1 << 18;
const FLOOR = 1e-4;

const divergence = (from: readonly number[], to: readonly number[]): number =>
  from.reduce((total, p, bin) => total + p * Math.log((p + FLOOR) / (to[bin] + FLOOR)), 0);

/** What is known of one row so far. Distances are KL(the answer ‖ another distribution of the target). */
interface Inquiry {
  readonly cells: Float64Array;
  readonly reasons: Reason[];
  /** The facts that may yet become reasons. */
  open: readonly number[];
  distanceTo(other: CellDistribution): number;
  /** By fact: the distance to the answer without it, and to that from the reasons and it alone. */
  readonly without: number[];
  readonly beside: number[];
  /** To the answer from the reasons alone. */
  left: number;
}

const gainOf = ({ left, beside }: Inquiry, fact: number): number => left - beside[fact];
const weightOf = (inquiry: Inquiry, fact: number): number => inquiry.without[fact] + Math.abs(gainOf(inquiry, fact));

/** Predicts the target from some facts of some rows. */
async function ask<Asked extends { cells: Float64Array; shown: readonly number[] }>(
  { model, target, facts }: Question,
  asked: readonly Asked[],
  query: QueryOptions,
  use: (asked: Asked, cell: CellDistribution) => void,
): Promise<void> {
  const rows = blankRows(asked.length, model.schema.variables.length);
  for (const [k, { cells, shown }] of asked.entries()) {
    for (const fact of shown) for (const column of facts[fact]) rows.values[k * rows.width + column] = cells[column];
  }
  await forEachPrediction(model, rows, { ...query, columns: [target] }, (k, at) => use(asked[k], at(target)));
}

/** Fills in `without` or `beside`, for each open fact. */
function tryEach(question: Question, inquiries: readonly Inquiry[], how: 'without' | 'beside', query: QueryOptions) {
  const trials = inquiries.flatMap((inquiry) => {
    const { cells, open, reasons } = inquiry;
    const chosen = reasons.map(({ fact }) => fact);
    return open.map((fact) => {
      const shown = how === 'without' ? open.filter((other) => other !== fact) : [...chosen, fact];
      return { inquiry, fact, cells, shown };
    });
  });
  return ask(question, trials, query, ({ inquiry, fact }, cell) => {
    inquiry[how][fact] = inquiry.distanceTo(cell);
  });
}

/** Weighs every fact of some rows for the first time. */
async function inquire(question: Question, rows: Rows, query: QueryOptions): Promise<Inquiry[]> {
  const { model, target, facts } = question;
  const whole = range(rows.count).map((row) => {
    const cells = rowOf(rows, row);
    return { cells, shown: range(facts.length).filter((fact) => facts[fact].some((j) => !Number.isNaN(cells[j]))) };
  });
  const inquiries: Inquiry[] = [];
  await ask(question, whole, within(query, 0, 0.1), ({ cells, shown }, answer) => {
    const chancesUnder = binsOf(model.schema.variables[target], answer, BINS);
    const chances = chancesUnder(answer);
    const distanceTo = (other: CellDistribution): number => divergence(chances, chancesUnder(other));
    inquiries.push({ cells, reasons: [], open: shown, distanceTo, without: [], beside: [], left: 0 });
  });
  await ask(question, [{ cells: new Float64Array(), shown: [] }], within(query, 0.1, 0.1), (_, marginal) => {
    for (const inquiry of inquiries) inquiry.left = inquiry.distanceTo(marginal);
  });
  await tryEach(question, inquiries, 'without', within(query, 0.1, 0.55));
  await tryEach(question, inquiries, 'beside', within(query, 0.55, 1));
  return inquiries;
}

const creditsByTarget = oncePerModel(async () => new Map<number, number[]>());

/** How much each fact's weight counts, by what it weighs in rows that the model draws. */
async function creditsOf(question: Question, { signal, onProgress }: QueryOptions): Promise<number[]> {
  const { model, target, facts } = question;
  const known = await creditsByTarget(model);
  if (known.has(target)) return known.get(target) as number[];
  const { rows } = await referenceOf(model, within({ signal, onProgress }, 0, 0));
  const inquiries = await inquire(question, sliceRows(rows, 0, USUAL_ROWS), { signal, onProgress, particles: 32 });
  // With its sign, a gain that is noise cancels.
  const usual = facts.map((_, fact) =>
    Math.max(
      0,
      inquiries.reduce((total, inquiry) => total + (inquiry.without[fact] + gainOf(inquiry, fact) || 0), 0),
    ),
  );
  const noise = NOISE * Math.max(...usual);
  const credits = usual.map((weight) => weight ** 2 / (weight ** 2 + noise ** 2) || 0);
  known.set(target, credits);
  return credits;
}

async function choose(
  question: Question,
  inquiries: readonly Inquiry[],
  credits: readonly number[],
  query: QueryOptions,
) {
  const firsts: number[] = [];
  for (const step of range(MOST_REASONS)) {
    if (step > 0) await tryEach(question, inquiries, 'beside', within(query, (step - 1) / 2, step / 2));
    for (const [k, inquiry] of inquiries.entries()) {
      const creditedOf = (fact: number): number => credits[fact] * weightOf(inquiry, fact);
      const [best, ...others] = inquiry.open.toSorted((a, b) => creditedOf(b) - creditedOf(a));
      inquiry.open = [];
      const share = step === 1 && credits[best] > 0.5 ? LEAST.usualSecond : LEAST.share;
      const least = step === 0 ? LEAST.nats : share * firsts[k];
      if (best === undefined || creditedOf(best) < least) continue;
      firsts[k] ??= creditedOf(best);
      inquiry.reasons.push({ fact: best, isAgainst: gainOf(inquiry, best) < -inquiry.without[best] });
      inquiry.left = inquiry.beside[best];
      inquiry.open = others.slice(0, SHORTLIST);
    }
  }
}

/** For each row, the few facts on which the distribution of a target rests, the weightiest first. A target always has the same facts. */
export async function reasonsFor(question: Question, rows: Rows, query: QueryOptions): Promise<Reason[][]> {
  if (rows.count === 0) return [];
  const credits = await creditsOf(question, within(query, 0, 0));
  const reasons: Reason[][] = [];
  for (const [start, end, control] of watchedChunks(rows.count, CHUNK_CELLS / rows.width ** 2, query)) {
    const inquiries = await inquire(question, sliceRows(rows, start, end), within(control, 0, 0.7));
    await choose(question, inquiries, credits, within(control, 0.7, 1));
    for (const inquiry of inquiries) reasons.push(inquiry.reasons);
  }
  return reasons;
}
