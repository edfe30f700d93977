// Apart from open-problem.ts, since `generate --help` shows its flags and must load no checker.
export { DEPOT_GENERATOR as BUILT_IN_GENERATOR } from './depot/generator/depot-generator.ts';
