import { ordinaryPart } from '@oade/core/internal';
import { columnsOf } from './expression.js';
import type { Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { hasUsualInputs } from './solver/group.js';

/** A cell that is blamed for broken rules. */
export interface Fault {
  readonly column: number;
  readonly rules: readonly Rule[];
}

/** Of cells that mend as much, a rule's own column is blamed unless another is this many nats more surprising. */
const LEAD_OF_OWN_COLUMN = 1;

/**
 * The cells of a row whose change would mend its broken rules. Each is the one that mends the most, by the most usual
 * value. Among equals, it is the one that a model finds most surprising.
 */
export function faultsOf(rulebook: Rulebook, row: Float64Array, surprises: ArrayLike<number>): Fault[] {
  const faults: Fault[] = [];
  const cells = row.slice();
  for (const [group, { members, rules }] of rulebook.groups.entries()) {
    for (let { broken } = rulebook.stateOf(group, cells).settled; broken.length > 0; ) {
      const named = new Set(broken.flatMap((k) => columnsOf(rules[k])));
      // Through a blank, a rule reaches cells that it does not name.
      const hasBlank = members.some(({ column, variable }) => named.has(variable.name) && Number.isNaN(cells[column]));
      const suspects = members
        .filter(({ column, variable }) => !Number.isNaN(cells[column]) && (hasBlank || named.has(variable.name)))
        .map(({ column, variable }) => {
          const { broken: left, tier } = rulebook.stateOf(group, cells.with(column, Number.NaN)).settled;
          const isOwn = broken.some((k) => rules[k].column === variable.name);
          return { column, left, tier, surprise: Math.max(0, surprises[column]) + (isOwn ? LEAD_OF_OWN_COLUMN : 0) };
        })
        .sort((a, b) => a.left.length - b.left.length || a.tier - b.tier || b.surprise - a.surprise);
      if (suspects.length === 0) break;
      const [{ column, left }] = suspects;
      const mended = broken.filter((k) => !left.includes(k));
      faults.push({ column, rules: (mended.length > 0 ? mended : broken).map((k) => rules[k]) });
      if (mended.length === 0) break;
      cells[column] = Number.NaN;
      broken = left;
    }
  }
  return faults;
}

/** Whether the rest of its row settles a cell as it is. `usual` says that it then lies in its range, on its grid. */
export function vouchingFor(
  rulebook: Rulebook,
  row: Float64Array,
  column: number,
): { usual: boolean; by: number[] } | undefined {
  const place = rulebook.places[column];
  if (!place) return undefined;
  const [group, { slot }] = [rulebook.groups[place.group], place];
  if (!group.isEquated[slot]) return undefined;
  const state = rulebook.stateOf(place.group, row.with(column, Number.NaN));
  if (Number.isNaN(state.deduced(slot)) || !state.with(slot, row[column])) return undefined;
  return { usual: state.settled.tier === 0, by: group.members.map((member) => member.column) };
}

/** The rules that a row breaks, and would keep with another value in one cell: any result, or an input like those seen. */
export function mendedBy(rulebook: Rulebook, row: Float64Array, column: number): Rule[] {
  const place = rulebook.places[column];
  if (!place || Number.isNaN(row[column])) return [];
  const { broken } = rulebook.stateOf(place.group, row).settled;
  if (broken.length === 0) return [];
  // A marker would waive the rule, and not mend it.
  const variable = rulebook.schema.variables[column];
  const ordinary =
    variable.type === 'number' && variable.states ? [{ column, low: -Infinity, high: ordinaryPart(variable).max }] : [];
  const { broken: left, tier } = rulebook.stateOf(place.group, row.with(column, Number.NaN), ordinary).settled;
  return hasUsualInputs(tier)
    ? broken.filter((k) => !left.includes(k)).map((k) => rulebook.groups[place.group].rules[k])
    : [];
}
