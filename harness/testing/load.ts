import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { slow } from './slow.ts';

/** One of the cores that the tests may use. */
export function someCore() {
  return /^Cpus_allowed_list:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))[1];
}

/** Keeps one core busy, for a minute at most. Returns a function that stops it. */
export function occupyCore(core, spinners = 2) {
  slow('process');
  const spin = 'while (( SECONDS < 60 )); do :; done';
  const started = Array.from({ length: spinners }, () =>
    execa('taskset', ['-c', core, 'bash', '-c', spin], { reject: false, detached: true }),
  );
  const stop = () => Promise.all(started.map((spinner) => spinner.kill('SIGKILL') && spinner));
  onTestFinished(stop);
  return stop;
}
