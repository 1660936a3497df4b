import type { NumberVariable } from '@oade/core';
import { gridOf, range, stateCount } from '@oade/core/internal';
import { Value } from '@oade/tensor/onnx';
import type { HeadExporter } from '../head.js';
import type { StatesHead } from './layout.js';

/** For cells [columns, rows]: 0 for an ordinary value, and 1 + its index for a state. */
export function stateCodes(variables: readonly NumberVariable[], cells: Value): Value {
  const each = (read: (variable: NumberVariable) => number): Value => Value.each(variables, read);
  const positions = cells
    .sub(each(({ min }) => min))
    .div(each(({ step }) => step))
    .round();
  const codes = positions.sub(each((variable) => gridOf(variable).levels - 1 - stateCount(variable)));
  return codes.greater(each(stateCount)).choose(0, codes.atLeast(0));
}

export const exportStates =
  (exportOrdinary: HeadExporter): HeadExporter =>
  (all, parameters) => {
    const heads = all as readonly StatesHead[];
    const [{ size }, count] = [heads[0].ordinary, stateCount(heads[0].variable)];
    const ordinary = exportOrdinary(
      heads.map((head) => head.ordinary),
      parameters.slice(0, size),
    );
    const logits = parameters.slice(size, 1 + count);
    return {
      logProbs(cells): Value {
        const codes = stateCodes(
          heads.map(({ variable }) => variable),
          cells,
        );
        const chosen = codes
          .equal(Value.of(range(1 + count), [1 + count, 1, 1]))
          .choose(logits, 0)
          .sum();
        return chosen.sub(logits.logSumExp()).add(codes.equal(0).choose(ordinary.logProbs(cells), 0));
      },
      expectations(): Value {
        const chances = logits.softmax();
        return Value.concat([chances.slice(0, 1).mul(ordinary.expectations()), chances]);
      },
    };
  };
