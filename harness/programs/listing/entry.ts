import { english } from '../../messages/english.ts';
import { type Message, message } from '../../messages/message.ts';
import { isLitter } from '../file-kinds.ts';

const MOST_DEPTH = 40;

const FLAW_NAMES = ['litter', 'empty', 'link', 'outside', 'misnamed', 'twice', 'password', 'denied'] as const;

/** Why an entry is never read. */
export type Flaw = (typeof FLAW_NAMES)[number];

export function flawMessage(flaw: Flaw): Message {
  return message(`file.${flaw}`);
}

/** Each in English, as an unused file's reason stores it. */
export const FLAWS = Object.fromEntries(FLAW_NAMES.map((flaw) => [flaw, english(flawMessage(flaw))])) as Readonly<
  Record<Flaw, string>
>;

/** A file in a folder or an archive, which is read only if it is wanted. */
export interface Entry {
  /** Relative, with forward slashes. A whole folder of litter is one entry. */
  readonly path: string;
  readonly size: number;
  readonly flaw?: Flaw;
  /** Where it is on the disk, so that a zip need not be read whole. */
  readonly location?: Buffer;
  /** Ask for all that is wanted at once: a solid archive is unpacked once for each batch. */
  read(): Promise<Buffer>;
}

export interface Listing {
  readonly entries: readonly Entry[];
  /** How names that are not Unicode were read. */
  readonly notes: readonly Message[];
}

/** Whether a flaw hides content that its sender meant us to have. */
export function hidesContent({ flaw }: Entry): boolean {
  return flaw === 'twice' || flaw === 'password' || flaw === 'denied';
}

export function isClutter({ flaw }: Entry): boolean {
  return flaw === 'litter' || flaw === 'empty';
}

/** The same of a stored upload's unused file, which keeps only the reason in words. */
export function wasClutter({ reason }: { readonly reason: string }): boolean {
  return reason === FLAWS.litter || reason === FLAWS.empty;
}

export function flawedEntry(path: string, flaw: Flaw): Entry {
  return { path, size: 0, flaw, read: () => Promise.resolve(Buffer.alloc(0)) };
}

/** The start of a path up to its first name that is litter, if one is. */
export function litterIn(path: string): string | undefined {
  const parts = path.split('/');
  const at = parts.findIndex(isLitter);
  return at < 0 ? undefined : parts.slice(0, at + 1).join('/');
}

/** Turns an archive's own names into safe, distinct paths. Nothing is ever written under the names as they came. */
export function withSafePaths(entries: readonly Entry[]): Entry[] {
  const byPath = new Map<string, Entry>();
  const folders = new Set<string>();
  for (const entry of entries) {
    const name = entry.path.replaceAll('\\', '/');
    const parts = name.split('/').filter((part) => part !== '' && part !== '.');
    const path = parts.join('/');
    const litter = litterIn(path);
    if (parts.length === 0) continue;
    if (parts.includes('..') || /^(\/|[a-z]:\/)/i.test(name)) byPath.set(name, flawedEntry(name, 'outside'));
    else if (litter !== undefined) byPath.set(litter, flawedEntry(litter, 'litter'));
    else if (
      name.includes('\0') ||
      name.length > 1000 ||
      parts.length > MOST_DEPTH ||
      parts.some((part) => Buffer.byteLength(part) > 255)
    )
      byPath.set(path, flawedEntry(parts.slice(0, MOST_DEPTH).join('/').slice(0, 1000), 'misnamed'));
    else if (name.endsWith('/')) folders.add(path);
    else byPath.set(path, byPath.has(path) ? flawedEntry(path, 'twice') : { ...entry, path });
  }
  const parents = new Set<string>();
  for (const path of [...[...byPath.values()].map(({ path }) => path), ...folders]) {
    for (
      let end = path.lastIndexOf('/', 1000);
      end > 0 && !parents.has(path.slice(0, end));
      end = path.lastIndexOf('/', end - 1)
    )
      parents.add(path.slice(0, end));
  }
  for (const path of byPath.keys()) if (parents.has(path)) byPath.set(path, flawedEntry(path, 'twice'));
  const empty = [...folders].filter((folder) => !parents.has(folder) && !byPath.has(folder));
  return [...byPath.values(), ...empty.map((folder) => flawedEntry(folder, 'empty'))];
}
