import { FAMILY_NAMES, GIVEN_NAMES } from './common-names.js';

/** What stand-ins are made of. */
export type Words = Readonly<Record<'first' | 'last' | 'city', readonly string[]>>;

/** For callers that cannot wait for a larger stock. */
export function wordsAtHand(): Words {
  const [first, last] = [GIVEN_NAMES, FAMILY_NAMES].map((names) =>
    [...names].map((name) => name[0].toUpperCase() + name.slice(1)),
  );
  return { first, last, city: last.map((name) => `${name}ville`) };
}

export async function loadWords(): Promise<Words> {
  const { person, location } = (await import('@faker-js/faker/locale/en')).faker.definitions;
  return { first: person.first_name.generic ?? [], last: person.last_name.generic ?? [], city: location.city_name };
}
