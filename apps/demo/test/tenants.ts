// One table of tenants, as a German export and as a formatted workbook.
import { Random } from '@oade/core';
import { STYLE, workbook } from '../../../packages/tables/test/workbook-maker.js';

const TOWNS = [
  ['Köln', '50667', 12],
  ['Zürich', '08001', 24],
  ['Görlitz', '02826', 6],
];
const random = new Random(3);

/** Row 0 lacks its town. */
export const TENANTS = Array.from({ length: 150 }, (_, k) => {
  const [town, zip, rate] = TOWNS[k % 3];
  const area = (300 + random.integer(1000)) / 10;
  const rent = Math.round(area * rate * (95 + 10 * random.uniform())) / 100;
  return {
    id: `K-${1000 + k}`,
    town: k === 0 ? '' : town,
    zip,
    area,
    rent,
    day: 44_562 + random.integer(700),
    discount: random.integer(21) / 100,
  };
});

const HEADER = ['Kunde', 'Stadt', 'PLZ', 'Fläche m²', 'Miete', 'Einzug', 'Rabatt'];
const german = (value, digits) => value.toLocaleString('de-DE', { minimumFractionDigits: digits });

export const isoDay = (day) => new Date(Date.UTC(1899, 11, 30 + day)).toJSON().slice(0, 10);

export function germanCsv(tenants) {
  const rows = tenants.map(({ id, town, zip, area, rent, day, discount }) => [
    id,
    town,
    zip,
    german(area, 1),
    german(rent, 2),
    isoDay(day).split('-').reverse().join('.'),
    `${Math.round(100 * discount)}%`,
  ]);
  return [HEADER, ...rows].map((row) => `${row.join(';')}\r\n`).join('');
}

/** Its last column is a formula. */
export function formattedWorkbook(tenants) {
  const rows = tenants.map(({ id, town, zip, area, rent, day, discount }, k) => [
    id,
    town || null,
    zip,
    area,
    rent,
    [day, STYLE.date],
    [discount, STYLE.percent],
    { f: `LEN(A${k + 2})`, v: 6 },
  ]);
  return workbook([[...HEADER, 'Länge'], ...rows]);
}

/** Each is a row, a column, what is typed there, and what that means. */
export const EDITS = [
  [1, 4, '2862.84', { rent: 2862.84 }],
  [2, 5, '2023-03-04', { day: 44_989 }],
  [3, 6, '15%', { discount: 0.15 }],
  [4, 1, 'Bern', { town: 'Bern' }],
  [5, 3, '131 m²', { area: 131 }],
] as const;

/** The table as it must be downloaded: with the edits, and with its blank filled. */
export const EXPECTED = TENANTS.map((tenant, k) => ({
  ...tenant,
  ...(k === 0 && { town: 'Köln' }),
  ...EDITS.find(([row]) => row === k)?.[3],
}));

/** A file in a legacy code page comes back as UTF-8, with the mark that tells Excel so. */
export const EXPECTED_CSV = `\uFEFF${germanCsv(EXPECTED)}`;
