import { InputError, type Model, Random, type Rows } from '@oade/core';
import { finished, GOLDEN_STEP, SEED_RULE, validate, wholeNumber, within } from '@oade/core/internal';
import { queryInJobs } from '@oade/core/jobs';
import { drawPaths } from '@oade/structure/internal';
import { encodeRows, fillBlanks, type Table } from '@oade/tables';
import { markBlanks } from '@oade/tables/internal';
import { viewOf } from '../context/view.js';
import { readingBlanks } from '../held-to-rules.js';
import { exact, type Fitted, type JobQueryOptions, POOL_STREAM, type TableAnswer } from './answer.js';
import { type FillChoices, planFills } from './fill-choices.js';
import { askInChunks, checkRowsFit, joinTables } from './in-chunks.js';

export interface DrawOptions extends JobQueryOptions, FillChoices {}

const INDEX_NAMES = ['.imp', '.id'];
const MOST_DRAWS = 1e6;

function withIndex(table: Table, draw: number): Table {
  const ids = Array.from({ length: table.rowCount }, (_, row) => table.firstRow + row + 1);
  const draws = ids.map(() => draw);
  const indexed = table.withColumn('.imp', draws).withColumn('.id', ids);
  return indexed.select([...INDEX_NAMES, ...table.columns]);
}

/**
 * The fold, or the member of an ensemble, that draws all rows of one block. The blocks then differ by what the members disagree on,
 * which pooling must count. Steps of the golden ratio give each member its share of any run of draws.
 */
function memberFor(model: Model, draw: number, seed: number): Model {
  if (model.folds) return model.folds.models[(new Random(seed).integer(2 ** 20) + draw) % model.folds.models.length];
  if (model.kind !== 'ensemble') return model;
  let place = (new Random(seed).uniform() + draw * GOLDEN_STEP) % 1;
  for (const [k, share] of model.shares.entries()) {
    place -= share;
    if (place < 0) return model.members[k];
  }
  return model;
}

async function drawChunk(fitted: Fitted, table: Table, draw: number, options: DrawOptions): Promise<TableAnswer> {
  validate('The draw', wholeNumber(0, MOST_DRAWS), draw);
  const taken = INDEX_NAMES.find((name) => table.columns.includes(name));
  if (taken) throw new InputError(`The table has a column "${taken}", a name that the draws need. Rename it.`);
  const { encoding } = fitted;
  const plan = planFills(fitted, options);
  const encoded = encodeRows(encoding, table);
  const { rows, notes } = encoded;
  const view = draw === 0 ? undefined : viewOf(fitted, table, encoded);
  const { model, rulebook } = readingBlanks(view?.fitted ?? fitted, encoded, { always: options.only });
  const leavesBlanks = options.only || options.leave || rulebook.structure.rules.some(({ kind }) => kind === 'blank');
  function block(filled: Table): Table {
    const marked = plan.marked(filled, table, encoded);
    // R would read an empty cell, or a ?, as one more category.
    return withIndex(draw === 0 || leavesBlanks ? markBlanks(encoding, marked, 'NA') : marked, draw);
  }
  if (draw === 0) {
    return { table: block(table), notes, ...exact(rows.count) };
  }
  const { firstRow } = table;
  const asked = validate('The seed', SEED_RULE, options.seed ?? 0);
  const seed = new Random(asked, draw).integer(2 ** 32);
  const member = memberFor(model, draw, asked);
  const completed = (some: Rows, ofRows: number, control: DrawOptions) =>
    queryInJobs('complete', member, some, { particles: options.particles, seed: ofRows, firstRow }, control);
  const inWave = async (some: Rows, wave: number, done: readonly [number, number]): Promise<Rows> =>
    (await completed(some, new Random(seed, wave).integer(2 ** 32), within(options, ...done))).rows;
  const { rows: drawn, ...accuracy } = view?.surroundings
    ? { rows: await drawPaths(view.surroundings, inWave), ...exact(rows.count) }
    : await completed(rows, seed, options);
  const random = (row: number): Random => new Random(seed, firstRow + row, POOL_STREAM);
  const filled = fillBlanks(plan.encoding, table, plan.adjust(drawn), { random });
  return { table: block(filled), notes: [...notes, ...plan.notesOn(drawn, encoded)], ...accuracy };
}

/** One block of the long format: the table itself for 0, and otherwise that joint draw of its blanks. */
export async function imputeDraw(
  fitted: Fitted,
  table: Table,
  draw: number,
  options: DrawOptions,
): Promise<TableAnswer> {
  const parts = await askInChunks(fitted, table, options, (chunk, control) => drawChunk(fitted, chunk, draw, control));
  return finished(options, joinTables(parts));
}

/** The long format of R's mice: the table, and then each draw of it in turn. */
export async function imputeDraws(
  fitted: Fitted,
  table: Table,
  draws: number,
  options: DrawOptions,
): Promise<TableAnswer> {
  validate('The number of draws', wholeNumber(1, MOST_DRAWS), draws);
  checkRowsFit((draws + 1) * table.rowCount, table.columns.length, 'Ask for one at a time, with `imputeDraw`.');
  const blocks: TableAnswer[] = [];
  for (let draw = 0; draw <= draws; draw++) {
    blocks.push(await imputeDraw(fitted, table, draw, within(options, Math.max(0, draw - 1) / draws, draw / draws)));
  }
  return joinTables(blocks);
}
