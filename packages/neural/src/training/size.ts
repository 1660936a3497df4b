import { checkFitSize } from '@oade/core/internal';
import type { Loss } from '@oade/nn';
import { gradients, input, sizeOf, type Tensor } from '@oade/tensor';
import { peakSize } from '@oade/tensor/internal';
import { optimizerOf } from './plan.js';
import { lossOf, type Training } from './stage.js';

const FLOAT = 4;
/** Training's state is held before and after a step, and at the two points that a divergence goes back to. */
const STATE_COPIES = 4;
/** The first weights, and the best so far. */
const WEIGHT_COPIES = 2;
/** A runtime keeps spare blocks, and validation has a graph of its own. Measured on the CPU, it is 4 to 6. */
const STEP_COPIES = 3;

/** The number of a loss's parameters, and the most floats that it and its gradient hold. No weight is made. */
function measure(loss: Loss): { parameters: number; step: number } {
  const known = new Map<string, Tensor>();
  const cost = loss(
    (name, shape) => known.set(name, known.get(name) ?? input(name, shape)).get(name) as Tensor,
    input,
    false,
  );
  const weights = [...known.values()];
  const parameters = weights.reduce((total, { shape }) => total + sizeOf(shape), 0);
  return { parameters, step: peakSize([cost, ...gradients(cost, weights)]) };
}

/** Refuses a network that could not be trained in memory, or saved. */
export function checkSize(training: Training): void {
  const { definition, blueprint, backend, rows, control, checkpoint } = training;
  const { settings } = blueprint;
  const { parameters, step } = measure(lossOf(training, definition.objective(blueprint)));
  const state = parameters * (1 + optimizerOf(settings).slots + Number(settings.averageOver > 0));
  // A checkpoint keeps the states of its last save while training moves on from them.
  const held = (STATE_COPIES + (checkpoint ? 3 : 0)) * state + WEIGHT_COPIES * parameters;
  const working = backend.gpu === 'hardware' ? 0 : STEP_COPIES * step;
  const ofNetwork = ['hidden', 'depth', 'members'].filter((name) => Number(Reflect.get(settings, name)) > 1);
  const size = {
    weights: FLOAT * parameters,
    training: FLOAT * (held + working) + rows.values.byteLength,
    options: working > held ? ['batch', ...ofNetwork] : ofNetwork,
    // MADE's direct connections grow with the square of the columns.
    instead: Reflect.get(settings, 'direct') === true ? '`direct: false`' : undefined,
  };
  checkFitSize(size, control);
}
