import { InputError, type Schema, type Variable } from '@oade/core';
import { range, startsOf, stateCount, statePoints } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { SharedGraph } from './mixture-of-models.js';
import { type Block, expectationLines, interleave } from './model-graph.js';

function expectationsOf({ graph, anyOrder, components }: SharedGraph, block: Block): Value {
  if (anyOrder && graph.expectations) {
    return graph.expectations(block).mul(components.reduce((total, { share }) => total + share, 0));
  }
  throw new InputError(
    `An ONNX file of this ${components[0].model.family} model can score rows, but not fill blanks.\n` +
      'For that, fit auto, forest or orderless-nade, or sfarm on a table.',
  );
}

/** The likeliest state, or the ordinary mean if that state is the likeliest: [1, rows]. */
function guessWithStates(variable: Variable, lines: Value): Value {
  let best = lines.slice(1, 1);
  let guess = lines.slice(0, 1).div(best);
  for (const [state, point] of statePoints(variable).entries()) {
    const chance = lines.slice(2 + state, 1);
    guess = chance.greater(best).choose(point, guess);
    best = best.atLeast(chance);
  }
  return guess;
}

/** `bestGuess` for every cell, given the shown cells of its row: [columns, rows]. */
export function bestGuesses({ variables }: Schema, graphs: readonly SharedGraph[], block: Block): Value {
  const mixed = graphs.map((shared) => expectationsOf(shared, block)).reduce((total, part) => total.add(part));
  const starts = startsOf(variables.map(expectationLines));
  const sizes = variables.map((variable) => (variable.type === 'number' ? -stateCount(variable) : variable.levels));
  const stated = range(sizes.length)
    .filter((column) => sizes[column] < 0)
    .map((column) => ({
      places: [column],
      lines: guessWithStates(variables[column], mixed.slice(starts[column], expectationLines(variables[column]))),
    }));
  const plain = [...new Set(sizes)]
    .filter((size) => size >= 0)
    .map((levels) => {
      const places = range(sizes.length).filter((column) => sizes[column] === levels);
      if (levels === 0) return { places, lines: mixed.gather(Value.indices(places.map((column) => starts[column]))) };
      const slots = places.flatMap((column) => range(levels).map((code) => ({ ...variables[column], column, code })));
      const shape = [places.length, levels];
      const byCode = mixed.gather(
        Value.indices(
          slots.map(({ column, code }) => starts[column] + code),
          shape,
        ),
      );
      const shares = slots.map((slot) =>
        slot.type === 'category' && slot.code === levels - 1 ? (slot.poolShare ?? 1) : 1,
      );
      const likeliest = byCode
        .mul(Value.of(shares, [...shape, 1]))
        .transpose(0, 2, 1)
        .neg()
        .argsort(1);
      return { places, lines: likeliest.reshape(places.length, block.rows).cast('float64') };
    });
  return interleave([...plain, ...stated]);
}
