/** The mean, the standard deviation and the skew of the values that are not blank. The scale is 1 if they do not differ. */
export function momentsOf(cells: Float64Array): { centre: number; scale: number; skew: number } {
  const values = cells.includes(Number.NaN) ? cells.filter((cell) => !Number.isNaN(cell)) : cells;
  const { length } = values;
  let centre = 0;
  let reach = 0;
  for (let i = 0; i < length; i++) centre += values[i] / length;
  for (let i = 0; i < length; i++) reach = Math.max(reach, Math.abs(values[i] - centre));
  let [squares, cubes] = [0, 0];
  // In units of the reach, or values near the largest double would overflow.
  for (let i = 0; i < length && reach > 0; i++) {
    const offset = (values[i] - centre) / reach;
    squares += offset ** 2 / length;
    cubes += offset ** 3 / length;
  }
  return { centre, scale: reach * Math.sqrt(squares) || 1, skew: cubes / squares ** 1.5 || 0 };
}
