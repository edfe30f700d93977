import { BUILT_IN_STRATEGIES, LINE_UP } from '../../solvers/line-up.ts';
import { DEPOT_GENERATOR } from '../problems/depot/generator/depot-generator.ts';
import { parseInstance } from '../problems/depot/instance-text.ts';
import type { Problem } from '../problems/problem.ts';
import { editionProblem } from './edition.ts';

/** The 2017 assignment. */
export function depotProblem(strict: boolean): Problem {
  return editionProblem(strict, {
    name: 'depot',
    parse: parseInstance,
    generator: DEPOT_GENERATOR,
    corpus: 'instances/corpus',
    example: 'instances/example.txt',
    strategies: { all: BUILT_IN_STRATEGIES, lineUp: LINE_UP },
  });
}
