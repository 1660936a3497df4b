import { type Bound, InputError, type Rows, type Schema, type Variable } from '@oade/core';
import { range, reordered, rowOf } from '@oade/core/internal';
import { columnsOf } from './expression.js';
import type { Rule } from './rule.js';
import type { Interval } from './solver/domain.js';
import { type Group, groupOf, isFarFetched } from './solver/group.js';
import { chooseResults } from './solver/results.js';
import { RowState } from './solver/row-state.js';

/** Rules, and what holding a model to them needs to know of the table. Plain JSON. */
export interface Structure {
  readonly rules: readonly Rule[];
  /** How many rows the rules were measured on. */
  readonly rows: number;
  /** For each variable, the last place to which a number is written. By default, its step. */
  readonly units?: readonly number[];
  /** For each variable, the share of each value that its last level pools. Those values then get a level each. */
  readonly pools?: readonly (readonly number[])[];
  /** The columns whose blanks were seen in a table, and so tell of what decides them. Otherwise a blank is just unknown. */
  readonly telling?: readonly string[];
}

/** Where a column stands among the groups. */
export interface Place {
  readonly group: number;
  readonly slot: number;
}

/** A blank tells of its key only if the column has next to no others. */
const MOST_OTHER_BLANKS = 0.01;
const MOST_REMEMBERED = 8192;
const NO_BOUNDS = new Map<number, Interval>();

function unpooled(variable: Variable, pool: readonly number[] = []): Variable {
  if (variable.type === 'number' || pool.length === 0) return variable;
  return { type: 'category', name: variable.name, levels: variable.levels - 1 + pool.length };
}

/** The sets of names that rules connect. */
function connected(rules: readonly Rule[]): Set<string>[] {
  let sets: Set<string>[] = [];
  for (const names of rules.map(columnsOf)) {
    const touched = sets.filter((set) => names.some((name) => set.has(name)));
    sets = [
      ...sets.filter((set) => !touched.includes(set)),
      new Set([...touched.flatMap((set) => [...set]), ...names]),
    ];
  }
  return sets;
}

/** A table's rules, made ready to apply to rows. */
export class Rulebook {
  /** That of the rows which it takes: the model's, but with a level for each pooled value. */
  readonly schema: Schema;
  /** @internal */
  readonly groups: readonly Group[];
  /** @internal */
  readonly places: readonly (Place | undefined)[];
  /** @internal For each column, the inputs that it is worked out from, and the keys that say whether it applies. */
  readonly waits: readonly (readonly number[])[];
  readonly #telling: readonly (readonly number[])[];
  readonly #remembered: Map<string, RowState>[];

