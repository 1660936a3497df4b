import { ShapeError } from './errors.js';
import { add } from './ops/elementwise.js';
import { broadcastTo, concat } from './ops/shaping.js';
import { constant, toTensor } from './ops/sources.js';
import { type Shape, showShape, sizeOf } from './shape.js';
import { type Stretch, sortGraph, type Tensor } from './tensor.js';

const zeros = (shape: Shape): Tensor => broadcastTo(toTensor(0), shape);

// The gradients of a split's parts are joined once, where padding and adding each would take a pass apiece.
function joinStretches(shape: Shape, stretches: readonly Stretch[]): Tensor[] {
  if (stretches.length === 0) return [];
  const [{ axis }] = stretches;
  const parts: Tensor[] = [];
  const left: Stretch[] = [];
  let end = 0;
  for (const stretch of stretches.toSorted((a, b) => a.start - b.start)) {
    if (stretch.axis !== axis || stretch.start < end) {
      left.push(stretch);
      continue;
    }
    if (stretch.start > end) parts.push(zeros(shape.with(axis, stretch.start - end)));
    parts.push(stretch.piece);
    end = stretch.start + stretch.piece.shape[axis];
  }
  if (end < shape[axis]) parts.push(zeros(shape.with(axis, shape[axis] - end)));
  return [concat(parts, axis), ...joinStretches(shape, left)];
}

function accumulate(shape: Shape, terms: readonly (Tensor | Stretch)[]): Tensor {
  const whole = terms.filter((term) => 'op' in term);
  const stretches = terms.filter((term) => 'piece' in term);
  const all = [...whole, ...joinStretches(shape, stretches)];
  // An addition stretches its operand by itself, which saves writing out the gradient of a sum.
  const compact = (term: Tensor): Tensor => (term.op.name === 'broadcast' ? term.inputs[0] : term);
  return broadcastTo(
    all.map(compact).reduce((total, term) => add(total, term)),
    shape,
  );
}

/**
 * The gradient of a scalar with respect to each source, as more graph, by reverse-mode differentiation.
 * The sources count as independent: nothing flows through one of them to another.
 */
export function gradients(scalar: Tensor, sources: readonly Tensor[]): Tensor[] {
  if (sizeOf(scalar.shape) !== 1) {
    throw new ShapeError(`gradients: expected a scalar of shape [], not ${showShape(scalar.shape)}.`);
  }
  const wanted = new Set(sources);
  const sorted = sortGraph([scalar], (tensor) =>
    wanted.has(tensor) ? [] : tensor.pullbacks.map(([source]) => source),
  );
  const terms = new Map<Tensor, (Tensor | Stretch)[]>();
  for (const tensor of sorted) {
    if (wanted.has(tensor) || tensor.pullbacks.some(([source]) => terms.has(source))) terms.set(tensor, []);
  }
  terms.get(scalar)?.push(constant([1], scalar.shape));

  const found = new Map<Tensor, Tensor>();
  for (const [tensor, received] of [...terms].reverse()) {
    const gradient = accumulate(tensor.shape, received);
    if (wanted.has(tensor)) found.set(tensor, gradient);
    else for (const [source, pull] of tensor.pullbacks) terms.get(source)?.push(pull(gradient, tensor));
  }
  return sources.map((source) => found.get(source) ?? zeros(source.shape));
}
