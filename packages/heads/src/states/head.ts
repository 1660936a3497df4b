import type { NumberVariable } from '@oade/core';
import { ordinaryCells, stateCount, stateReader } from '@oade/core/internal';
import { add, less, mul, split } from '@oade/tensor';
import { categoricalHead } from '../categorical/head.js';
import { type Head, PARAMETERS } from '../head.js';
import { withStates } from './distribution.js';
import type { StatesHead } from './layout.js';

/** p(cell) = p(state) · p(number | the ordinary state), where `ordinary` is any head for the column without its states. */
export function statesHead(variable: NumberVariable, ordinary: Head): StatesHead {
  const choice = categoricalHead(1 + stateCount(variable));
  const stateOf = stateReader(variable);
  const codesOf = (cells: Float64Array): Float64Array =>
    cells.map((value) => (Number.isNaN(value) ? value : 1 + stateOf(value)));
  const { loadExporter } = ordinary;
  return {
    variable,
    ordinary,
    kind: `${ordinary.kind}, ${choice.kind}`,
    size: ordinary.size + choice.size,
    targetSize: ordinary.targetSize + 1,
    constants: ordinary.constants,
    locationScale: ordinary.locationScale,
    initialBias: (cells) => [
      ...ordinary.initialBias(ordinaryCells(variable, cells)),
      ...choice.initialBias(codesOf(cells)),
    ],
    writeTargets(cells, targets, start, stride): void {
      ordinary.writeTargets(ordinaryCells(variable, cells), targets, start, stride);
      choice.writeTargets(codesOf(cells), targets, start + ordinary.targetSize * stride, stride);
    },
    score(parameters, targets, constants) {
      const [ofNumber, logits] = split(parameters, PARAMETERS, [ordinary.size, choice.size]);
      const [numbers, codes] = split(targets, PARAMETERS, [ordinary.targetSize, 1]);
      const { logProb, squaredError } = ordinary.score(ofNumber, numbers, constants);
      const isOrdinary = less(codes, 0.5);
      return {
        logProb: add(choice.score(logits, codes, undefined).logProb, mul(logProb, isOrdinary)),
        squaredError: squaredError && mul(squaredError, isOrdinary),
      };
    },
    distribution(parameters, temperature) {
      const logits = { ...parameters, start: parameters.start + ordinary.size * parameters.stride };
      return withStates(
        variable,
        choice.distribution(logits, temperature),
        ordinary.distribution(parameters, temperature),
      );
    },
    loadExporter:
      loadExporter && (async () => (await import('./onnx.js')).exportStates(await loadExporter.call(ordinary))),
  };
}
