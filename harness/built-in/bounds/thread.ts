import { parentPort, workerData } from 'node:worker_threads';
import { deadlineIn } from '../../../solvers/deadline.ts';
import { searchThenHighs } from '../../../solvers/hand-over.ts';
import { checkPlan } from '../../problems/depot/check.ts';
import { formatPlan } from '../../problems/depot/plan.ts';
import { HarnessError } from '../../support/errors.ts';
import type { BoundJob } from './compute.ts';
import { boundBetween } from './known-bounds.ts';

const { instance, timeLimitMs }: BoundJob = workerData;
const { plan, upperBound } = await searchThenHighs(instance, { seed: 1, deadline: deadlineIn(timeLimitMs) });
// The best profit is the checker's word, not the search's.
const { profit, verdict } = checkPlan(instance, formatPlan(instance, plan));
if (profit === null) throw new HarnessError(`internal error: the plan behind a bound is ${verdict}. Please report it.`);
parentPort?.postMessage(boundBetween(profit, upperBound));
