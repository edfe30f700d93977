import type { Message } from '../../messages/message.ts';
import type { Finding } from '../api.ts';
import type { Steps } from './steps.ts';
import type { PlayedSubject, Subject } from './subject.ts';

/** How to settle a finding, in the steps of the command line or of the site. */
export type Remedy = (to: Steps) => Message;

/** A finding as a rule raises it. */
export interface Doubt extends Pick<Finding, 'code' | 'level'> {
  readonly message: Message;
  readonly remedy: Remedy;
  /** Left out where it concerns the whole class. */
  readonly teams?: readonly string[];
  readonly instances?: readonly string[];
  /**
   * What a person agrees to by accepting it, as JSON. When this changes, the id does, and it is open again. By
   * default it is the teams with their programs, and the instances.
   */
  readonly facts?: unknown;
  /**
   * The codes of findings that would explain this one. It waits while one of them is open on one of its instances or,
   * if it names none, for one of its teams.
   */
  readonly causes?: readonly string[];
}

/** Needs only values and points, so it also reviews a table. */
export type BoardRule = (subject: Subject) => Doubt[];

/** It runs on every `score`: look at results first, and read a stored file only for a team that is in doubt. */
export type Rule = (subject: PlayedSubject) => Doubt[];
