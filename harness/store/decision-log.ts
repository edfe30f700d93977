import { statSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { DECISION, type Decision, type NewDecision } from './decisions.ts';
import { flushFolder } from './durable.ts';
import { DECISIONS_FILE } from './files.ts';
import { Journal } from './journal.ts';
import { lockFolder } from './lock.ts';
import { type DamageHandler, factOn, wholeLinesOf } from './read-lines.ts';

/** Each holder of this lock writes one line, so it is worth waiting some seconds for. */
const LOCK = { name: 'decisions', attempts: 100 };

/**
 * A directory's decisions. They have a lock of their own, so that staff can decide on the command line while a server
 * or a `run` holds the rest of the directory.
 */
export class DecisionLog {
  private readonly folder: string;
  private readonly path: string;
  private readonly onDamage: DamageHandler;
  private readonly upgrade: () => Promise<void>;
  private readonly inTurn = pLimit(1);
  private known: { readonly version: string; readonly decisions: readonly Decision[] } | undefined;

  /** `upgrade` brings the directory to a format that has decisions, so that no older release can overlook one. */
  constructor(folder: string, onDamage: DamageHandler, upgrade = async (): Promise<void> => {}) {
    this.upgrade = upgrade;
    this.folder = folder;
    this.path = join(folder, DECISIONS_FILE);
    this.onDamage = onDamage;
  }

  /** Oldest first, with those that another process has just made. It is the same array until one is added. */
  all(): readonly Decision[] {
    const file = statSync(this.path, { throwIfNoEntry: false });
    const version = `${file?.size} ${file?.mtimeMs}`;
    if (this.known?.version !== version) this.known = { version, decisions: this.read() };
    return this.known.decisions;
  }

  /**
   * The decision is on the disk when this resolves. One that depends on earlier ones is given as a function, which
   * sees them all while nobody else can add any, and may throw to refuse.
   */
  async add(decide: NewDecision | ((earlier: readonly Decision[]) => NewDecision)): Promise<Decision> {
    return (await this.addIfNeeded(typeof decide === 'function' ? decide : () => decide)) as Decision;
  }

  /** Like `add`, for a decision that another process may have just made. Undefined stores nothing. */
  addIfNeeded(decide: (earlier: readonly Decision[]) => NewDecision | undefined): Promise<Decision | undefined> {
    return this.inTurn(async () => {
      const unlock = await lockFolder(this.folder, LOCK);
      try {
        const earlier = this.all();
        const made = decide(earlier);
        if (made === undefined) return undefined;
        const decision = DECISION.parse({ ...made, number: earlier.length + 1, at: new Date().toISOString() });
        await this.upgrade();
        this.append(decision);
        return decision;
      } finally {
        unlock();
      }
    });
  }

  private append(decision: Decision): void {
    const journal = new Journal(this.path);
    try {
      journal.append(decision);
      journal.flush();
    } finally {
      journal.close();
    }
    if (decision.number === 1) flushFolder(this.folder);
  }

  private read(): Decision[] {
    const decisions: Decision[] = [];
    let expected = 1;
    for (const line of wholeLinesOf(this.path)) {
      const decision = factOn(line, DECISION, DECISIONS_FILE, this.onDamage);
      if (decision && decision.number !== expected)
        this.onDamage(DECISIONS_FILE, `line ${line.number}: decision ${expected} should stand here`);
      if (decision) decisions.push(decision);
      expected = (decision?.number ?? expected) + 1;
    }
    return decisions;
  }
}
