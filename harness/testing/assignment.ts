import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openProblem } from '../built-in/open-problem.ts';
import { findInstances } from '../problems/instance-files.ts';
import { scratch } from './cli.ts';
import { slow } from './slow.ts';

/** Opens a problem made of these files. `check` judges an output for one of its instances. */
export async function assignmentWith(files, options = {}) {
  slow('process');
  const folder = scratch(files);
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const problem = await openProblem(folder, { strict: false, warn, ...options });
  onTestFinished(() => problem.close());
  const instances = findInstances(problem.defaultInstances ?? join(folder, 'instances'), problem, () => false, warn);
  const check = (output, at = 0) => problem.check(instances[at], Buffer.from(output), new AbortController().signal);
  return { folder, problem, instances, warnings, check };
}
