import { afterEach, expect, test, vi } from 'vitest';
import { processDeadline } from './deadline.ts';

function setClocks(wallMs: number, cpuMs: number): void {
  vi.spyOn(performance, 'now').mockReturnValue(wallMs);
  vi.spyOn(process, 'cpuUsage').mockReturnValue({ user: 1000 * cpuMs, system: 0 });
}

afterEach(() => {
  vi.restoreAllMocks();
});

test.each([
  ['has not come while both clocks are well short of the limit', 500, 500, false],
  ['comes before the limit when a loaded machine puts the wall clock ahead', 950, 200, true],
  ['comes before the limit when other threads put CPU time ahead', 500, 950, true],
])("a process's deadline %s", (_, wallMs, cpuMs, expired) => {
  setClocks(wallMs, cpuMs);
  expect(processDeadline(1000).expired()).toBe(expired);
});
