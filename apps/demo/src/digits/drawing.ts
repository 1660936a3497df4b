export const SIDE = 28;
export const [PAPER, INK, UNKNOWN] = [0, 1, 2];

/** One of those three for each pixel, in reading order. */
export type Drawing = Uint8Array;
export type Point = readonly [x: number, y: number];

/** MNIST's strokes are about 2.5 pixels wide. */
const RADII = { [INK]: 1.25, [PAPER]: 1.6, [UNKNOWN]: 3 };

export const pointOf = (at: number): Point => [(at % SIDE) + 0.5, Math.floor(at / SIDE) + 0.5];

export const filledWith = (value: number): Drawing => new Uint8Array(SIDE * SIDE).fill(value);

function distanceToSegment([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}

export const stroke = (drawing: Drawing, from: Point, to: Point, value: number): Drawing =>
  drawing.map((before, at) => (distanceToSegment(pointOf(at), from, to) <= RADII[value] ? value : before));

/** Paper is laid up to this far from a stroke's middle, but not this near its ends. */
const MARGIN = { width: 3.25, ends: 4 };

/**
 * A pen leaves paper on both sides of its line. Left unknown, that would tell the model only that there is ink about, which
 * it would draw as a blob. The line may go on from either end.
 */
export function withMargins(drawing: Drawing, path: readonly Point[]): Drawing {
  const isNearEnd = ([x, y]: Point): boolean =>
    [path[0], path[path.length - 1]].some(([x0, y0]) => Math.hypot(x - x0, y - y0) < MARGIN.ends);
  const isBeside = (point: Point): boolean =>
    path.slice(1).some((to, k) => distanceToSegment(point, path[k], to) <= MARGIN.width);
  return drawing.map((value, at) =>
    value === UNKNOWN && isBeside(pointOf(at)) && !isNearEnd(pointOf(at)) ? PAPER : value,
  );
}

const HALVES = {
  top: ([, y]: Point) => y < SIDE / 2,
  bottom: ([, y]: Point) => y > SIDE / 2,
  left: ([x]: Point) => x < SIDE / 2,
  right: ([x]: Point) => x > SIDE / 2,
};
export type Half = keyof typeof HALVES;

export const hideHalf = (drawing: Drawing, half: Half): Drawing =>
  drawing.map((value, at) => (HALVES[half](pointOf(at)) ? UNKNOWN : value));

/** Digits to start from, each as the x,y corners of one stroke. */
export const STROKES: Readonly<Record<string, string>> = {
  2: '9,9 11,6.5 15,5.5 18,7 18.5,11 15,16 10,20.5 7,21 8,18.5 12,18.5 17,20 22,19.5',
  3: '9,7.5 13,5.5 17,6 18.5,8.5 16.5,11.5 12.5,13.5 17,14 19.5,17 18,21 13,23 8,21.5',
  5: '21,6 13,7 10.5,13 15,12.5 18.5,15 18.5,19 15,22 10.5,22.5 7.5,20.5',
  6: '17,4 13,8 10,13.5 9.5,18.5 12.5,21.5 17,20.5 19.5,16.5 18,13.5 14.5,14 11,18',
  7: '7,9 13,8.5 20,8.5 17.5,14 14.5,20 12.5,25.5',
  9: '18.5,9 15,7.5 11,9 8.5,13 10.5,15.5 14.5,14.5 18.5,10 17,16 15,21 13.5,25.5',
};

export function digitOf(name: string): Drawing {
  const points = STROKES[name].split(' ').map((pair) => pair.split(',').map(Number) as [number, number]);
  return points.slice(1).reduce((drawing, to, k) => stroke(drawing, points[k], to, INK), filledWith(PAPER));
}
