import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, vi } from 'vitest';
import yazl from 'yazl';
import { findTool } from '../execution/find-tool.ts';
import { cli, EXAMPLE_PATH, EXAMPLE_PLAN, scratch } from './cli.ts';

const HEADERS = 'stdio stdlib string signal time unistd fcntl sys/wait sys/prctl sys/socket arpa/inet'.split(' ');

/**
 * A C program that does this and then prints the plan worth 37.
 * Alarms end it and its children within 40 s, whatever becomes of the harness.
 */
export function cProgram(body, globals = '') {
  return `${HEADERS.map((name) => `#include <${name}.h>\n`).join('')}
static void plan(void) { fputs(${JSON.stringify(EXAMPLE_PLAN)}, stdout); fflush(stdout); }
static void burn(int ms) { clock_t end = clock() + ms * (CLOCKS_PER_SEC / 1000); while (clock() < end) for (volatile int i = 0; i < 9999; i = i + 1); }
static void touch(long mib) { volatile char *p = (char *)malloc(mib << 20); for (long i = 0; i < mib << 20; i += 4096) p[i] = 1; }
static int child(void) { int pid = fork(); if (pid == 0) alarm(40); return pid == 0; }
${globals}
int main(void) { alarm(40); ${body}; plan(); return 0; }\n`;
}

export const CPP_37 = `#include <cstdio>\nint main() { fputs(${JSON.stringify(EXAMPLE_PLAN)}, stdout); }\n`;

/** A program that needs nothing but Node, and prints this. */
export function printing(text = EXAMPLE_PLAN, before = '') {
  return `${before}\nprocess.stdout.write(${JSON.stringify(text)});\n`;
}

/** Plays in a folder, on the example unless told otherwise, into its `out`. */
export async function play(folder, args, options = {}) {
  const instances = args.includes('--instances') ? [] : ['--instances', EXAMPLE_PATH];
  const out = args.includes('--out') ? [] : ['--out', 'out'];
  const result = await cli(['run', '--json', '--no-report', ...out, ...instances, ...args], {
    cwd: folder,
    ...options,
  });
  const json = result.stdout === '' ? { runs: [] } : JSON.parse(result.stdout);
  return { ...result, ...json, of: Object.fromEntries(json.runs.map((run) => [run.team, run])) };
}

export function verdictsOf({ runs }) {
  return Object.fromEntries(runs.map(({ team, verdict }) => [team, verdict]));
}

/** The stored results, without luck's samples and the repeats of disturbed runs, which a busy machine adds. */
export function storedRecords(folder, out = 'out') {
  const path = join(folder, out, 'results.jsonl');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line) => JSON.parse(line)).filter(({ repeat, attempts }) => !repeat && !(attempts > 1));
}

/** Starts the command in the background, and kills it when the test ends. */
export function background(args, options) {
  const subprocess = cli(args, options);
  onTestFinished(async () => {
    subprocess.kill('SIGKILL');
    await subprocess;
  });
  return subprocess;
}

export function until(condition, timeout = 60_000) {
  return vi.waitUntil(condition, { timeout, interval: 20 });
}

/** A name for a program to give its processes, and a count of those alive. */
export function processTag() {
  const name = `dj${randomBytes(5).toString('hex')}`;
  const isTagged = (pid) => {
    try {
      return new RegExp(`\\(${name}\\) [^Z]`).test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  return { code: `prctl(PR_SET_NAME, "${name}")`, alive: () => readdirSync('/proc').filter(isTagged).length };
}

/** The environment of a machine that has only these tools, and so no cached supervisor. */
export function machineWith(...tools) {
  const folder = scratch();
  mkdirSync(join(folder, 'bin'));
  for (const tool of tools) symlinkSync(findTool(tool), join(folder, 'bin', tool));
  return { PATH: join(folder, 'bin'), DEPOT_JUDGE_CACHE: join(folder, 'cache') };
}

/** `renames` swaps bytes of equal length afterwards, for names that no zip library would write. */
export async function zipOf(files, { renames = {}, options = {} } = {}) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options[name]);
  zip.end();
  const bytes = await buffer(zip.outputStream);
  for (const [from, to] of Object.entries(renames)) {
    expect(Buffer.from(to)).toHaveLength(from.length);
    for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) Buffer.from(to).copy(bytes, at);
  }
  return bytes;
}
