import { SINGLE_SOURCING_STRATEGIES } from '../../solvers/line-up.ts';
import { GENERATOR_2021 } from '../problems/depot/edition-2021/generator.ts';
import { parseInstance2021 } from '../problems/depot/edition-2021/instance-text.ts';
import type { Problem } from '../problems/problem.ts';
import { editionProblem } from './edition.ts';

/** The 2021 assignment: that of 2017, in which an instance may allow each store one centre only. */
export function depot2021Problem(strict: boolean): Problem {
  return editionProblem(strict, {
    name: 'depot-2021',
    parse: parseInstance2021,
    generator: GENERATOR_2021,
    corpus: 'instances/corpus-2021',
    strategies: SINGLE_SOURCING_STRATEGIES,
  });
}
