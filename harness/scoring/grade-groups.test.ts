import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_RULE } from '../problems/kattis/scoring.ts';
import { ratioOf } from '../support/decimal.ts';
import { compare, sum, toNumber } from '../support/ratio.ts';
import { fullPointsOf, gradeGroups, pointsOf } from './grade-groups.ts';
import { groupTree } from './groups.ts';

/** A result is a score, an error's code, or undefined. The cases are the keys of `results`. */
function grade(rules, results, most = null) {
  const tree = groupTree(
    Object.entries(rules).map(([path, rule]) => ({ ...PLAIN_RULE, path, ...rule })),
    Object.keys(results).map((path) => ({ path, most })),
  );
  const grades = Object.values(results).map((result) =>
    typeof result === 'string'
      ? { code: result, score: '0' }
      : result === undefined
        ? undefined
        : { code: 'AC', score: String(result) },
  );
  return gradeGroups(
    tree,
    (at) => grades[at],
    () => undefined,
  );
}

const flat = (...results) => Object.fromEntries(results.map((result, at) => [`d/${at}`, result]));

test.each([
  [{}, [1, 2, 6], 'AC 9'],
  [{ aggregation: 'avg' }, [1, 2, 2], 'AC 1.666666667'],
  [{ aggregation: 'min' }, [10, 9], 'AC 9'],
  [{ aggregation: 'max' }, [10, 9], 'AC 10'],
  [{ aggregation: 'pass-fail', most: '30' }, [1, 1], 'AC 30'],
  [{ aggregation: 'last' }, ['WA', 4], 'AC 4'],
  [{ most: '100' }, [33.3333333333333, 33.3333333333333, 33.3333333333333], 'AC 100'],
  [{}, [5, 'WA', 'RTE', 'TLE'], 'RTE 0'],
  [{ error: 'first' }, [5, 'WA', 'RTE'], 'WA 0'],
  [{ needs: 'any' }, ['WA', 5], 'AC 5'],
  [{ needs: 'any' }, ['WA', 'TLE'], 'TLE 0'],
  [{ needs: 'none', rejectScore: '-1' }, ['WA', 5], 'AC 4'],
  [{ needs: 'none', stopsAtRejection: true }, [2, 'WA', 5], 'AC 2'],
])('a group with the rule %j gives %j the grade %s', (rule, results, expected) => {
  const { code, score } = grade({ d: rule }, flat(...results)).root.grade;
  expect(`${code} ${score}`).toBe(expected);
});

test('a group has no grade while a run or its grader is missing', () => {
  expect(grade({ d: {} }, flat(1, undefined)).root.grade).toBeUndefined();
  expect(grade({ d: { aggregation: 'grader' } }, flat(1)).root.grade).toBeUndefined();
});

test('a group that requires a failed one is skipped, and so is one that requires it', () => {
  const rules = {
    d: { needs: 'none' },
    'd/a': {},
    'd/b': { requires: ['d/a'] },
    'd/c': { requires: ['d/b'] },
    'd/d': {},
  };
  const { root, skipped } = grade(rules, { 'd/a/1': 'WA', 'd/b/1': 1, 'd/c/1': 2, 'd/d/1': 4 });
  expect([root.grade.score, ...skipped]).toEqual(['4', [1, 0], [2, 0]]);
});

test('cases are judged in alphabetical order, where 10 comes before 2', () => {
  expect([...grade({ d: { stopsAtRejection: true } }, { 'd/2': 1, 'd/10': 'WA' }).skipped.keys()]).toEqual([0]);
});

test('full marks are what the groups in play can reach', () => {
  const rules = { d: { most: '100' }, 'd/a': { aggregation: 'min' }, 'd/b': { most: '70' } };
  const { root } = grade(rules, { 'd/a/1': 30, 'd/a/2': 30 }, '30');
  expect(fullPointsOf(root.group).map(toNumber)).toEqual([15, 15]);
});

test('points add up to the score, and a result that comes later brings no skipped case back', () => {
  const rule = fc.record({
    aggregation: fc.constantFrom('sum', 'avg', 'min', 'max', 'pass-fail'),
    needs: fc.constantFrom('all', 'any', 'none'),
    stopsAtRejection: fc.boolean(),
    rejectScore: fc.constantFrom('0', '-1'),
    most: fc.constant('50'),
  });
  const result = fc.oneof(fc.nat(9), fc.constantFrom('WA', 'TLE'));
  const paths = ['d/a/1', 'd/a/2', 'd/a/3', 'd/b/1', 'd/b/2', 'd/c'];
  const each = (value) => fc.record(Object.fromEntries(paths.map((path) => [path, value])));
  const rules = fc.record({
    d: rule,
    'd/a': rule,
    'd/b': rule.chain((own) => fc.subarray(['d/a']).map((requires) => ({ ...own, requires }))),
  });
  const holds = (rules, results, isMade) => {
    const whole = grade(rules, results);
    expect(compare(sum(pointsOf(whole)), ratioOf(whole.root.grade.score))).toBe(0);
    const early = grade(
      rules,
      Object.fromEntries(paths.map((path) => [path, isMade[path] ? results[path] : undefined])),
    );
    expect([...early.skipped.keys()].filter((at) => !whole.skipped.has(at))).toEqual([]);
    if (early.root.grade) expect(early.root.grade).toEqual(whole.root.grade);
  };
  fc.assert(fc.property(rules, each(result), each(fc.boolean()), holds), { seed: 1, numRuns: 500 });
});
