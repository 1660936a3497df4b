import type { Rows } from '@oade/core';
import { range, rowOf } from '@oade/core/internal';
import type { Surroundings } from './surroundings.js';

/** Rows this close are drawn in two turns, as the one between them does not part them wholly. */
const CLOSE_LEVELS = 3;

/** A group's first row comes first. Then come the middles of ever shorter stretches, as in Lévy's construction of a path. */
function waveOf(index: number): number {
  if (index === 0) return 0;
  const level = 31 - Math.clz32(index & -index);
  return 2 * (32 - level) + (level < CLOSE_LEVELS ? (index >> (level + 1)) & 1 : 0);
}

/**
 * Draws all blanks of a table together: each row given its neighbours, drawn ones too. `draw` completes some widened rows,
 * and is told the number of their wave and the share of the work that is then done.
 */
export async function drawPaths(
  surroundings: Surroundings,
  draw: (rows: Rows, wave: number, done: readonly [number, number]) => Promise<Rows>,
): Promise<Rows> {
  const { lineup, cells } = surroundings;
  const waves: number[][] = [];
  const incomplete = range(cells.count).filter((row) => rowOf(cells, row).includes(Number.NaN));
  for (const row of incomplete) {
    const wave = waveOf(lineup.places[row] - lineup.starts[lineup.places[row]]);
    waves[wave] ??= [];
    waves[wave].push(row);
  }
  let done = 0;
  for (const [wave, indices] of waves.entries()) {
    if (!indices) continue;
    const shares = [done / incomplete.length, (done + indices.length) / incomplete.length] as const;
    surroundings.replace(indices, await draw(surroundings.widened(indices), wave, shares));
    done += indices.length;
  }
  return cells;
}
