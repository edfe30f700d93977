import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whole } from '../support/ratio.ts';
import { branchTaken } from './branches.ts';
import { VARIABLES } from './formula-tokens.ts';
import { parseFormula } from './parse-formula.ts';

const valuesWith = (z) => ({ ...Object.fromEntries(VARIABLES.map((name) => [name, whole(5)])), z: whole(z) });

test.each([
  ['3 * z / best', 4, '3 * z / best', []],
  ['z < baseline ? 3 * (baseline - z) : 0', 4, '3 * (baseline - z)', [true]],
  ['z < baseline ? 3 * (baseline - z) : 0', 5, '0', [false]],
  ['z < 9 ? z < 2 ? 1 : 2 : z < 20 ? 3 : 4', 4, '2', [true, false]],
  ['1 + min(9, z ≥ best ? 2 : max(z, 1), 7)', 4, '1 + min(9, max(z, 1), 7)', [false]],
  ['1 / (z - best) ? 1 : 2', 5, '1 / (z - best) ? 1 : 2', []],
])('%s at z = %i leaves %s', (formula, z, left, outcomes) => {
  const branch = branchTaken(formula, valuesWith(z));
  expect([branch.formula, branch.conditions.map(({ holds }) => holds)]).toEqual([left, outcomes]);
});

test('the branch has the value of the whole formula', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('z', 'best', '0', '2'),
      fc
        .tuple(tie('formula'), fc.constantFrom(...'+-*/<'), tie('formula'))
        .map(([a, sign, b]) => `(${a}) ${sign} (${b})`),
      fc.tuple(tie('formula'), tie('formula')).map(([a, b]) => `min(${a}, ${b})`),
      fc.tuple(tie('formula'), tie('formula'), tie('formula')).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
    ),
  }));
  fc.assert(
    fc.property(formula, fc.integer({ min: 0, max: 9 }), (text, z) => {
      const values = valuesWith(z);
      expect(parseFormula(branchTaken(text, values).formula).evaluate(values)).toEqual(
        parseFormula(text).evaluate(values),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
