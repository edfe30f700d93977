import { inject, TestRunner } from 'vitest';

/** Called by each helper that starts processes or servers, so that a quicker run can leave the test out. */
export function slow(kind: 'process' | 'server') {
  if (inject('leftOut')?.includes(kind)) TestRunner.getCurrentTest()?.context.skip(`it starts a ${kind}`);
}
