// What `similar --json` prints, and what the pages are given.
import type { Message } from '../messages/message.ts';

export type Level = 'strong' | 'some' | 'weak';

/** One team's part in a match of sources. */
export interface MatchedUpload {
  readonly upload: number;
  /** False for an upload that was superseded or late. */
  readonly counts: boolean;
  /** When the team first handed in most of the matching code, as the class's clock showed it. Null if unknown. */
  readonly since: string | null;
}

export interface SourceEvidence {
  /** From 0 to 1: how much of one team's own code the other has too. */
  readonly share: number;
  /** That share, lowered for a short program and for code that other teams have too. */
  readonly score: number;
  /** Whether the two uploads' files are the same, byte for byte. */
  readonly identical: boolean;
  /** The team that handed the matching code in first, if that is known. */
  readonly first: string | null;
  readonly a: MatchedUpload;
  readonly b: MatchedUpload;
}

export interface SharedPlan {
  readonly instance: string;
  readonly value: string;
  /** The best value that is known there. */
  readonly best: string;
  /** How many teams gave this plan, these two included. */
  readonly teams: number;
}

export interface BehaviourEvidence {
  /** From 0 to 1. */
  readonly score: number;
  /** On how many instances both gave a valid plan. */
  readonly compared: number;
  /** The plans that both gave and that count for something. */
  readonly plans: readonly SharedPlan[];
}

export interface Pair {
  readonly a: string;
  /** A team of another run directory is called `directory/team`. */
  readonly b: string;
  /** From 0 to 1, from both kinds of evidence. It is no probability. */
  readonly score: number;
  readonly level: Level;
  readonly source: SourceEvidence | null;
  readonly behaviour: BehaviourEvidence | null;
}

export interface Ranking {
  /** Most suspect first. */
  readonly pairs: readonly Pair[];
  /** How many more pairs have some evidence, all weaker. */
  readonly more: number;
  readonly teams: number;
  readonly uploads: number;
  /** What limits the comparison. */
  readonly notes: readonly Message[];
}

export interface MarkedFile {
  readonly path: string;
  readonly lines: readonly string[];
  /** For each line: its passage, counted from 1 and the same on both sides; `common` if it counts for nothing. */
  readonly marks: ReadonlyArray<number | 'common' | null>;
}

export interface SideBySide extends Pair {
  readonly files: { readonly a: readonly MarkedFile[]; readonly b: readonly MarkedFile[] };
  readonly passages: number;
}

/** What the file that works offline holds. */
export interface PairsPage extends Ranking {
  readonly title: string;
  readonly pairs: readonly SideBySide[];
}

/** The site's list. */
export interface SimilarView extends Ranking {
  /** Every team that has handed something in. */
  readonly names: readonly string[];
}
