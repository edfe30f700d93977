import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLE, EXAMPLE_PLAN, fixture } from '../../testing/cli.ts';
import { checkPlan } from './check.ts';
import { generateInstance } from './generator/generate.ts';
import { parseInstance } from './instance-text.ts';
import { formatPlan } from './plan.ts';

const example = parseInstance(EXAMPLE);
const messageFor = (plan, options?) => checkPlan(example, plan, options).violations[0].message;

test.each(JSON.parse(readFileSync(fixture('plans.json'), 'utf8')))(
  '$name is $verdict',
  ({ instance, plan, verdict, profit }) => {
    expect(checkPlan(parseInstance(instance), plan)).toMatchObject({ verdict, profit });
  },
);

test('a feasible plan shows the parts of its profit', () => {
  expect(checkPlan(example, EXAMPLE_PLAN).breakdown).toEqual({
    revenue: 97,
    shipping: 25,
    centreCost: 20,
    storeCost: 15,
  });
});

test('a violation names its line and numbers, counting blank lines as an editor does', () => {
  expect(messageFor(EXAMPLE_PLAN.replace('5 0', '9 0'))).toBe('line 5: store 3 receives 9, its demand is 5');
  expect(messageFor(`\r\n\r\n${EXAMPLE_PLAN.replace('5 0', '9 0')}`)).toMatch(/^line 7: /);
});

test('a violation has only the documented fields', () => {
  expect(Object.keys(checkPlan(example, '').violations[0])).toEqual(['rule', 'line', 'message']);
});

test('the first violations are kept and the rest counted', () => {
  const instance = generateInstance({ centres: 2, stores: 100 });
  const result = checkPlan(instance, `0\n0\n${'1 0\n'.repeat(100)}`);
  expect(result.violations).toHaveLength(10);
  expect(result.violationCount).toBe(200);
});

test('a loss below -2^31 is exact', () => {
  const stores = Array(1000).fill({ x: 200, y: 200, demand: 1000, cost: 1_000_000, price: 1 });
  const instance = {
    shippingCost: 10,
    centres: Array(10).fill({ x: 0, y: 0, cost: 1_000_000, capacity: 100_000 }),
    stores,
  };
  const shipments = stores.map((_, store) => ({ store, centre: store % 10, units: 1000 }));
  const plan = { centres: [...instance.centres.keys()], stores: [...stores.keys()], shipments };
  expect(checkPlan(instance, formatPlan(instance, plan))).toMatchObject({
    verdict: 'negative',
    profit: -5_009_000_000,
  });
});

test.each(['1e3', '+3', '0x3', '3,', '-', '３', '3\0', '--3', '3-'])('%j is not an integer', (token) => {
  expect(checkPlan(example, EXAMPLE_PLAN.replace('3 0', `${token} 0`)).violations[0].rule).toBe('not-integer');
});

test('a quantity of 400 digits is infeasible, and quoted without nonsense', () => {
  expect(messageFor(EXAMPLE_PLAN.replace('3 0', `${'9'.repeat(400)} 0`))).toMatch(
    /receives more than 9007199254740991/,
  );
});

describe("a beginner's mistake is named", () => {
  test.each([
    ['ids-from-zero', EXAMPLE_PLAN.replace('1 1\n3 1 2 3', '1 0\n3 0 1 2')],
    ['transposed', '1 1\n3 1 2 3\n3 4 5 0 0 0\n0 0 0 0 0 0\n'],
    ['built-rows-only', '1 1\n3 1 2 3\n3 0\n4 0\n5 0\n'],
    ['prompt', `Please enter n: ${EXAMPLE_PLAN}`],
    ['prompt', `請輸入：\n${EXAMPLE_PLAN}`],
    ['profit-printed', `${EXAMPLE_PLAN}37\n`],
    ['profit-printed', `${EXAMPLE_PLAN}profit = 37\n`],
    ['profit-printed', `37\n${EXAMPLE_PLAN}`],
  ])('%s: %j', (rule, plan) => {
    const { verdict, violations } = checkPlan(example, plan);
    expect([verdict, violations[0].rule]).toEqual(['malformed', rule]);
  });
});

