import { Random } from '@oade/core';
import type { BinnedTable, CodedTable } from '../binning/table.js';
import { Grower } from './grower.js';
import { QuestionRows } from './question-rows.js';
import { frequencyOf } from './single-tree.js';
import { Workspace } from './workspace.js';

export interface EntropyEstimator {
  /** A column's entropy given those taken so far, in nats a cell, as one small tree for each question estimates it. */
  entropyOf(column: number): number;
  take(column: number): void;
}

// A search over orders asks for very many estimates, so each must be cheap.
const MOST_ROWS = 4096;
const SMALL_TREE = { leaves: 8, l2: 0, minWeight: 0, minGain: 0, features: 1 };

function someTrainingRows({ codes, rows, trainingRows, columns }: CodedTable): CodedTable {
  const picked = new Random(trainingRows).permutation(trainingRows).subarray(0, MOST_ROWS);
  const { length } = picked;
  const some = new Uint8Array(length * columns.length).map(
    (_, at) => codes[Math.floor(at / length) * rows + picked[at % length]],
  );
  return { codes: some, rows: length, trainingRows: length, columns };
}

export async function openEntropyEstimator({ table, questions }: BinnedTable): Promise<EntropyEstimator> {
  const workspace = await Workspace.open(someTrainingRows(table), SMALL_TREE.leaves);
  const byColumn = table.columns.map((_, j) => questions.filter(({ column }) => column === j));
  return {
    entropyOf(column): number {
      let total = 0;
      let cells = 0;
      for (const question of byColumn[column]) {
        const reached = new QuestionRows(workspace, question);
        new Grower(reached, workspace.predictors.length, SMALL_TREE).grow();
        for (const leaf of reached.leaves) total -= frequencyOf(reached, leaf, 0.5).training;
        cells = Math.max(cells, reached.all.training.count);
      }
      return total / cells || 0;
    },
    take: (column) => workspace.addPredictor(column),
  };
}
