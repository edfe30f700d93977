import { accessSync, constants, existsSync, mkdirSync, readdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../support/errors.ts';
import { readText } from './system-file.ts';

const ROOT = '/sys/fs/cgroup';
let groupsMade = 0;

/** A cgroup v2 for one slot: a ceiling on memory that the kernel keeps, whatever form the memory takes. */
export class ControlGroup {
  private readonly folder: string;

  constructor(parent: string) {
    this.folder = join(parent, `depot-judge-${process.pid}-${groupsMade++}`);
    mkdirSync(this.folder, { recursive: true });
    this.set('memory.oom.group', 1);
    if (existsSync(join(this.folder, 'memory.swap.max'))) this.set('memory.swap.max', 0);
  }

  /** Moving a process can take milliseconds, so the supervisor joins once and its commands are born inside. */
  add(pid: number): void {
    this.set('cgroup.procs', pid);
  }

  /** Returns a test of whether the group has since been ended for reaching this ceiling. */
  limitTo(bytes: number): () => boolean {
    this.set('memory.max', Math.round(bytes));
    const shortages = (): string | undefined => /^oom \d+/m.exec(readText(join(this.folder, 'memory.events')))?.[0];
    const before = shortages();
    return () => (shortages() ?? before) !== before;
  }

  /** Processes that were killed may take a moment to leave. */
  async remove(): Promise<void> {
    for (let tries = 0; tries < 20 && !removeIfEmpty(this.folder); tries++) await sleep(10);
  }

  private set(file: string, value: number): void {
    writeFileSync(join(this.folder, file), String(value), { flag: 'r+' });
  }
}

/** A group in which we may make groups that limit memory, or null. Only a trial run shows that they work. */
export function findGroupParent(): string | null {
  const path = /^0::(.*)$/m.exec(readText('/proc/self/cgroup'))?.[1];
  if (path === undefined || !hasMemory(ROOT, 'cgroup.controllers')) return null;
  const own = join(ROOT, path).replace(/\/$/, '');
  takeOver(own);
  for (let group = own; group.startsWith(ROOT); group = dirname(group)) {
    if (hasMemory(group, 'cgroup.subtree_control') && isWritable(group)) {
      removeAbandoned(group);
      return group;
    }
    // A group further up would free our programs from limits that someone has put on us.
    if (['memory.max', 'cpu.max'].some((file) => /^\d/.test(readText(join(group, file))))) break;
  }
  return null;
}

/** A group with processes cannot limit its children. In one that is all ours, as a service's is, we move to a child group. */
function takeOver(group: string): void {
  const alone = readText(join(group, 'cgroup.procs')) === String(process.pid);
  if (!alone || group.endsWith('/depot-judge') || !hasMemory(group, 'cgroup.controllers')) return;
  try {
    mkdirSync(join(group, 'depot-judge'), { recursive: true });
    writeFileSync(join(group, 'depot-judge', 'cgroup.procs'), String(process.pid));
    writeFileSync(join(group, 'cgroup.subtree_control'), '+memory');
  } catch {
    // It was not delegated to us.
  }
}

function hasMemory(group: string, list: string): boolean {
  return readText(join(group, list)).split(' ').includes('memory');
}

function isWritable(group: string): boolean {
  try {
    accessSync(join(group, 'cgroup.procs'), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Those of harnesses that were killed. */
function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent)) {
    const pid = /^depot-judge-(\d+)-\d+$/.exec(name)?.[1];
    if (pid !== undefined && !existsSync(`/proc/${pid}`)) removeIfEmpty(join(parent, name));
  }
}

function removeIfEmpty(group: string): boolean {
  try {
    rmdirSync(group);
    return true;
  } catch (error) {
    return errorCode(error) !== 'EBUSY';
  }
}