  constructor(
    ofModel: Schema,
    readonly structure: Structure,
  ) {
    const { rules, units, pools, telling = [] } = structure;
    const variables = ofModel.variables.map((variable, j) => unpooled(variable, pools?.[j]));
    this.schema = { ...ofModel, variables };
    const indices = new Map(variables.map(({ name }, j) => [name, j]));
    function indexOf(name: string): number {
      const index = indices.get(name);
      if (index === undefined) throw new InputError(`A rule names ${JSON.stringify(name)}, which the schema lacks.`);
      return index;
    }
    const { ofRules, inputs } = chooseResults(rules, (name) => variables[indexOf(name)]);
    const places: (Place | undefined)[] = variables.map(() => undefined);
    this.groups = connected(rules).map((names, group) => {
      const members = [...names]
        .map(indexOf)
        .sort((a, b) => a - b)
        .map((column, slot) => {
          const variable = variables[column];
          places[column] = { group, slot };
          const unit = variable.type === 'number' ? (units?.[column] ?? variable.step) : 1;
          return { column, variable, unit, isResult: inputs.has(variable.name) };
        });
      const isOwn = (_: unknown, k: number): boolean => names.has(rules[k].column);
      return groupOf(members, rules.filter(isOwn), ofRules.filter(isOwn));
    });
    this.places = places;
    const waits = variables.map((): number[] => []);
    this.waits = waits;
    const blankRules = rules.filter((rule) => rule.kind === 'blank');
    for (const [name, others] of [...inputs, ...blankRules.map(({ column, key }) => [column, [key]] as const)]) {
      waits[indexOf(name)].push(...others.map(indexOf));
    }
    const tells = (name: string): boolean => {
      const own = blankRules.filter(({ column }) => column === name);
      return telling.includes(name) && own.length === 1 && own[0].otherwise <= MOST_OTHER_BLANKS;
    };
    this.#telling = this.groups.map(({ members }) =>
      range(members.length).filter((k) => tells(members[k].variable.name)),
    );
    this.#remembered = this.groups.map(() => new Map());
  }

  /** @internal The chance that a row breaks a rule. One that none broke may still be broken by the next. */
  chanceOfBreaking({ share }: Rule): number {
    return Math.min(0.5, 1 - share + 1 / (this.structure.rows + 2));
  }

  /** @internal An order in which no result is drawn before its inputs, and no cell before it is known to apply. */
  reorder(order: Int32Array): Int32Array {
    return reordered(order, this.waits, (column) => {
      const place = this.places[column];
      return place !== undefined && this.groups[place.group].members[place.slot].isResult;
    });
  }

  /** @internal What one row's cells leave of a group. */
  stateOf(index: number, row: ArrayLike<number>, bounds: readonly Bound[] = []): RowState {
    const group = this.groups[index];
    const cells = group.members.map(({ column }) => row[column]);
    const own = bounds.filter(({ column }) => this.places[column]?.group === index && Number.isNaN(row[column]));
    const key = own.length > 0 ? cells.join() + JSON.stringify(own) : cells.join();
    const remembered = this.#remembered[index];
    let state = remembered.get(key);
    if (state) return state;
    const bySlot = own.map((bound) => [(this.places[bound.column] as Place).slot, bound] as const);
    state = new RowState(group, { cells, bounds: own.length > 0 ? new Map(bySlot) : NO_BOUNDS });
    for (const slot of this.#telling[index]) if (!state.isKnown(slot)) state = state.notApplying(slot) ?? state;
    if (remembered.size * cells.length > 8 * MOST_REMEMBERED) remembered.clear();
    remembered.set(key, state);
    return state;
  }

  /** @internal The rules that a row breaks, or that no way of filling its blanks would keep. */
  broken(row: ArrayLike<number>): Rule[] {
    return this.groups.flatMap(({ rules }, group) => this.stateOf(group, row).settled.broken.map((k) => rules[k]));
  }

  /** @internal The rules that keep new rows from having some cells and bounds, if their other cells are to be like those seen. */
  inTheWayOf(row: ArrayLike<number>, bounds: readonly Bound[]): Rule[] {
    const isGiven = (_: unknown, j: number): boolean =>
      !Number.isNaN(row[j]) || bounds.some(({ column }) => column === j);
    const given = this.schema.variables.filter(isGiven).map(({ name }) => name);
    return this.groups.flatMap(({ rules }, group) => {
      const { broken, tier } = this.stateOf(group, row, bounds).settled;
      const isGivenWhole = (k: number): boolean => columnsOf(rules[k]).every((name) => given.includes(name));
      if (broken.length > 0 ? broken.every(isGivenWhole) : !isFarFetched(tier)) return broken.map((k) => rules[k]);
      return rules.filter((rule, k) => broken.includes(k) || columnsOf(rule).some((name) => given.includes(name)));
    });
  }

  /** @internal For each column, the rows in which it is blank because it does not apply. */
  inapplicable(rows: Rows): number[][] {
    return this.places.map((place, column) => {
      if (!place || this.groups[place.group].guards[place.slot].length === 0) return [];
      return range(rows.count).filter((row) => {
        const cells = rowOf(rows, row);
        return Number.isNaN(cells[column]) && this.stateOf(place.group, cells).isInapplicable(place.slot);
      });
    });
  }
}
