import { Random } from '@oade/core';

const DAY = 86_400_000;
const cents = (value) => Math.round(100 * value) / 100;
const dayOf = (days) => new Date(Date.UTC(2023, 0, 1) + days * DAY).toISOString().slice(0, 10);
const STATUSES = ['shipped', 'shipped', 'shipped', 'pending', 'cancelled'];

export const priceOf = (sku) => cents(3.99 + ((7 * Number(sku.slice(1))) % 31));
export const cityOf = (zip) => `city ${Math.floor(Number(zip.slice(1)) / 3)}`;

/** Orders with every kind of rule. A third of the postcodes are rare enough to be pooled. */
export function orders(count, seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, row) => {
    const zip = `Z${row < 30 ? 60 + row : random.integer(60)}`;
    const sku = `S${random.integer(12)}`;
    const [price, qty, fee] = [priceOf(sku), 1 + random.integer(6), 4.5 * random.integer(2)];
    const [day, status] = [random.integer(700), STATUSES[random.integer(5)]];
    const net = cents(price * qty);
    const tax = cents(0.08 * net);
    const shipped = status === 'shipped' ? dayOf(day + random.integer(8)) : null;
    return {
      zip,
      city: cityOf(zip),
      sku,
      price,
      qty,
      net,
      tax,
      fee,
      total: cents(net + tax + fee),
      ordered: dayOf(day),
      status,
      shipped,
    };
  });
}

/** The names of the rules that a row breaks. */
export function breaches(row) {
  const { zip, city, sku, price, qty, net, tax, fee, total, ordered, status, shipped } = row;
  const holds = {
    city: city === cityOf(zip),
    price: price === priceOf(sku),
    net: net === cents(price * qty),
    tax: tax === cents(0.08 * net),
    total: total === cents(net + tax + fee),
    blank: (shipped === null) === (status !== 'shipped'),
    order: shipped === null || new Date(shipped) >= new Date(ordered),
  };
  return Object.keys(holds).filter((name) => !holds[name]);
}
