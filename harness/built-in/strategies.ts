export { BUILT_IN_STRATEGIES } from '../../solvers/line-up.ts';
