// Everything here is a promise to keep; docs/library.md describes it. It stays free of files and processes, so that a
// strategy plug-in can import it.
export { optimalShipments } from '../solvers/shipments.ts';
export type { Deadline, Strategy, StrategyContext } from '../solvers/strategy.ts';
export { type CheckOptions, type CheckResult, checkPlan } from './problems/depot/check.ts';
export { type GenerateOptions, generateInstance, parseInstance } from './problems/depot/editions.ts';
export type { FamilyName } from './problems/depot/generator/families.ts';
export { type Centre, type Instance, margin, type Store } from './problems/depot/instance.ts';
export { formatInstance, InstanceError } from './problems/depot/instance-text.ts';
export { type Breakdown, formatPlan, type Plan, type Shipment } from './problems/depot/plan.ts';
export type { Violation } from './problems/depot/violations.ts';
export type { ProfitRange, ScoringRules } from './scoring/formula.ts';
export { type ProfitTable, type Scoreboard, type Standing, scoreTable } from './scoring/standings.ts';
