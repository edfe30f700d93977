import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { teamOf } from '../../course/match-uploader.ts';
import type { Student } from '../../course/student.ts';
import { flushFolder, writeDurably } from '../../store/durable.ts';
import { HASH } from '../../store/facts.ts';
import { Journal, linesOf } from '../../store/journal.ts';
import { unseal } from '../../store/seal.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { contentHash } from '../../support/hash.ts';

const REPORT = z.object({
  team: z.string(),
  member: z.string(),
  file: z.string(),
  receivedAt: z.iso.datetime(),
  hash: HASH,
  pages: z.int(),
  notes: z.array(z.string()),
});

export type Report = z.infer<typeof REPORT>;

/** Every written report that was accepted, in the run directory's `reports/`. Open it only under the directory's lock. */
export class ReportShelf {
  private readonly folder: string;
  private readonly journal: Journal;
  private readonly byTeam = new Map<string, Report[]>();

  constructor(runFolder: string, roster: readonly Student[]) {
    this.folder = join(runFolder, 'reports');
    atPath(this.folder, () => mkdirSync(this.folder, { recursive: true }));
    flushFolder(runFolder);
    const path = join(this.folder, 'reports.jsonl');
    this.journal = new Journal(path);
    for (const { number, bytes } of linesOf(path)) {
      const line = unseal(bytes.toString());
      const report = REPORT.safeParse(line?.fields).data;
      if (!report || line?.altered)
        throw new InputError(`${path}: line ${number}: altered since it was written; restore the file from a copy`);
      // By the rule for programs, so that a report follows a team that is renamed or merged.
      const uploader = { team: report.team, ids: [report.member], name: null, label: report.member };
      this.remember({ ...report, team: teamOf(uploader, { roster }) ?? report.team });
    }
  }

  /** It is on the disk when this returns. */
  add(facts: Omit<Report, 'hash'>, content: Buffer): Report {
    const report = { ...facts, hash: contentHash(content) };
    writeDurably(this.pathOf(report), content);
    this.journal.append(report);
    this.remember(report);
    this.journal.flush();
    return report;
  }

  /** Oldest first. */
  of(team: string): readonly Report[] {
    return this.byTeam.get(foldName(team)) ?? [];
  }

  /** Each team's reports, also of a team that has since left the roster. */
  all(): Array<readonly Report[]> {
    return [...this.byTeam.values()];
  }

  pathOf({ hash }: Report): string {
    return join(this.folder, `${hash}.pdf`);
  }

  close(): void {
    this.journal.close();
  }

  private remember(report: Report): void {
    this.byTeam.set(foldName(report.team), [...this.of(report.team), report]);
  }
}
