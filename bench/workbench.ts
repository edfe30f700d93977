import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../harness/support/package-files.ts';

export const BIN = packageFile('dist/harness/cli/main.js');

/** A temporary folder that also holds the cache, so that a benchmark starts cold and leaves nothing. */
export function openWorkbench(): string {
  const folder = mkdtempSync(join(tmpdir(), 'depot-judge-bench-'));
  process.env.DEPOT_JUDGE_CACHE = join(folder, 'cache');
  process.chdir(folder);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  return folder;
}

export interface Measurement {
  readonly seconds: number;
  /** Of the process itself, not its children. */
  readonly peakMB: number;
}

/** Runs a command to its end, which must be a success. */
export async function measure(command: string, args: readonly string[]): Promise<Measurement> {
  const started = performance.now();
  const subprocess = execa(command, args, { stdout: 'ignore' });
  let peakMB = 0;
  const sampler = setInterval(() => {
    try {
      const kib = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${subprocess.pid}/status`, 'utf8'))?.[1] ?? 0;
      peakMB = Math.max(peakMB, (Number(kib) * 1024) / 1e6);
    } catch {
      // It has just ended.
    }
  }, 25);
  await subprocess.finally(() => clearInterval(sampler));
  return { seconds: (performance.now() - started) / 1000, peakMB };
}

export function depotJudge(...args: readonly string[]): Promise<Measurement> {
  return measure(process.execPath, [BIN, ...args]);
}

/** The median ratio of this build's time to another's, each round taking both in turn and changing who goes first. */
export async function sideBySide(
  rounds: number,
  otherBin: string,
  time: (bin: string) => Promise<number>,
): Promise<string> {
  const pairs: Array<{ ours: number; theirs: number }> = [];
  for (let round = 0; round < rounds; round++) {
    const first = round % 2 === 0 ? await time(BIN) : undefined;
    const theirs = await time(otherBin);
    pairs.push({ ours: first ?? (await time(BIN)), theirs });
  }
  const [ours, theirs] = [median(pairs.map((pair) => pair.ours)), median(pairs.map((pair) => pair.theirs))];
  const ratio = median(pairs.map((pair) => pair.ours / pair.theirs));
  return `${ours.toFixed(3)} s against ${theirs.toFixed(3)} s, ${ratio.toFixed(2)}×`;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** C++ that prints the empty plan, quickly, so that it hides none of the harness's cost. It may first use some CPU. */
export function emptyPlanProgram(busyMs = 0): string {
  return `#include <cstdio>
#include <ctime>
int main() {
  int n, m;
  if (scanf("%d %d", &n, &m) != 2) return 1;
  while (clock() < ${busyMs} * (CLOCKS_PER_SEC / 1000)) for (volatile int k = 0; k < 9999; k = k + 1);
  puts("0\\n0");
  for (int i = 0; i < m; i++)
    for (int j = 1; j <= n; j++) fputs(j < n ? "0 " : "0\\n", stdout);
}
`;
}
