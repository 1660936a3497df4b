const MOST_KEPT = 16;

const formats = new Map<string, Intl.DateTimeFormat>();

/** A zone's offset at an instant, in minutes east of UTC. */
export function offsetIn(zone: string, seconds: number): number {
  const format = formats.get(zone) ?? new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  // A search through all zones would otherwise keep hundreds.
  if (!formats.has(zone) && formats.size >= MOST_KEPT) formats.clear();
  formats.set(zone, format);
  const [, sign, hours, minutes] = /([+−-])(\d\d):(\d\d)/.exec(format.format(1000 * seconds)) ?? [];
  return sign ? (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes)) + 0 : 0;
}

export function isZone(name: string): boolean {
  try {
    offsetIn(name, 0);
    return true;
  } catch {
    return false;
  }
}
