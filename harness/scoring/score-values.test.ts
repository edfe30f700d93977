import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { compareDecimals, parseDecimal, showDecimal } from '../support/decimal.ts';
import { whole } from '../support/ratio.ts';
import { fixture } from '../testing/cli.ts';
import { calculationOf } from './calculation.ts';
import { DEFAULT_FORMULA, FLOORS } from './formula.ts';
import { FormulaError } from './formula-tokens.ts';
import { gapOf } from './gap.ts';
import { instanceScores } from './instance-scores.ts';
import { parseFormula } from './parse-formula.ts';
import { scoreValues } from './score-values.ts';

const cases = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const MIN = { objective: 'min', formula: null, floor: 'feasible', lossScoresZero: false };
const BY_BASELINE = '3 * (baseline - z) / (baseline - best)';
const written = (score) => (score === null ? 'tie' : new Fraction(score.n, score.d).toFraction());

function board(values, rules = {}, rest = {}) {
  const table = { teams: values.map((_, k) => `t${k}`), instances: values[0].map((_, k) => `i${k}`), values, ...rest };
  return scoreValues(table, { ...MIN, ...rules });
}

test.each(cases('formulas.json'))('$name scores exactly', ({ values, baseline, formula, objective, scores }) => {
  const found = instanceScores(values, baseline, parseFormula(formula), { ...MIN, objective });
  expect(found.scores.map(written)).toEqual(scores);
});

test.each(cases('scoring.json'))('$name scores exactly under the default formula', (known) => {
  const values = known.profits.map((profit) => (profit === null ? null : String(profit)));
  for (const floor of FLOORS) {
    const rules = { objective: 'max', lossScoresZero: true, floor };
    const { scores } = instanceScores(values, null, parseFormula(DEFAULT_FORMULA), rules);
    expect(scores.map((score) => written(score).replace('tie', '3'))).toEqual(known[floor]);
  }
});

test('values too close for a double are told apart, and one below zero counts', () => {
  const { scores, ranges } = board([['-9007199254740993'], ['-9007199254740992'], ['-9007199254740992.5']]);
  expect(scores).toEqual([[3], [1.5], [2.25]]);
  expect(ranges).toEqual([{ best: '-9007199254740993', worst: '-9007199254740992' }]);
});

test.each([
  [BY_BASELINE, 3, 'best'],
  ['2 - (rank - 1) / (count - 1)', 2, 'best'],
  ['100 * best / z', 100, 'best'],
  ['1.5 + 1.5 * min(1.4, (2 * baseline - z) / baseline)', 3, 'baseline'],
  ['100 - z', 90, 'highest'],
  ['z < 50 ? 4 : 1', 4, 'highest'],
])('full marks under %s are %d', (formula, points, basis) => {
  const { fullMarks, outOf } = board([['10'], ['20']], { formula }, { baseline: ['30'] });
  expect([fullMarks, outOf]).toEqual([{ points, basis }, points]);
});

test('a division by zero scores full marks unless the tie is set', () => {
  const formula = '2 - (rank - 1) / (count - 1)';
  expect([undefined, 0.5].map((tie) => board([['1']], { formula, tie }).scores[0][0])).toEqual([2, 0.5]);
  expect(board([['0']], { formula: 'z == 0 ? 7 : 1 / z' }).scores).toEqual([[7]]);
  expect(() => board([['1']], { tie: 4 })).toThrow('--tie must be from 0 to 3');
});

test('an instance is provisional when the formula needs a baseline that failed', () => {
  const scored = board([['1', '1']], { formula: BY_BASELINE }, { baseline: ['5', null] });
  expect(scored).toMatchObject({ provisional: [false, true], scores: [[3, 0]] });
  expect(calculationOf(scored, 0, 1)).toEqual({ by: 'no-baseline' });
  expect(board([['1']], {}, { baseline: [null] }).provisional).toEqual([false]);
});

test('an excluded team sets no range, and a penalty moves no other total and stops at 0', () => {
  const adjustments = [{ excluded: true }, { penalty: { percent: 10 } }, { penalty: { points: 5 } }, undefined];
  const { standings, deducted } = board([['1'], ['2'], ['3'], ['4']], {}, { adjustments });
  expect(standings.map(Object.values)).toEqual([
    [1, 't1', 2.7, 1],
    [2, 't3', 1.5, 0],
    [3, 't0', 0, 0],
    [3, 't2', 0, 0],
  ]);
  expect(deducted).toEqual([0, 0.3, 2.25, 0]);
});

test('a penalty takes nothing from a total below 0', () => {
  const adjustments = [{ penalty: { points: 1 } }, { penalty: { percent: 50 } }];
  const { standings } = board([['2'], ['4']], { formula: '0 - z' }, { adjustments });
  expect(standings.map(({ total }) => total)).toEqual([-2, -4]);
});

