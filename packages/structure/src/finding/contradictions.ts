import type { Lookup, Measured, Relation } from '../rule.js';

type Table = ReadonlyMap<number, number>;

/** For each column that look-ups lead to from a key, the tables on the way. */
function routesFrom(key: string, lookups: readonly Lookup[], tables: ReadonlyMap<Lookup, Table>): Map<string, Table[]> {
  const routes = new Map<string, Table[]>([[key, []]]);
  for (const [name, route] of routes) {
    for (const lookup of lookups) {
      if (lookup.key !== name || routes.has(lookup.column)) continue;
      routes.set(lookup.column, [...route, tables.get(lookup) as Table]);
    }
  }
  return routes;
}

const follow = (route: readonly Table[], start: number): number =>
  route.reduce((value, table) => table.get(value) ?? Number.NaN, start);

/**
 * Takes from each look-up the entries that better ones contradict. If one zip code gives both Springfield and Ohio,
 * then Springfield does not give Illinois, however few its rows in Ohio.
 */
export function reconciled<T extends Measured<Relation>>(rules: readonly T[]): T[] {
  const lookups = rules.filter((rule): rule is T & Lookup => rule.kind === 'lookup');
  const tables = new Map<Lookup, Table>(lookups.map((lookup) => [lookup, new Map(lookup.entries)]));
  return rules.map((rule) => {
    const lookup = lookups.find((each) => each === rule);
    if (!lookup) return rule;
    const better = lookups.filter(({ share }) => share > lookup.share);
    if (![lookup.key, lookup.column].every((name) => better.some(({ column }) => column === name))) return lookup;
    const table = tables.get(lookup) as Table;
    const contradicted = new Set<number>();
    for (const common of new Set(better.map(({ key }) => key))) {
      const routes = routesFrom(common, better, tables);
      const [toKey, toColumn] = [routes.get(lookup.key), routes.get(lookup.column)];
      if (!toKey?.length || !toColumn?.length) continue;
      for (const start of toKey[0].keys()) {
        const [key, value] = [follow(toKey, start), follow(toColumn, start)];
        if (!Number.isNaN(value) && table.has(key) && table.get(key) !== value) contradicted.add(key);
      }
    }
    const entries = lookup.entries.filter(([key]) => !contradicted.has(key));
    return { ...lookup, entries, ...(lookup.open && { open: [...lookup.open, ...contradicted] }) };
  });
}
