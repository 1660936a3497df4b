import { censoredSide } from '../notation/censored.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { Cells } from '../table/cells.js';
import { countOf } from '../tally.js';
import { type Grid, type Levels, MAX_STATES, type State } from './encoding.js';
import { gridOf } from './grid.js';
import { findMarkers } from './markers.js';
import type { Scan } from './scan.js';
import { censoredKey, isWild } from './states.js';

/** Past this many steps from 0, a double cannot tell a state's point from its neighbours. */
const MOST_STEPS = 2 ** 48;

export interface StateSearch {
  readonly decimal: DecimalMark;
  /** Whether values that stand apart become states. Censored ones always do. */
  readonly markers: boolean;
  /** For dates: the shortest time that their notation shows. */
  readonly tick?: number;
}

/** A word such as `refused` is a state from this many cells, and this share of them. Fewer are slips. */
const LEAST_REPEATS = { count: 5, share: 0.005 };

/** The states among the cells that could not be read: censored values, and markers such as `ND` or `0000-00-00`. */
function textStates({ strays }: Scan, cells: Cells, { decimal, markers }: StateSearch): State[] {
  const found = new Map<string, State>();
  for (const row of strays) {
    const text = cells.text(row);
    const known = found.get(censoredKey(text));
    const place = known?.place ?? censoredSide(text, decimal) ?? (markers && !/[1-8]/.test(text) ? 'apart' : undefined);
    if (place) found.set(censoredKey(text), { text, type: 'string', ...known, count: (known?.count ?? 0) + 1, place });
  }
  const fewest = Math.max(LEAST_REPEATS.count, LEAST_REPEATS.share * cells.length);
  return [...found.values()].filter(({ place, count }) => place !== 'apart' || count >= fewest);
}

/** A column's states, and the grid of its other values. */
export function gridAndStates(scan: Scan, cells: Cells, search: StateSearch): Grid & { states?: Levels<State> } {
  const { values } = scan;
  const counts = search.markers ? findMarkers(values, search.tick !== undefined) : new Map<number, number>();
  const markers = [...counts].map(([value, count]): State => {
    const row = values.indexOf(value);
    return { text: cells.text(row), type: cells.type(row), count, place: 'apart', value };
  });
  const labels = [...textStates(scan, cells, search), ...markers].sort((a, b) => b.count - a.count);
  if (labels.length === 0) return gridOf(values, search.tick);
  const grid = gridOf(
    values.map((value) => (counts.has(value) ? Number.NaN : value)),
    search.tick,
  );
  if (Math.max(-grid.min, grid.max) > MOST_STEPS * grid.step) return gridOf(values, search.tick);
  const kept = Math.min(
    MAX_STATES - 1,
    countOf(labels, (state) => !isWild(state)),
  );
  return { ...grid, states: { labels, kept } };
}
