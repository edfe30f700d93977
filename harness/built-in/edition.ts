import type { Instance } from '../problems/depot/instance.ts';
import type { Generator } from '../problems/generator.ts';
import type { Strategies } from '../problems/problem.ts';

/** What differs between the years that set this problem. */
export interface Edition {
  readonly name: string;
  /** Throws an `InstanceError`. */
  readonly parse: (text: Uint8Array) => Instance;
  readonly generator: Generator;
  /** The shipped instances' folder in the package. */
  readonly corpus: string;
  /** The statement's example in the package. */
  readonly example?: string;
  readonly strategies: Strategies;
}
