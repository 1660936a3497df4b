import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { breather } from '@oade/core/internal/jobs';
import { Grower } from './grower.js';
import type { Question } from './questions.js';
import { Sheet } from './sheet.js';
import { frequencyOf } from './single-tree.js';
import { type CodedTable, Workspace } from './workspace.js';

// Each step tries every column that is left, so each try must be cheap.
const MOST_ROWS = 4096;
const SMALL_TREE = { leaves: 8, l2: 0, minWeight: 0, minGain: 0, features: 1 };

function someTrainingRows({ codes, rows, trainingRows, columns }: CodedTable): CodedTable {
  const picked = new Random(trainingRows).permutation(trainingRows).subarray(0, MOST_ROWS);
  const { length } = picked;
  const own = new Uint8Array(length * columns.length).map(
    (_, at) => codes[Math.floor(at / length) * rows + picked[at % length]],
  );
  return { codes: own, rows: length, trainingRows: length, columns };
}

/** In nats a cell, as estimated by one small tree for each question. */
function conditionalEntropy(workspace: Workspace, questions: readonly Question[]): number {
  let [total, cells] = [0, 0];
  for (const question of questions) {
    const sheet = new Sheet(workspace, question);
    new Grower(sheet, workspace.predictors.length, SMALL_TREE).grow();
    for (const leaf of sheet.leaves) total -= frequencyOf(sheet, leaf, 0.5).training;
    cells = Math.max(cells, sheet.all.training.count);
  }
  return total / cells || 0;
}

/** Section 5.3 of the paper: takes next the column whose entropy, given those already taken, is least or greatest. */
export async function entropyOrder(
  table: CodedTable,
  questions: readonly (readonly Question[])[],
  increasing: boolean,
  hurry: () => boolean,
): Promise<Int32Array> {
  const [workspace, breathe] = [await Workspace.open(someTrainingRows(table), SMALL_TREE.leaves), breather()];
  const left = range(questions.length);
  const costs = new Float64Array(left.length);
  while (left.length > 0) {
    // In a hurry, the last estimates order the rest.
    for (const column of left) {
      if (hurry()) break;
      costs[column] = (increasing ? 1 : -1) * conditionalEntropy(workspace, questions[column]);
      await breathe();
    }
    const next = left.reduce((best, column) => (costs[column] < costs[best] ? column : best));
    workspace.addPredictor(next);
    left.splice(left.indexOf(next), 1);
  }
  return Int32Array.from(workspace.predictors, ({ column }) => column);
}