test('teams with equal totals are listed by name', () => {
  const { standings } = board([['1'], ['1'], ['1']], {}, { teams: ['b', 'c', 'a'] });
  expect(standings.map(({ team }) => team)).toEqual(['a', 'b', 'c']);
});

test("given full marks set the maximum, and the tie under the course's own formula only", () => {
  expect(board([['1']], { fullMarks: 10 })).toMatchObject({
    fullMarks: { points: 10, basis: 'given' },
    outOf: 10,
    scores: [[3]],
  });
  const formula = '1 / (z - best)';
  expect(board([['1']], { formula, fullMarks: 10 }).scores).toEqual([[10]]);
  expect(board([['1']], { formula, tie: 7 }).scores).toEqual([[7]]);
});

test('groups give the points in place of the formula, and none to an excluded team', () => {
  const values = [['1'], ['2'], ['3']];
  const points = [5, 7, 9].map((earned) => [whole(earned)]);
  const scored = (full, rest) => board(values, { formula: 'z' }, { grouped: { points, full }, ...rest });
  expect(scored([whole(10)], { weights: [2] })).toMatchObject({ scores: [[10], [14], [18]], outOf: 20 });
  const adjustments = [undefined, {}, { excluded: true }];
  expect(scored(undefined, { adjustments })).toMatchObject({ scores: [[5], [7], [0]], outOf: 7 });
});

test('a failed run has no rank', () => {
  expect(instanceScores(['2', null, '1'], null, parseFormula('z'), MIN).ranks).toEqual([2, null, 1]);
});

test('the calculation shows the formula as written, with its numbers', () => {
  const scored = board([['-1200.5'], ['7']], { formula: '3·(baseline − z)/(baseline − best)' }, { baseline: ['9'] });
  expect(calculationOf(scored, 1, 0)).toEqual({ by: 'formula', conditions: [], filled: '3·(9 − 7)/(9 − (-1,200.5))' });
});

test.each([
  ['', '1: the formula is empty'],
  ['3 * (z - bets)', '10: "bets" is unknown'],
  ['process.exit(1)', '1: "process" is unknown'],
  ['z ^ 2', '3: "^" is not allowed'],
  ['3(z - 1)', '2: expected an operator'],
  ['1,5 * z', '2: a comma'],
  ['2 * (z - 1', '5: this "(" is never closed'],
  ['z + * 2', '5: expected a number or a name, found "*"'],
  ['z +', '4: expected a number or a name, found the end'],
  ['z > 1 ? 2', '10: expected the ":"'],
  ['1 < z < 5', '7: comparisons do not chain'],
  ['min()', '5: the brackets are empty'],
])('the formula %j is refused with its place and cause', (formula, message) => {
  expect(() => parseFormula(formula)).toThrow(`at character ${message}`);
});

test('any sequence of tokens is either refused or means what it does in JavaScript', () => {
  const token = fc.constantFrom('z', '2', '.5', 'min', 'max(z,', '<', '==', ...'+-*/?:(),');
  const compared = (tokens) => {
    const text = tokens.join(' ');
    try {
      parseFormula(text);
    } catch (error) {
      return error instanceof FormulaError;
    }
    const exact = parseFormula(text).evaluate({ z: { n: 4n, d: 1n } });
    const expected = new Function('z', 'min', 'max', `return ${text}`)(4, Math.min, Math.max);
    if (exact) expect(Number(exact.n) / Number(exact.d)).toBeCloseTo(Number(expected), 9);
  };
  fc.assert(fc.property(fc.array(token, { maxLength: 7 }), compared), { numRuns: 10_000, seed: 1 });
});

test('every way of printing a number gives the same decimal', () => {
  const printed = ['+07', '.50', '1e+06', '-0.0', '12.', '1.5E-3', ' 100\r\n'];
  expect(printed.map(parseDecimal)).toEqual(['7', '0.5', '1000000', '0', '12', '0.0015', '100']);
  for (const junk of ['', '.', 'nan', 'inf', '0x10', '1,5', '1 2', '1e999']) expect(parseDecimal(junk)).toBeNull();
  expect(showDecimal('-1234567.12345')).toBe('-1,234,567.12345');
  const double = fc.double({ min: -1e50, max: 1e50, noNaN: true });
  const ordered = (a, b) => compareDecimals(parseDecimal(String(a)), parseDecimal(String(b))) === (a > b) - (a < b);
  fc.assert(fc.property(double, double, ordered), { seed: 1 });
});

test('a gap is measured in the direction of the objective', () => {
  expect(['110', '90', null].map((value) => gapOf('100', value, MIN))).toEqual([0.1, -0.1, 1]);
  expect(gapOf('-100', '-125', { objective: 'max', lossScoresZero: false })).toBe(0.25);
});
