import { expect, test } from 'vitest';
import { wasDisturbed } from './disturbance.ts';

const LIMITS = { timeLimitSeconds: 1, memoryLimitMiB: 256, outputLimitMiB: 8 };

test.for([
  ['a heuristic that got a third of its time', [280, 850, 570], false, true],
  ['one that lost a tenth', [760, 850, 90], false, true],
  ['one that lost a twentieth', [805, 850, 45], false, false],
  ['a program that is 15% too slow on an idle machine', [1150, 1155, 4], true, false],
  ['the same on a busy one', [1150, 2300, 1150], true, true],
  ['a sleeper on a busy machine', [30, 3100, 100], true, false],
  ['a brief program on a busy machine', [20, 200, 180], false, false],
  ['a time-out where nothing is measured', [null, 1500, null], true, true],
  ['any other run there', [null, 900, null], false, false],
])('%s', ([, [cpuMs, wallMs, waitMs], timedOut, disturbed]) => {
  expect(wasDisturbed({ cpuMs, wallMs, waitMs }, timedOut, LIMITS)).toBe(disturbed);
});
