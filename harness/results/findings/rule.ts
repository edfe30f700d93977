import type { Finding } from '../api.ts';
import type { PlayedSubject, Subject } from './subject.ts';

/** A finding as a rule raises it. */
export interface Doubt extends Pick<Finding, 'code' | 'level' | 'message' | 'remedy'> {
  /** Left out where it concerns the whole class. */
  readonly teams?: readonly string[];
  readonly instances?: readonly string[];
  /**
   * What a person agrees to by accepting it, as JSON. When this changes, the id does, and it is open again. By
   * default it is the teams with their programs, and the instances.
   */
  readonly facts?: unknown;
  /** The codes of findings that would explain this one. It waits while one of them is open on the same instance. */
  readonly causes?: readonly string[];
}

/** Needs only values and points, so it also reviews a table. */
export type BoardRule = (subject: Subject) => Doubt[];

/** It runs on every `score`: look at results first, and read a stored file only for a team that is in doubt. */
export type Rule = (subject: PlayedSubject) => Doubt[];
