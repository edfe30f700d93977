import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { atPath, errorCode, InputError } from '../support/errors.ts';
import { writeAtomically } from '../support/write-file.ts';

export const LOCK_FOLDER = '.lock';

const HEARTBEAT_MS = 5000;
/** A process on another machine or in another container cannot be asked, so its claim lapses when its heartbeat stops. */
const FOREIGN_LAPSE_MS = 30_000;

interface Claim {
  readonly host: string;
  /** Containers can share a host name, and an id means nothing outside its namespace. Release 1 gives none. */
  readonly namespace?: string;
  readonly pid: number;
  /** Tells the process from a later one with the same id. */
  readonly startedAt: string;
  /** Tells the directory from a copy of it. */
  readonly folder: string;
}

interface LockOptions {
  /** Of a lock that is apart from the directory's own. */
  readonly name?: string;
  /** They are about 50 ms apart. */
  readonly attempts?: number;
}

/**
 * Takes the right to write a run directory and returns its release. Each harness posts a claim and then looks for
 * others, so two can never both see none; and a claim left by `kill -9` lapses at once, which lock libraries'
 * time-outs do not give.
 */
export async function lockFolder(folder: string, { name = '', attempts = 4 }: LockOptions = {}): Promise<() => void> {
  const claims = join(folder, LOCK_FOLDER, name);
  const ownName = `${process.pid}-${Math.random().toString(36).slice(2)}.json`;
  const ownPath = join(claims, ownName);
  atPath(folder, () => mkdirSync(claims, { recursive: true }));
  const own: Claim = {
    host: hostname(),
    namespace: pidNamespace(),
    pid: process.pid,
    startedAt: startOf(process.pid),
    folder: realpathSync(folder),
  };

  for (let attempt = 1; ; attempt++) {
    writeAtomically(ownPath, JSON.stringify(own));
    const others = readdirSync(claims).filter((file) => file !== ownName && file.endsWith('.json'));
    const rival = others.map((file) => liveClaim(join(claims, file), own)).find(Boolean);
    if (!rival) break;
    rmSync(ownPath);
    if (attempt === attempts) {
      const who = `process ${rival.pid} on ${rival.host}`;
      throw new InputError(`${folder}: in use by another depot-judge (${who}); wait for it, or choose another --out`);
    }
    // Two that started together have both stepped back; one will return first.
    await sleep(10 + Math.random() * 80);
  }

  const heartbeat = setInterval(() => {
    try {
      utimesSync(ownPath, new Date(), new Date());
    } catch {
      // If the directory is gone, the next result fails with a better message.
    }
  }, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(ownPath, { force: true });
  };
}

/** Removes a claim that has lapsed. */
function liveClaim(path: string, own: Claim): Claim | undefined {
  try {
    const claim: Claim = JSON.parse(readFileSync(path, 'utf8'));
    const live =
      claim.host === own.host && (claim.namespace ?? own.namespace) === own.namespace
        ? isSameFolder(claim.folder, own.folder) && startOf(claim.pid) === claim.startedAt
        : Date.now() - statSync(path).mtimeMs < FOREIGN_LAPSE_MS;
    if (live) return claim;
  } catch {
    // Withdrawn while we looked, or damaged.
  }
  rmSync(path, { force: true });
  return undefined;
}

/** One folder may have two paths, through a bind mount, or may have been renamed while in use. */
function isSameFolder(claimed: string, own: string): boolean {
  const [theirs, ours] = [claimed, own].map((path) => statSync(path, { throwIfNoEntry: false }));
  return theirs === undefined || (theirs.dev === ours?.dev && theirs.ino === ours.ino);
}

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** A process's start time where the system tells it; "gone" if it has ended. */
function startOf(pid: number): string {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && 'running';
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'gone' : fields[19];
  } catch (error) {
    return errorCode(error) === 'EPERM' ? 'running' : 'gone';
  }
}
