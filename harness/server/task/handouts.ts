// The files that staff hand out with the task: a statement for each language, and a starter.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { LOCALE_TAGS } from '../../messages/locales.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import type { Settings } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { causeOf } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { packageFile } from '../../support/package-files.ts';
import { writeAtomically } from '../../support/write-file.ts';
import type { Files, Handout } from './handout.ts';
import { readStarter, starterOf } from './starter.ts';
import { readStatement, type Statement, statementOf } from './statement.ts';

export interface HandedOut {
  /** By language. A single statement has the tag ''. */
  readonly statements: ReadonlyMap<string, Statement>;
  readonly starter: Handout | undefined;
}

const COPIES = 'handouts';
const FRESH_MS = 2000;

/**
 * Reads the handouts from where staff keep them, so that a correction shows without a restart. The run directory holds
 * a copy of each, which is used when the original has gone.
 */
export class Handouts {
  private readonly folder: string;
  private readonly settings: () => Settings;
  private readonly warn: (message: string) => void;
  private readonly warned = new Set<string>();
  /** By path, the hash of what was last copied from there. */
  private readonly copied = new Map<string, string>();
  private latest: HandedOut;
  private readAt = performance.now();

  /** Throws an `InputError` for a handout that cannot be read and never could. */
  constructor(folder: string, settings: () => Settings, warn: (message: string) => void) {
    this.folder = folder;
    this.settings = settings;
    this.warn = warn;
    this.latest = this.readAll();
  }

  current(): HandedOut {
    if (performance.now() - this.readAt < FRESH_MS) return this.latest;
    try {
      this.latest = this.readAll();
    } catch (error) {
      this.warnOnce(`${causeOf(error)}; students still get the earlier version`);
    }
    this.readAt = performance.now();
    return this.latest;
  }

  private readAll(): HandedOut {
    const settings = this.settings();
    const statements = new Map<string, Statement>();
    for (const [tag, path] of statementPaths(settings)) {
      const warn = (message: string): void => this.warnOnce(`${path}: ${message}`);
      const read = (): Files => readStatement(path, warn);
      statements.set(tag, statementOf(path, settings.statement ? this.readOrCopy(path, read) : read(), warn));
    }
    const { starter: path } = settings;
    if (path === undefined) return { statements, starter: undefined };
    const files = this.readOrCopy(path, () => readStarter(path, this.folder));
    return { statements, starter: starterOf(path, files, settings) };
  }

  private readOrCopy(path: string, read: () => Files): Files {
    const copy = copyOf(this.folder, path);
    if (!existsSync(path) && existsSync(copy)) {
      this.warnOnce(`${path} is gone, so students get the copy in the run directory`);
      return readCopy(copy);
    }
    const files = read();
    const hash = contentHash([...files].map(([name, content]) => name + contentHash(content)).join());
    if (this.copied.get(path) !== hash) {
      mkdirSync(dirname(copy), { recursive: true });
      writeAtomically(copy, zipSync(Object.fromEntries(files), { level: 0 }));
      this.copied.set(path, hash);
    }
    return files;
  }

  private warnOnce(message: string): void {
    if (!this.warned.has(message)) this.warn(message);
    this.warned.add(message);
  }
}

/** The starter that a class was given, if any: the run directory's copy, or else the original. It writes nothing. */
export function handedOutStarter({ folder, settings: { starter } }: State): UploadedFile[] {
  if (starter === undefined) return [];
  const copy = copyOf(folder, starter);
  const files = existsSync(copy) ? readCopy(copy) : existsSync(starter) ? readStarter(starter, folder) : [];
  return [...files].map(([path, content]) => ({ path, content }));
}

function copyOf(folder: string, path: string): string {
  return join(folder, COPIES, `${contentHash(path)}.zip`);
}

function readCopy(copy: string): Files {
  return new Map(Object.entries(unzipSync(readFileSync(copy))).map(([name, bytes]) => [name, Buffer.from(bytes)]));
}

function statementPaths({ statement, problem }: Settings): Array<readonly [tag: string, path: string]> {
  if (typeof statement === 'string') return [['', statement]];
  if (statement !== undefined) return Object.entries(statement);
  const isBuiltIn = problem.files.length === 0;
  const shipped = LOCALE_TAGS.map((tag) => [tag, packageFile('statements', `${problem.name}.${tag}.md`)] as const);
  return isBuiltIn ? shipped.filter(([, path]) => existsSync(path)) : [];
}
