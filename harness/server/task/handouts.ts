// The files that staff hand out with the task: a statement for each language, and a starter.

import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { LOCALE_TAGS } from '../../messages/locales.ts';
import { message, type Text } from '../../messages/message.ts';
import type { Settings } from '../../store/facts.ts';
import { copyOf, type Files, readCopy, readStarter } from '../../store/handouts.ts';
import { causeOf } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { packageFile } from '../../support/package-files.ts';
import { writeAtomically } from '../../support/write-file.ts';
import type { Handout } from './handout.ts';
import { starterOf } from './starter.ts';
import { readStatement, type Statement, statementOf } from './statement.ts';

export interface HandedOut {
  /** By language. A single statement has the tag ''. */
  readonly statements: ReadonlyMap<string, Statement>;
  readonly starter: Handout | undefined;
}

type Reader = (path: string, read: () => Files) => Files;

const FRESH_MS = 2000;

/**
 * Reads the handouts from where staff keep them, so that a correction shows without a restart. The run directory holds
 * a copy of each, which is used when the original has gone.
 */
export class Handouts {
  private readonly folder: string;
  private readonly settings: () => Settings;
  private readonly warn: (text: Text) => void;
  private readonly warned = new Set<string>();
  /** By path, the hash of what was last copied from there. */
  private readonly copied = new Map<string, string>();
  private latest: HandedOut;
  private readAt = performance.now();

  /** Throws an `InputError` for a handout that cannot be read and never could. */
  constructor(folder: string, settings: () => Settings, warn: (text: Text) => void) {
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
      this.warnOnce(message('warning.handout-unreadable', { cause: causeOf(error) }));
    }
    this.readAt = performance.now();
    return this.latest;
  }

  private readAll(): HandedOut {
    const readOrCopy: Reader = (path, read) => this.readOrCopy(path, read);
    return readHandouts(this.folder, this.settings(), readOrCopy, (text) => this.warnOnce(text));
  }

  private readOrCopy(path: string, read: () => Files): Files {
    const copy = copyOf(this.folder, path);
    if (isOnlyCopied(this.folder, path)) {
      this.warnOnce(message('warning.handout-gone', { path }));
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

  private warnOnce(text: Text): void {
    const key = JSON.stringify(text);
    if (!this.warned.has(key)) this.warn(text);
    this.warned.add(key);
  }
}

/** Throws what `Handouts` would, and writes nothing. */
export function checkHandouts(folder: string, settings: Settings): void {
  const reader: Reader = (path, read) => (isOnlyCopied(folder, path) ? readCopy(copyOf(folder, path)) : read());
  readHandouts(folder, settings, reader, () => {});
}

function readHandouts(folder: string, settings: Settings, reader: Reader, warn: (fault: string) => void): HandedOut {
  const statements = new Map<string, Statement>();
  for (const [tag, path] of statementPaths(settings)) {
    const warnOfFile = (fault: string): void => warn(`${path}: ${fault}`);
    const read = (): Files => readStatement(path, warnOfFile);
    statements.set(tag, statementOf(path, settings.statement ? reader(path, read) : read(), warnOfFile));
  }
  const { starter: path } = settings;
  if (path === undefined) return { statements, starter: undefined };
  const files = reader(path, () => readStarter(path, folder));
  return { statements, starter: starterOf(path, files, settings) };
}

function isOnlyCopied(folder: string, path: string): boolean {
  return !existsSync(path) && existsSync(copyOf(folder, path));
}

function statementPaths({ statement, problem }: Settings): Array<readonly [tag: string, path: string]> {
  if (typeof statement === 'string') return [['', statement]];
  if (statement !== undefined) return Object.entries(statement);
  const isBuiltIn = problem.files.length === 0;
  const shipped = LOCALE_TAGS.map((tag) => [tag, packageFile('statements', `${problem.name}.${tag}.md`)] as const);
  return isBuiltIn ? shipped.filter(([, path]) => existsSync(path)) : [];
}
