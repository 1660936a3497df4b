import { range } from '@oade/core/internal';
import type { Scale } from '@oade/heads';
import { Scales, stateCodes } from '@oade/heads/internal/onnx';
import type { Block } from '@oade/onnx';
import { interleave } from '@oade/onnx/internal';
import { Value } from '@oade/tensor/onnx';
import { type InputLayout, MAX_Z, stateFeatures } from '../layouts/inputs.js';

interface Feature {
  readonly column: number;
  readonly place: number;
}

type NumberFeature = Feature & { readonly scale: Scale };
type Part = Parameters<typeof interleave>[0][number];

const cellsOf = ({ cells }: Block, features: readonly Feature[]): Value =>
  cells.gather(Value.indices(features.map(({ column }) => column)));

/** The part that some features make, if there are any. */
const partOf = <T extends Feature>(features: readonly T[], lines: (features: readonly T[]) => Value): Part[] =>
  features.length > 0 ? [{ places: features.map(({ place }) => place), lines: lines(features) }] : [];

/** The normal score of each number, which follows its z-score, and then its ramps. */
function rankParts(block: Block, numbers: readonly NumberFeature[]): Part[] {
  if (numbers.length === 0) return [];
  const profiles = numbers.map(({ scale }) => scale.profile);
  const most = profiles.reduce((longest, { knots }) => Math.max(longest, knots.length - 1), 0);
  // [ramps, numbers, 1]. A column with fewer ramps is filled up with idle ones.
  const slots = range(most).flatMap((k) =>
    profiles.map((profile, i) => ({ ...profile, k, i, used: k + 1 < profile.knots.length })),
  );
  const table = (read: (slot: (typeof slots)[number]) => number, idle: number): Value =>
    Value.of(
      slots.map((slot) => (slot.used ? read(slot) : idle)),
      [most, numbers.length, 1],
    );
  const [from, length] = [table(({ knots, k }) => knots[k], 0), table(({ knots, k }) => knots[k + 1] - knots[k], 1)];
  const ramps = cellsOf(block, numbers).sub(from).div(length).clip(0, 1);
  const rises = ramps.mul(table(({ scores, k }) => scores[k + 1] - scores[k], 0));
  const used = range(slots.length).filter((at) => slots[at].used);
  return [
    {
      places: numbers.map(({ place }) => place + 1),
      lines: rises.sum().add(Value.each(profiles, ({ scores }) => scores[0])),
    },
    {
      places: used.map((at) => numbers[slots[at].i].place + 2 + slots[at].k),
      lines: ramps.reshape(-1, block.rows).gather(Value.indices(used)).sub(0.5),
    },
  ];
}

/** What `inputs.encode` gives, [features, rows]. It is worked out in float64, so that a large offset costs no digits. */
export function featuresOf({ columns, starts, owners }: InputLayout, block: Block): Value {
  const all = columns.map((features, column) => ({ ...features, column, place: starts[column] }));
  const codes = all.flatMap(({ column, place, codes = [] }) =>
    codes.map((code, k) => ({ column, place: place + k, code })),
  );
  const numbers = all.flatMap(({ scale, ...rest }) => (scale ? [{ ...rest, scale }] : []));
  const atoms = numbers.flatMap(({ column, place, size, maskLevel, scale, atoms = [] }) => {
    const first = place + (stateFeatures(columns[column])[0] ?? size - (maskLevel ? 1 : 0)) - atoms.length;
    return atoms.map((index, k) => ({ column, place: first + k, index, ...scale.variable }));
  });
  const masks = all.flatMap(({ column, place, size, maskLevel }) =>
    maskLevel ? [{ column, place: place + size - 1, maskLevel }] : [],
  );
  const stated = all.flatMap(({ withStates: variable, ...rest }) => (variable ? [{ ...rest, variable }] : []));
  const codesOf = (some: readonly (typeof stated)[number][]): Value =>
    stateCodes(
      some.map(({ variable }) => variable),
      cellsOf(block, some),
    );
  const states = stated.flatMap((one) =>
    stateFeatures(columns[one.column]).map((f, state) => ({ ...one, place: one.place + f, code: 1 + state })),
  );
  let features = interleave([
    ...partOf(codes, (some) =>
      cellsOf(block, some)
        .equal(Value.each(some, ({ code }) => code))
        .cast('float64'),
    ),
    ...partOf(numbers, (some) =>
      new Scales(some.map(({ scale }) => scale)).toStandard(cellsOf(block, some)).clip(-MAX_Z, MAX_Z),
    ),
    ...rankParts(
      block,
      numbers.filter(({ scale }) => scale.profile.knots.length > 1),
    ),
    ...partOf(atoms, (some) =>
      cellsOf(block, some)
        .sub(Value.each(some, ({ min }) => min))
        .div(Value.each(some, ({ step }) => step))
        .round()
        .equal(Value.each(some, ({ index }) => index))
        .cast('float64'),
    ),
    ...partOf(states, (some) =>
      codesOf(some)
        .equal(Value.each(some, ({ code }) => code))
        .cast('float64'),
    ),
    ...partOf(masks, (some) => Value.each(some, ({ maskLevel }) => maskLevel).add(Value.of(Array(block.rows).fill(0)))),
  ]);
  for (const one of stated) {
    const end = one.place + stateFeatures(columns[one.column])[0];
    const ofNumber = Value.each(range(owners.length), (f) => Number(f >= one.place && f < end), 'bool');
    features = ofNumber.and(codesOf([one]).greater(0)).choose(0, features);
  }
  return block.shown.gather(Value.indices(owners)).choose(features, 0).cast('float32');
}
