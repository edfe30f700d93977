import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scoreValues } from './score-values.ts';
import { whatIfOn } from './what-if.ts';

const value = fc.option(
  fc.constantFrom('-7', '-0.5', '0', '1', '2.25', '2.250000002', '2.250000004', '2.9999999999', '3', '1000'),
);
const row = fc.array(value, { minLength: 3, maxLength: 3 });
const adjustment = fc.constantFrom(
  undefined,
  { excluded: true },
  { penalty: { percent: 10 } },
  { penalty: { points: 2 } },
);
const rules = fc.record({
  objective: fc.constantFrom('max', 'min'),
  formula: fc.constantFrom(null, '2 - (rank - 1) / (count - 1)', '3 * (baseline - z) / (baseline - best)'),
  lossScoresZero: fc.boolean(),
  equalWithin: fc.constantFrom(0, 1e-9),
  floor: fc.constantFrom('feasible', 'nonnegative'),
});

test('a what-if gives exactly what scoring the changed table gives', () => {
  const teams = fc.array(fc.tuple(row, adjustment), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(teams, row, row, rules, (teams, baseline, other, rules) => {
      const table = {
        teams: teams.map((_, at) => `team-${at}`),
        instances: ['a', 'b', 'c'],
        values: teams.map(([values]) => values),
        adjustments: teams.map(([, adjustment]) => adjustment),
        baseline,
      };
      const changed = scoreValues({ ...table, values: table.values.with(0, other) }, rules);
      expect(whatIfOn(scoreValues(table, rules))('team-0', other)).toEqual({
        scores: changed.scores[0],
        total: changed.standings.find(({ team }) => team === 'team-0').total,
      });
    }),
    { numRuns: 1000 },
  );
});
