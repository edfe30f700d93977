/** Who plays when `run` names nobody, weakest first. */
export const LINE_UP: readonly string[] = ['empty', 'random', 'greedy', 'local-search', 'annealing', 'lagrangian'];

/** Each is the default export of `solvers/<name>.ts`. */
export const BUILT_IN_STRATEGIES: readonly string[] = [...LINE_UP, 'mip'];

/** Those that keep to one centre a store where an instance asks it. */
export const SINGLE_SOURCING_STRATEGIES = {
  all: ['empty', 'random', 'greedy', 'lagrangian', 'mip'],
  lineUp: ['empty', 'random', 'greedy', 'lagrangian'],
} as const;
