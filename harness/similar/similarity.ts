// The main path: read the teams, index their sources and plans, rank the pairs. Nothing here writes or touches a grade.
import { hasCode, type Message, message } from '../messages/message.ts';
import type { UploadedFile } from '../programs/uploaded-files.ts';
import type { State } from '../store/state.ts';
import { someNames } from '../support/plural.ts';
import type { Level, Pair, Ranking, SideBySide, SourceEvidence } from './api.ts';
import { PlanIndex } from './plans/plan-index.ts';
import { countedRuns, runsOfStarter } from './plans/runs.ts';
import type { SourceFile } from './source/fingerprints.ts';
import { inThread } from './source/in-thread.ts';
import { matchOf } from './source/match.ts';
import { MOST_SOURCE_KIB, readSources } from './source/read-sources.ts';
import { SourceIndex } from './source/source-index.ts';
import { starterFingerprints } from './source/starter.ts';
import { type FingerprintCache, prefixesOf, readTeams, type Team } from './teams.ts';

const LEAST_SCORE = { strong: 0.5, some: 0.25 };
/** With fewer teams, code that anyone would write cannot be told from code that two have shared. */
const FEW_TEAMS = 6;

export interface SimilarityOptions {
  readonly starter?: readonly UploadedFile[];
  /** Earlier years. Their teams are compared with this year's, and not with each other. */
  readonly against?: readonly State[];
  readonly cache?: FingerprintCache;
}

/** A class's evidence of copying. Teams go by their place in `names`. */
export class Similarity {
  readonly names: readonly string[];
  private readonly teams: readonly Team[];
  private readonly thisYear: number;
  private readonly sources: SourceIndex;
  private readonly plans: PlanIndex;

  static async of(
    state: State,
    { starter = [], against = [], cache = new Map() }: SimilarityOptions,
  ): Promise<Similarity> {
    const years = [await readTeams(state, '', cache)];
    for (const [at, prefix] of prefixesOf(against).entries()) years.push(await readTeams(against[at], prefix, cache));
    const [teams, references] = [years.flatMap((year) => year.teams), years.flatMap((year) => year.references)];
    const teamCounts = { thisYear: years[0].teams.length, all: teams.length };
    const printsOf = ({ uploads }: Team): Uint32Array[] => uploads.map(({ fingerprints }) => fingerprints);
    const coursePrograms = references.flatMap(printsOf).flatMap((fingerprints) => [...fingerprints]);
    const handedOut = new Set([...(await starterFingerprints(starter, state)), ...coursePrograms]);
    const sources = await SourceIndex.of(teams.map(printsOf), handedOut, teamCounts);
    const known = [...references.map(countedRuns), ...teams.flatMap((team) => runsOfStarter(team, handedOut))];
    return new Similarity(
      teams,
      teamCounts.thisYear,
      sources,
      new PlanIndex(state, teams.map(countedRuns), known, teamCounts),
    );
  }

  private constructor(teams: readonly Team[], thisYear: number, sources: SourceIndex, plans: PlanIndex) {
    this.names = teams.map(({ name }) => name);
    this.teams = teams;
    this.thisYear = thisYear;
    this.sources = sources;
    this.plans = plans;
  }

  /** The most suspect pairs, of all or of those that one team is in. */
  ranking(most: number, team?: number): Ranking {
    const scored: Array<{ a: number; b: number; score: number }> = [];
    for (let a = 0; a < this.thisYear; a++) {
      for (let b = a + 1; b < this.teams.length; b++) {
        const score = team === undefined || team === a || team === b ? this.score(a, b) : 0;
        if (rounded(score) > 0) scored.push({ a, b, score });
      }
    }
    const top = scored.sort((one, other) => other.score - one.score).slice(0, most);
    return this.listing(
      top.map(({ a, b }) => this.pair(a, b)),
      scored.length - top.length,
    );
  }

  /** One pair, however little it shares. It names no third team, so the pair themselves may be shown it. */
  only(a: number, b: number): Ranking {
    const { notes, ...rest } = this.listing([this.pair(a, b)], 0);
    return { ...rest, notes: notes.filter((note) => !hasCode(note, 'similar.too-long')) };
  }

