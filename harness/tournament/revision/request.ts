import type { CourseRules } from '../../course/rules.ts';
import type { Team } from '../../course/team.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Program } from '../../programs/build/program.ts';
import type { Choices } from '../../settings/choices.ts';
import type { ResolvedChoices, Sources } from '../../settings/precedence.ts';
import type { Settings, StoredProgram, Submission } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import type { Listener } from '../listener.ts';
import type { Options } from '../options.ts';
import type { Staging } from '../staging.ts';
import type { Tournament } from '../tournament.ts';
import type { LineUp, LineUpRequest } from './line-up.ts';

/** The steps of a revision that differ from one operation to another. */
export interface Operation {
  readonly givenBy: NonNullable<Sources['givenBy']>;
  readonly runFlags?: Sources['runFlags'];
  /** Fills in who plays where nobody is named. */
  withDefaults?(options: Options, problem: Problem, listener: Listener): Options;
  lineUp(request: LineUpRequest): LineUp | Promise<LineUp>;
  /** More things that a person must decide first. */
  questions?(rules: CourseRules, choices: Choices): string[];
  preparePrograms(teams: ReadonlyArray<Team<Submission>>, request: Request): Promise<StoredProgram[]>;
  /** Adds what is known from earlier revisions. */
  withHistory?(settings: Settings, request: Request): Settings;
  describeMachine(tournament: Tournament, programs: () => Program[], request: Request): Promise<Settings['machine']>;
}

/** What the steps of a revision work from. */
export interface Request {
  readonly operation: Operation;
  /** The number that the revision will have. */
  readonly revision: number;
  readonly options: Options;
  readonly choices: ResolvedChoices;
  /** The directory as it is before the revision. */
  readonly facts: Facts;
  /** The revision that this one builds on: none in a new directory, or with `--replace`. */
  readonly stored: Settings | undefined;
  /** Whether a server makes this revision, or has run the stored line-up. */
  readonly isServed: boolean;
  readonly problem: Problem;
  readonly staging: Staging;
  readonly listener: Listener;
}
