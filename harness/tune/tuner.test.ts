import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../support/dice.ts';
import { Cholesky } from './model/cholesky.ts';
import { readSpace } from './read-space.ts';
import { planRounds } from './rounds.ts';
import { pointOf, valuesAt } from './space.ts';
import { Tuner } from './tuner.ts';

/** Tunes a function of the values. Instances differ a hundredfold in size, and runs by 0.5%. */
function tuned(written, objective, outcome, budget = 400) {
  const { space } = readSpace(written);
  const tuner = new Tuner(space, objective, 1);
  const luck = new Dice(7);
  const { perInstance, instances } = planRounds(budget);
  let run = 0;
  for (const count of instances) {
    const trials = tuner.propose(count, perInstance).map((point) => {
      const instance = Math.floor(run++ / perInstance);
      const values = valuesAt(space, point);
      const value = outcome(values);
      const size = (1 + ((instance * 37) % 100)) * (1 + 0.005 * luck.normal());
      return { instance: String(instance), point: pointOf(space, values), value: value === null ? null : value * size };
    });
    tuner.learn(trials);
  }
  return valuesAt(space, tuner.best());
}

const bowl = ({ T, K, MODE }) => 0.01 * Math.log(T / 100) ** 2 + (K - 12) ** 2 / 1000 + (MODE === 'b' ? 0 : 0.03);
const BOWL = { T: '1..1e4:log', K: '2..30:int', MODE: 'a,b,c', IDLE: '0..1' };

test.each([
  ['a cost', 'min', (values) => 1 + bowl(values)],
  ['a profit', 'max', (values) => 1 - bowl(values)],
  ['a profit below zero', 'max', (values) => -1 - bowl(values)],
])('the best values for %s are found', (_, objective, outcome) => {
  expect(bowl(tuned(BOWL, objective, outcome))).toBeLessThan(0.003);
});

test('the answer stops just short of where runs start to fail', () => {
  const { STEPS } = tuned({ STEPS: '0..100', P: '0..1' }, 'max', ({ STEPS }) => (STEPS > 60 ? null : 1 + STEPS / 1000));
  expect(Number(STEPS)).toBeGreaterThan(54);
  expect(Number(STEPS)).toBeLessThanOrEqual(60);
});

test('failures that do not depend on the parameters do not move the answer', () => {
  const luck = new Dice(3);
  const best = tuned(BOWL, 'min', (values) => (luck.fraction() < 0.05 ? null : 1 + bowl(values)), 600);
  expect(bowl(best)).toBeLessThan(0.01);
});

test('no plan spends more than its budget, and each searches and confirms', () => {
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 5000 }), fc.integer({ min: 1, max: 200 }), (budget, most) => {
      const { perInstance, instances, confirming } = planRounds(budget, most);
      const runs = perInstance * instances.reduce((a, b) => a + b) + 2 * confirming;
      expect(budget - runs).toBeGreaterThanOrEqual(0);
      expect(budget - runs).toBeLessThan(perInstance);
      expect(Math.min(confirming, ...instances)).toBeGreaterThan(0);
    }),
  );
});

test('every value that is tried lies in its range, and is whole where it must be', () => {
  const written = fc.constantFrom('1e-9..1e-3:log', '-5..5', '-3..4:int', '1..1000000:int:log', '0.25..0.251');
  fc.assert(
    fc.property(written, fc.double({ min: 0, max: 1, noNaN: true }), (range, place) => {
      const { space } = readSpace({ X: range });
      const value = Number(valuesAt(space, [place]).X);
      expect(value >= space[0].low && value <= space[0].high).toBe(true);
      if (space[0].isInteger) expect(Number.isInteger(value)).toBe(true);
    }),
  );
});

test('a parameter may be a range, choices or one fixed value', () => {
  expect(readSpace({ A: ' 1 .. 1e4 :LOG:int', B: 'x, y', C: [1, 2], D: 7, E: '../table.txt' })).toEqual({
    space: [
      { name: 'A', low: 1, high: 1e4, isLog: true, isInteger: true },
      { name: 'B', choices: ['x', 'y'] },
      { name: 'C', choices: ['1', '2'] },
    ],
    fixed: { D: '7', E: '../table.txt' },
  });
});

test.each([
  [{ T: '0..10:log' }, /T=0\.\.10:log: .*above 0/],
  [{ T: '10..1' }, /below the second/],
  [{ T: '1..5x' }, /is not a number/],
  [{ T: '1...5' }, /two dots/],
  [{ T: '0,5..2' }, /"0,5" is not a number/],
  [{ T: '1.5..3:int' }, /whole numbers/],
  [{ T: '1..3:lg' }, /did you mean "log"/i],
  [{ T: '1-100:int' }, /two dots/],
  [{ T: 'a,,b' }, /each side of every comma/],
  [{ T: '5' }, /nothing to tune/],
  [{ PATH: 'a,b' }, /reserved/],
])('%o is refused with the cause', (written, cause) => {
  expect(() => readSpace(written)).toThrow(cause);
});

test('the factored matrix solves its system and gives the diagonal of its inverse', () => {
  const factor = new Cholesky(Float64Array.of(4, 2, 2, 3), 2);
  expect([...factor.solve(Float64Array.of(8, 8))]).toEqual([expect.closeTo(1), expect.closeTo(2)]);
  expect([...factor.inverseDiagonal()]).toEqual([expect.closeTo(3 / 8), expect.closeTo(1 / 2)]);
});

test('in a curved valley the answer stays near what was tried, where the model is not just guessing', () => {
  const loss = ({ X, Y, Z }) => 2 * (Y - 0.15 - 3 * (X - 0.45) ** 2) ** 2 + 0.08 * (X - 0.8) ** 2 + 0.2 * (Z - Y) ** 2;
  expect(loss(tuned({ X: '0..1', Y: '0..1', Z: '0..1' }, 'min', (values) => 1 + loss(values), 1000))).toBeLessThan(
    0.003,
  );
});
