import type { Exception } from './exceptions.ts';
import type { Student } from './student.ts';
import type { Candidate } from './team.ts';

/** The settings that decide which submission counts. */
export interface CourseRules {
  readonly roster: readonly Student[];
  /** As the user wrote it. */
  readonly deadline: string | null;
  /** The zone of times that name none. */
  readonly timezone: string | null;
  /** Where uploads are answer files, all count together. This says which of those for one instance is kept. */
  readonly keep?: 'best' | 'last' | undefined;
  /** Sorts an upload's answer files by instance. It is needed only to ask which of two uploads came last. */
  readonly answersIn?: (files: Candidate['files']) => ReadonlyMap<string, Candidate['files']>;
  readonly ignore: readonly string[];
  readonly exceptions: Readonly<Record<string, Exception>>;
  /** By the key of an exception that is a team's name: the ids of the people whom it is for. */
  readonly exceptionMembers?: Readonly<Record<string, readonly string[]>>;
}
