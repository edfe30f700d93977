import type { Host } from '../execution/host.ts';
import { PROBES, type ProbeName } from './probes.ts';

export interface Check {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
  /** The command that fixes it, when it is not ok. */
  readonly fix: string | null;
}

export interface LimitChecks {
  readonly sandbox: Check;
  readonly limits: readonly Check[];
  /** What a hostile program can still do here, besides what a missing limit allows. */
  readonly remaining: readonly string[];
}

const LIMITS = {
  'cpu-time': 'CPU time, children included',
  'wall-time': 'wall-clock time',
  memory: 'peak resident memory',
  stack: 'a stack as large as the memory limit',
  output: 'output, capped as it is written',
  processes: 'the number of processes',
  descendants: 'no descendant outlives its run',
  scratch: 'the size of the scratch folder',
  'system-calls': 'no namespaces, mounts, ptrace, bpf, io_uring or keyrings',
} satisfies Partial<Record<ProbeName, string>>;

const HIDDEN_MEMORY =
  "hide memory in the kernel's tables, a socket's queue, partly unmapped shared memory or an unreadable executable's files";

/** Runs every probe, one at a time. Nothing is reported as holding unless its probe was stopped. */
export async function probeLimits(host: Host): Promise<LimitChecks> {
  const held = new Set<string>();
  for (const [name, probe] of Object.entries(PROBES)) {
    if (await probe(host).catch(() => false)) held.add(name);
  }
  const sandbox = checkSandbox(host, held.has('outside'));
  const limits = Object.entries(LIMITS).map(([name, meaning]) => {
    if (held.has(name)) return { name, ok: true, detail: meaning, fix: null };
    const fix = host.gaps.find(({ unenforced }) => unenforced.includes(name))?.fix ?? sandbox.fix;
    return { name, ok: false, detail: `not enforced: ${meaning}`, fix };
  });
  return { sandbox, limits, remaining: remainingGaps(host, held) };
}

function checkSandbox({ sandbox, supervisorPath, gaps }: Host, isolates: boolean): Check {
  const name = 'bubblewrap';
  if (sandbox === null) {
    const gap = gaps.find(({ subject }) => subject === 'sandbox');
    return { name, ok: false, detail: gap?.problem ?? '', fix: gap?.fix ?? null };
  }
  if (isolates) return { name, ok: true, detail: sandbox.bwrap, fix: null };
  if (supervisorPath === null)
    return { name, ok: true, detail: `${sandbox.bwrap} starts; probing it needs a C compiler`, fix: null };
  const detail = `under ${sandbox.bwrap}, a probe could see this machine's files or network`;
  return { name, ok: false, detail, fix: 'install bubblewrap anew' };
}

function remainingGaps({ sandbox }: Host, held: ReadonlySet<string>): string[] {
  const gaps: ReadonlyArray<readonly [isOpen: boolean, action: string]> = [
    [
      held.has('cpu-time') && !held.has('unwaited'),
      'use CPU time in children that it does not wait for, since this host forbids ptrace',
    ],
    [held.has('memory') && !held.has('memory-file'), 'hold memory in memfd files, which cannot be inspected here'],
    [
      held.has('memory') && !held.has('hidden-memory'),
      `${HIDDEN_MEMORY}; a cgroup v2 would cap that, and docs/limits.md says how to get one`,
    ],
    [held.has('hidden-memory'), `${HIDDEN_MEMORY}, up to its cgroup's ceiling, about 180 MiB over the limit`],
    [
      sandbox?.changesUser === false && process.getuid?.() === 0,
      'act as root without its powers, since the user cannot be changed here; grade as an ordinary user',
    ],
    [sandbox !== null, "read /usr and the compilers' folders"],
    [true, 'attack the kernel through the system calls that are allowed, or slow another run through shared caches'],
  ];
  return gaps.filter(([isOpen]) => isOpen).map(([, action]) => action);
}
