import type { Provenance } from './machine.js';

/** A table of plain text, for the docs and the report alike. */
export interface TextTable {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

export const NOT_RUN = 'not run';

/** A row with only its names. */
export const notRun = (head: readonly string[], names: readonly string[], why = NOT_RUN): string[] =>
  head.map((_, j) => names[j] ?? (j === names.length ? why : ''));

export const counted = (value: number): string => value.toLocaleString('en-US');

const threeDigits = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function duration(seconds: number, shared: boolean): string {
  const [amount, unit] = seconds < 1 ? [seconds * 1000, 'ms'] : seconds < 300 ? [seconds, 's'] : [seconds / 60, 'min'];
  const text = `${threeDigits(amount)} ${unit}`;
  return shared ? `≤ ${text} (shared)` : text;
}

export const megabytes = (bytes: number): string => `${counted(Math.round(bytes / 1e6))} MB`;

/** A sentence for each machine and number of threads that the cells come from. */
export function provenanceNotes(cells: readonly Provenance[]): string[] {
  const byMachine = new Map<string, Provenance[]>();
  for (const cell of cells) {
    const machine = `${cell.hardware}, with ${cell.threads} ${cell.threads === 1 ? 'thread' : 'threads'}`;
    byMachine.set(machine, [...(byMachine.get(machine) ?? []), cell]);
  }
  return [...byMachine].map(([machine, all]) => {
    const sorted = all.toSorted((a, b) => a.date.localeCompare(b.date));
    const days = sorted.map(({ date }) => date.slice(0, 10));
    const commits = [...new Set(sorted.flatMap(({ commit }) => commit ?? []))];
    const at = commits.length > 0 ? `, at ${commits.join(', ')}` : '';
    return `Measured on ${machine}, ${[...new Set([days[0], days.at(-1)])].join(' to ')}${at}.`;
  });
}
