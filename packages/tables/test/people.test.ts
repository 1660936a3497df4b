import { Random } from '@oade/core';
import { describe, expect, it } from 'vitest';
import { decodeRows, parseEncoding } from '../src/index.js';
import { fileVersionOf } from '../src/internal.js';
import { times, understand } from './support.js';

const repeated = (values) => times(5 * values.length, (i) => values[i % values.length]);
const listed = (text) => text.split('|');

function drawn(encoding, count, options = {}) {
  const stored = parseEncoding(JSON.parse(JSON.stringify(encoding)));
  const table = decodeRows(stored, { count, width: 0, values: new Float64Array() }, options);
  return times(count, (row) => table.cell(row, 1));
}

const PEOPLE = [
  ['email', times(9, (i) => `zed.quill${i}@firm.co.uk`), /^[a-z]+\.[a-z]+\d+@example\.com$/],
  ['email', times(9, (i) => `quill${i}@example.com`), /^[a-z]+\d+@example\.net$/],
  ['phone', times(9, (i) => `(212) 867-530${i}`), /^\([2-9]\d\d\) 555-01\d\d$/],
  ['phone', times(9, (i) => `+44770090075${i}`), /^\+44\d{10}$/],
  ['phone', times(9, (i) => `+353 20 912 345${i}`), /^\+353 \d\d \d{3} \d{4}$/],
  ['full name', listed('Mary Quill|José Zorro|David Xu|Priya Vale|Odo Krupp'), /^[A-Z][a-z]+ [A-Z][a-z]+$/],
  ['full name', listed('QUILL, Mr. John|ZORRO, Mr. Paul|XU, Mr. Wei|VALE, Mr. Omar'), /^[A-Z]+, Mr\. [A-Z][a-z]+$/],
  ['first name', listed('Mary|Omar|David|Priya|Odo'), /^[A-Z][a-z]+$/],
  ['last name', listed('Smith|Müller|Nguyen|Patel|Quill'), /^[A-Z][a-z]+$/],
  ['address', times(9, (i) => `41${i} Quill Hollow Road, Zorro, TX 7500${i}`), /^\d{3} \w+ Road, \w+, [A-Z]{2} \d{5}$/],
  ['address', times(9, (i) => `Quillstraße 1${i}`), /^[A-Z][a-z]+straße \d\d$/],
  ['account', listed('DE89 3704 0044 0532 0130 00|DE75 5121 0800 1245 1261 99'), /^DE\d\d( \d{4}){4} \d\d$/],
  ['card', listed('4111111111111111|4012888888881881|4242424242424242|4000056655665556'), /^4\d{15}$/],
  ['national', times(9, (i) => `078-05-112${i}`), /^9\d\d-0\d-\d{4}$/],
  ['national', times(9, (i) => `QQ 12 34 5${i} C`), /^[A-Z]{2}( \d\d){3} [A-Z]$/],
];

describe.each(PEOPLE)('%s, such as %j', (sort, values, form) => {
  it('is found by its values though they repeat, and none of them is stored', async () => {
    const { column, encoding, notes } = await understand(repeated(values));
    expect([column.kind, column.forms[0].sort, fileVersionOf(encoding)]).toEqual(['personal', sort, 2]);
    expect(notes).toMatch(/stand-ins\. \[--kind\]/);
    expect(JSON.stringify(column)).not.toMatch(/\d{4}|quill|zorro|firm|mary|smith|hollow|TX/i);
  });

  it('gets stand-ins of its form', async () => {
    const standIns = drawn((await understand(repeated(values))).encoding, 40);
    for (const text of standIns) expect(text).toMatch(form);
    expect(new Set(standIns).size).toBeGreaterThan(25);
    // These are recognised only with the right check digits.
    if (sort === 'card' || sort === 'account') expect((await understand(standIns)).column.forms[0].sort).toBe(sort);
  });
});

it.each([
  ['name', 'Charlotte|Austin|Dallas|Paris|Houston|Denver|Florence|Sydney'],
  ['x', 'New York|San Jose|St. Louis|Santa Clara|Fort Wayne|Ann Arbor|Los Angeles'],
  ['county', 'Jackson|Johnson|Lee|Clark|Adams|Wilson'],
  ['name', 'ford pinto|honda civic|alfa romeo|aston martin|fiat uno|opel astra'],
  ['x', '2 door sedan|4 wheel drive kit|10 inch pan|3 way switch'],
  ['x', '4111111111111112|4012888888881882|4242424242424243|4000056655665557'],
  ['phone', 'yes|no'],
  ['mobile', '1204551|2877310|3100482|9000121'],
  ['address', 'U|R'],
])('takes no people in %s: %s', async (name, text) => {
  expect((await understand(repeated(listed(text)), { name })).column.kind).not.toBe('personal');
});

it.each([
  ['phone', '2128675309|2128675310|3128675311'],
  ['surname', 'Quill|Zorro|山田'],
  ['passport_no', 'C01X00T478|C01X00T479'],
])('needs the heading %s for %s', async (name, text) => {
  expect((await understand(repeated(listed(text)), { name })).column.kind).toBe('personal');
  expect((await understand(repeated(listed(text)))).column.kind).not.toBe('personal');
});

it('can be forced and undone', async () => {
  const forced = await understand(repeated(['zq-77{d}', 'xk-12d']), { kinds: { x: 'personal' } });
  for (const text of drawn(forced.encoding, 9)) expect(text).toMatch(/^[a-z]{2}-\d\d[a-z]$/);
  const undone = await understand(repeated(PEOPLE[0][1]), { kinds: { x: 'category' } });
  expect(undone.column.labels).toHaveLength(9);
});

describe('new keys', () => {
  const padded = (i, width) => String(i).padStart(width, '0');

  it.each([
    ['x', times(300, (i) => `ORD-2024-${padded(i + 1, 6)}`), ['ORD-2024-000303', 'ORD-2024-000304']],
    ['customer', repeated(times(99, (i) => `CUS-${padded(i + 1, 2)}`)), ['CUS-102', 'CUS-103']],
    ['x', times(40, (i) => `${padded(i, 4)}/b`), ['0042/b', '0043/b']],
    ['user_id', times(40, (i) => padded(i, 5)), ['00042', '00043']],
  ])('count on in the pattern of %s', async (name, keys, expected) => {
    expect(drawn((await understand(keys, { name })).encoding, 2, { firstRow: 2 })).toEqual(expected);
  });

  it('keep the shape of random codes, and never meet one, even past the last', async () => {
    const random = new Random(1);
    const letters = (count) => times(count, () => 'abcdef'[random.integer(6)]).join('');
    const keys = [...new Set(times(300, () => `${letters(3)}-${letters(3)}`))];
    const fresh = drawn((await understand(keys)).encoding, 3000);
    for (const key of fresh.slice(0, 30)) expect(key).toMatch(/^[a-f]{3}-[a-f]{3}$/);
    expect(new Set([...keys, ...fresh]).size).toBe(keys.length + 3000);
  });
});
