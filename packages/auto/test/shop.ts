import { Random } from '@oade/core';

export const PRICES = { tea: 10, coffee: 30, cocoa: 50 };

/** Rows in which the drink sets the price to within a few units, and the price sets the size. */
export function shop(count, seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, row) => {
    const drink = Object.keys(PRICES)[random.pick([5, 3, 2])];
    const price = PRICES[drink] + random.integer(5) - 2;
    return { id: `order-${1000 + row}`, drink, price, large: price > 20, shop: 'Harbour' };
  });
}

export const QUICK = { threads: 1, options: { steps: 200, hidden: 32, depth: 1, members: 1, dropout: 0 } };