  /** The uploads that match best or, if no source matches, those that count. */
  async sideBySide(a: number, b: number): Promise<SideBySide> {
    const pair = this.pair(a, b);
    const sideOf = async (
      { uploads, state, player }: Team,
      id = player.submission?.id,
    ): Promise<[files: readonly SourceFile[], counting: Uint32Array]> => {
      const upload = uploads.find(({ submission }) => submission.id === id) ?? uploads.at(-1);
      if (upload === undefined) return [[], new Uint32Array()];
      const { files } = await readSources(state, upload.submission);
      return [files, upload.fingerprints.filter((fingerprint) => this.sources.weightOf(fingerprint) > 0)];
    };
    const [filesA, countingA] = await sideOf(this.teams[a], pair.source?.a.upload);
    const [filesB, countingB] = await sideOf(this.teams[b], pair.source?.b.upload);
    return { ...pair, ...(await inThread('passages', filesA, filesB, [countingA, countingB])) };
  }

  private listing(pairs: readonly Pair[], more: number): Ranking {
    const uploads = this.teams.flatMap(({ player }) => player.submissions).length;
    return { pairs, more, teams: this.teams.length, uploads, notes: this.notes() };
  }

  private pair(a: number, b: number): Pair {
    const score = rounded(this.score(a, b));
    const behaviour = this.plans.evidence(a, b);
    return {
      a: this.names[a],
      b: this.names[b],
      score,
      level: levelOf(score),
      source: this.sourceEvidence(a, b),
      behaviour: behaviour && { ...behaviour, score: rounded(behaviour.score) },
    };
  }

  /** Either kind of evidence is enough, and together they are more. */
  private score(a: number, b: number): number {
    return 1 - (1 - this.sourceScore(a, b)) * (1 - this.plans.score(a, b));
  }

  private sourceScore(a: number, b: number): number {
    const score = this.sources.score(a, b);
    // However short a program is, two teams rarely type it alike to the byte.
    return score > 0 && score < LEAST_SCORE.some && this.haveIdenticalUploads(a, b)
      ? LEAST_SCORE.some + score / 10
      : score;
  }

  /** Whether they handed in the same bytes, and those hold code that counts. */
  private haveIdenticalUploads(a: number, b: number): boolean {
    return this.teams[a].uploads.some(
      ({ content, fingerprints }) =>
        this.teams[b].uploads.some((other) => other.content === content) &&
        fingerprints.some((fingerprint) => this.sources.weightOf(fingerprint) >= LEAST_SCORE.strong),
    );
  }

  private sourceEvidence(a: number, b: number): SourceEvidence | null {
    const score = rounded(this.sourceScore(a, b));
    if (score === 0) return null;
    const { share, sides } = matchOf(this.sources, this.teams, a, b);
    const [sideA, sideB] = sides;
    // Without times, an earlier year still came first.
    const lead =
      sideA.since !== null && sideB.since !== null
        ? sideB.since - sideA.since
        : Number(a >= this.thisYear) - Number(b >= this.thisYear);
    const first = lead === 0 ? null : this.names[lead > 0 ? a : b];
    const identical = this.haveIdenticalUploads(a, b);
    return { score, share: rounded(share), identical, first, a: sideA.shown, b: sideB.shown };
  }

  private notes(): Message[] {
    const sharing = this.sources.teamsSharingMuch();
    const cut = this.teams.filter(({ uploads }) => uploads.some(({ isCut }) => isCut)).map(({ name }) => name);
    return [
      ...(this.teams.length > 1 && this.teams.length < FEW_TEAMS ? [message('similar.few-teams')] : []),
      ...(sharing > 0 ? [message('similar.widely-shared', { teams: sharing })] : []),
      ...(cut.length > 0 ? [message('similar.too-long', { teams: someNames(cut), kib: MOST_SOURCE_KIB })] : []),
    ];
  }
}

export function levelOf(score: number): Level {
  return score >= LEAST_SCORE.strong ? 'strong' : score >= LEAST_SCORE.some ? 'some' : 'weak';
}

function rounded(score: number): number {
  return Math.round(score * 1000) / 1000;
}
