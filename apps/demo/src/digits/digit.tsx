import { Picture } from '../ui/picture.js';
import { type Drawing, INK, SIDE, UNKNOWN } from './drawing.js';

// Digits are light on a dark slate in both themes. An unknown pixel lets the hatching behind it show.
const COLORS = {
  paper: [17, 23, 28],
  given: [244, 247, 248],
  drawn: [52, 216, 190],
  unknown: [0, 0, 0, 0],
  guessed: [21, 38, 43],
};

/** A drawing. Where `given` is unknown, its pixels are the model's and are tinted. */
export function Digit({ label, drawing, given = drawing }: { label: string; drawing: Drawing; given?: Drawing }) {
  function colorOf(at: number): number[] {
    if (drawing[at] === UNKNOWN) return COLORS.unknown;
    if (given[at] === UNKNOWN) return drawing[at] === INK ? COLORS.drawn : COLORS.guessed;
    return drawing[at] === INK ? COLORS.given : COLORS.paper;
  }
  return <Picture label={label} width={SIDE} height={SIDE} colorOf={colorOf} />;
}