test.each([
  EXAMPLE_PLAN.trimEnd(),
  `${EXAMPLE_PLAN}\n`,
  EXAMPLE_PLAN.replaceAll('\n', '\r\n'),
  EXAMPLE_PLAN.replace('3 0', '3  0'),
  EXAMPLE_PLAN.replace('3 0', '3\t0'),
  EXAMPLE_PLAN.replace('3 0', '3 0 '),
  EXAMPLE_PLAN.replace('3 0', '03 0'),
])('only --strict rejects %j', (plan) => {
  expect(checkPlan(example, plan).profit).toBe(37);
  expect(checkPlan(example, plan, { strict: true }).violations[0].rule).toBe('strict-form');
  expect(checkPlan(example, EXAMPLE_PLAN, { strict: true }).profit).toBe(37);
});

/** Written from the statement alone, with BigInt and no cleverness. */
function naiveCheck({ centres, stores, shippingCost }, text) {
  const lines = text
    .split('\n')
    .map((line) => line.split(/[ \t\r]+/).filter(Boolean))
    .filter((line) => line.length > 0);
  if (lines.length !== stores.length + 2 || !lines.flat().every((token) => /^-?\d+$/.test(token))) return 'malformed';
  const [[openedCount, ...opened], [builtCount, ...built], ...rows] = lines.map((line) => line.map(BigInt));
  const isList = (count, ids, most) =>
    count === BigInt(ids.length) && ids.every((id, k) => id > (ids[k - 1] ?? 0n) && id <= most);
  if (!isList(openedCount, opened, centres.length) || !isList(builtCount, built, stores.length)) return 'malformed';
  if (rows.some((row) => row.length !== centres.length)) return 'malformed';
  const sum = (values) => values.reduce((a, b) => a + b, 0n);
  const allowed = (x, i, j) => x === 0n || (x > 0n && opened.includes(BigInt(j + 1)) && built.includes(BigInt(i + 1)));
  if (!rows.every((row, i) => row.every((x, j) => allowed(x, i, j)) && sum(row) <= stores[i].demand))
    return 'infeasible';
  if (centres.some((centre, j) => sum(rows.map((row) => row[j])) > centre.capacity)) return 'infeasible';
  const unit = (s, c) => BigInt(s.price - shippingCost * (Math.abs(s.x - c.x) + Math.abs(s.y - c.y)));
  const earned = sum(rows.flatMap((row, i) => row.map((x, j) => x * unit(stores[i], centres[j]))));
  const costs = [
    ...opened.map((id) => centres[Number(id) - 1].cost),
    ...built.map((id) => stores[Number(id) - 1].cost),
  ];
  return Number(earned - sum(costs.map(BigInt)));
}

test('the checker agrees with a naive one on random and damaged plans', () => {
  const small = (max) => fc.integer({ min: 1, max });
  const site = { x: small(4), y: small(4), cost: small(9) };
  const instances = fc.record({
    shippingCost: small(3),
    centres: fc.array(fc.record({ ...site, capacity: small(12) }), { minLength: 1, maxLength: 3 }),
    stores: fc.array(fc.record({ ...site, demand: small(9), price: small(30) }), { minLength: 1, maxLength: 4 }),
  });
  const shipments = fc.array(fc.tuple(fc.nat(), fc.nat(), small(6)), { maxLength: 4 });
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ' ', '\t', '\n', '\r\n', '0', '1', '2', '-', '.', 'x')),
    { maxLength: 2 },
  );
  const seen = new Set();
  fc.assert(
    fc.property(instances, shipments, edits, (instance, picks, damage) => {
      const sent = picks.map(([i, j, units]) => ({
        store: i % instance.stores.length,
        centre: j % instance.centres.length,
        units,
      }));
      const used = (key) => [...new Set(sent.map((shipment) => shipment[key]))];
      let text = formatPlan(instance, { centres: used('centre'), stores: used('store'), shipments: sent });
      for (const [at, cut, insert] of damage)
        text = text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut);
      fc.pre(!/\r(?!\n)/.test(text));
      const { verdict, profit } = checkPlan(instance, text);
      seen.add(verdict);
      expect(profit ?? verdict).toBe(naiveCheck(instance, text));
    }),
    { numRuns: 5000 },
  );
  expect(seen.size).toBe(4);
});
