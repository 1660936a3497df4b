import type { CellReader, Conditioner, Rows } from '@oade/core';
import type { Completer, TreeReader } from '@oade/trees/internal';
import type { Answers, Predictor } from './column/predictor.js';
import type { Layout } from './layout.js';

/** A forest in memory. The completer has each fold's normal, and then that of all rows. */
export interface Forest {
  readonly layout: Layout;
  readonly predictors: readonly Predictor[];
  readonly reader: TreeReader;
  readonly completer: Completer;
  readonly folds: number;
}

/** Answers by one fold's base and trees, or else by all. */
export function conditionerOf(
  { layout, predictors, reader, completer, folds }: Forest,
  shown: Rows,
  fold?: number,
): Conditioner {
  const { size, stride, starts, writers } = layout;
  const { count, width } = shown;
  const cells = shown.values.slice();
  const terms = layout.termsOf(shown);

  async function predict(columns: readonly number[]): Promise<CellReader> {
    const hidden = cells.slice();
    const completed = new Float64Array(count * size);
    const variances = new Float64Array(count * size);
    const codes = new Uint8Array(count * stride);
    for (let row = 0; row < count; row++) {
      if (!columns.some((column) => Number.isNaN(hidden[row * width + column]))) continue;
      for (let term = 0; term < size; term++) completer.row[term] = terms[row * size + term];
      completer.complete(fold ?? folds);
      completed.set(completer.row, row * size);
      variances.set(completer.variances, row * size);
      layout.writeLine(hidden, row * width, completer.row, codes, row * stride);
    }

    function ask(column: number): { answers: Answers; places: Int32Array } {
      const predictor = predictors[column];
      const { target } = predictor;
      const sums = fold === undefined ? predictor.sums : predictor.foldSums[fold];
      const places = new Int32Array(count);
      const lines = new Uint8Array(count * stride);
      const guesses = new Float32Array(count * target.width);
      const anchors = new Float32Array(target.anchor ? 2 * count : 0);
      let asked = 0;
      for (let row = 0; row < count; row++) {
        if (!Number.isNaN(hidden[row * width + column])) continue;
        for (let k = 0; k < stride; k++) lines[asked * stride + k] = codes[row * stride + k];
        target.writeLine(completed, variances, row * size, sums, lines, asked * stride);
        target.writeGuess(completed, variances, row * size, guesses, asked * target.width);
        target.writeAnchor(completed, variances, row * size, anchors, asked);
        places[row] = asked++;
      }
      return {
        answers: predictor.answer(
          reader,
          { count: asked, lines: lines.slice(0, asked * stride), guesses, anchors },
          fold,
        ),
        places,
      };
    }

    const asked: ReturnType<typeof ask>[] = [];
    return (row, column, temperature) => {
      asked[column] ??= ask(column);
      return asked[column].answers(asked[column].places[row], temperature);
    };
  }

  function show(column: number, values: Float64Array): void {
    for (let row = 0; row < count; row++) {
      if (Number.isNaN(values[row])) continue;
      cells[row * width + column] = values[row];
      writers[column](values[row], terms, row * size + starts[column]);
    }
  }
  return { predict, show };
}
