import { setImmediate as letOthersRun } from 'node:timers/promises';
import { rarity, type TeamCounts } from '../rarity.ts';
import { isOfLongestRun } from './fingerprints.ts';

/** Added to a program's size, so that a few lines that match in full are little evidence. It is 10 to 20 lines. */
const SHORT_PROGRAM = 200;
/** So many long runs, some dozens of lines, are more than a class writes alike by chance. */
const MUCH_CODE = 200;

interface Entry {
  /** The teams that have the fingerprint in any upload, in order. */
  readonly holders: number[];
  weight: number;
}

/** Which of one team's uploads has most of its code in any upload of another. */
export interface Containment {
  readonly score: number;
  readonly upload: number;
}

/** Which teams have each fingerprint, and so how much it weighs. Teams and their uploads go by number. */
export class SourceIndex {
  private readonly entries = new Map<number, Entry>();
  private readonly uploads: ReadonlyArray<readonly Uint32Array[]>;
  private readonly starter: ReadonlySet<number>;
  /** By team, and then by other team. */
  private readonly best: Array<{ scores: Float32Array; uploads: Int32Array }> = [];

  /** It pauses after each upload, so that a server goes on answering. */
  static async of(
    uploads: SourceIndex['uploads'],
    starter: ReadonlySet<number>,
    teamCounts: TeamCounts,
  ): Promise<SourceIndex> {
    const index = new SourceIndex(uploads, starter);
    for (const team of uploads.keys()) await index.addHolder(team);
    for (const entry of index.entries.values()) entry.weight = rarity(entry.holders, teamCounts);
    for (const team of uploads.keys()) index.best.push(await index.containmentsOf(team));
    return index;
  }

  private constructor(uploads: SourceIndex['uploads'], starter: ReadonlySet<number>) {
    this.uploads = uploads;
    this.starter = starter;
  }

  /** From 0, for the starter and what is common, to 1. */
  weightOf(fingerprint: number): number {
    return this.entries.get(fingerprint)?.weight ?? 0;
  }

  /** From 0 to 1: the larger of the two teams' containments in each other. */
  score(a: number, b: number): number {
    return Math.max(this.best[a].scores[b], this.best[b].scores[a]);
  }

  containment(team: number, other: number): Containment {
    const { scores, uploads } = this.best[team];
    return { score: scores[other], upload: uploads[other] };
  }

  /** The fingerprints of an upload that count and that another team has too, with their weights. */
  sharedWith(other: number, fingerprints: Uint32Array): Map<number, number> {
    const shared = new Map<number, number>();
    for (const fingerprint of fingerprints) {
      const entry = this.entries.get(fingerprint);
      if (entry?.weight && entry.holders.includes(other)) shared.set(fingerprint, entry.weight);
    }
    return shared;
  }

  /** How many teams share a long stretch that is too common to count and is in no starter; 0 if there is none. */
  teamsSharingMuch(): number {
    const counts: number[] = [];
    for (const [fingerprint, { weight, holders }] of this.entries)
      if (weight === 0 && isOfLongestRun(fingerprint)) counts.push(holders.length);
    return counts.sort((a, b) => b - a)[MUCH_CODE] ?? 0;
  }

  private async addHolder(team: number): Promise<void> {
    for (const fingerprints of this.uploads[team]) {
      await letOthersRun();
      for (const fingerprint of fingerprints) {
        const holders = this.entries.get(fingerprint)?.holders;
        if (holders === undefined) {
          if (!this.starter.has(fingerprint)) this.entries.set(fingerprint, { holders: [team], weight: 1 });
        } else if (holders[holders.length - 1] !== team) holders.push(team);
      }
    }
  }

  private async containmentsOf(team: number): Promise<SourceIndex['best'][number]> {
    const count = this.uploads.length;
    const best = { scores: new Float32Array(count), uploads: new Int32Array(count) };
    for (const [upload, fingerprints] of this.uploads[team].entries()) {
      await letOthersRun();
      const shared = new Float64Array(count);
      let size = SHORT_PROGRAM;
      for (const fingerprint of fingerprints) {
        const entry = this.entries.get(fingerprint);
        if (!entry?.weight) continue;
        // Were it the weight itself, a program made only of fairly common code would match others in full.
        size += Math.sqrt(entry.weight);
        for (const other of entry.holders) shared[other] += entry.weight;
      }
      for (let other = 0; other < count; other++) {
        const score = Math.fround(shared[other] / size);
        if (score < best.scores[other]) continue;
        best.scores[other] = score;
        best.uploads[other] = upload;
      }
    }
    return best;
  }
}
