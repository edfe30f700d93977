import { expect, test } from 'vitest';
import { scoreValues } from './score-values.ts';
import { unusedWeights, weightsOf } from './weights.ts';
import { whatIfOn } from './what-if.ts';

const instance = (name, origin = `instances/${name}.in`) => ({ name, origin });
const RULES = { objective: 'max', formula: '3 * z / best', lossScoresZero: false, floor: 'feasible' };
const TABLE = {
  teams: ['a', 'b'],
  instances: ['small', 'big', 'sample'],
  values: [
    ['10', '5', '1'],
    ['5', '10', null],
  ],
  weights: [1, 2.5, 0],
};

test('a name wins over a pattern, and a later pattern over an earlier one', () => {
  const weights = { 'big-2': 5, '*': 0.5, 'big-*': 2, 'hard/': 4 };
  const instances = [instance('big-1'), instance('big-2'), instance('tiny'), instance('hard-1', 'data/hard/1.in')];
  expect(weightsOf(instances, weights)).toEqual([2, 5, 0.5, 4]);
  expect(weightsOf([instance('constructor')], { other: 2 })).toEqual([1]);
  expect(unusedWeights(instances, { 'big-*': 2, 'bgi-*': 2 })).toEqual(['bgi-*']);
});

test("an instance's name does not also weigh a file of that name in a subfolder", () => {
  const instances = [instance('1'), instance('big-1', 'instances/big/1.in')];
  expect(weightsOf(instances, { 1: 0 })).toEqual([0, 1]);
  expect(weightsOf(instances.slice(1), { 1: 0 }, instances)).toEqual([1]);
});

test('a weight multiplies the points and the full marks, and the penalty comes after', () => {
  const board = scoreValues({ ...TABLE, adjustments: [{ penalty: { points: 1 } }] }, RULES);
  expect(board.scores).toEqual([
    [3, 3.75, 0],
    [1.5, 7.5, 0],
  ]);
  expect(board.standings.map(({ team, total }) => [team, total])).toEqual([
    ['b', 9],
    ['a', 5.75],
  ]);
  expect(board.outOf).toBe(10.5);
});

test('a tie is weighted too, and so is what an upload would score', () => {
  const tied = scoreValues({ ...TABLE, values: [TABLE.values[0], TABLE.values[0]] }, { ...RULES, formula: null });
  expect(tied.scores[0]).toEqual([3, 7.5, 0]);
  expect(whatIfOn(scoreValues(TABLE, RULES))('a', ['10', '10', '1'])).toEqual({ scores: [3, 7.5, 0], total: 10.5 });
});

test('without fixed full marks, each instance is out of its highest weighted score', () => {
  const board = scoreValues(TABLE, { ...RULES, formula: 'z' });
  expect([board.outOf, board.fullMarks.points]).toEqual([35, 10]);
});
