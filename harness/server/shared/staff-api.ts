// What the staff's routes and those for forming teams answer. The pages read these too, so nothing here may need Node.
import type { Text } from '../../messages/message.ts';
import type { Change, Finding } from '../../results/api.ts';
import type { SettingDescription } from '../../settings/describe.ts';
import type { Decision } from '../../store/decisions.ts';
import type { CourseView, FindingTexts, Me, Moment, PaperView, StaffTeam, SubmissionSummary } from './api.ts';
import type { Usage } from './quota.ts';

interface Person {
  readonly id: string;
  readonly name: string;
}

/** A student's own team. */
export interface MembershipView {
  readonly course: CourseView;
  readonly team: string | null;
  readonly members: readonly Person[];
  readonly teamSize: number;
  /** Null unless others can join by it. */
  readonly code: string | null;
  readonly mayLeave: boolean;
  readonly usage: Usage | null;
}

/** One value of a form. Null is none. */
export type Value = string | number | boolean | null;
export type Values = Readonly<Record<string, Value>>;

export interface SettingField extends SettingDescription {
  readonly value: Value;
  /** A wall clock such as `2017-05-08T01:00:00`, in the course's time zone. */
  readonly isTime: boolean;
  readonly mayChange: boolean;
}

export interface SettingsView {
  readonly course: CourseView;
  readonly fields: readonly SettingField[];
  readonly instances: ReadonlyArray<{ readonly name: string; readonly sample: boolean }>;
  /** Those that judging again can read anew. */
  readonly folders: readonly string[];
}

/** What a change would do to the totals. */
export interface Preview {
  /** Null if runs must be made to tell. */
  readonly changes: readonly Change[] | null;
  /** Uploads and reports that would be left without a team. */
  readonly orphans?: number;
  /** The students who would be added, removed or moved. */
  readonly people?: readonly PersonChange[];
}

/** A team is absent for one who is not in the class, and null for no team. Totals are null where they are not known. */
export interface PersonChange extends Person, Omit<Change, 'team'> {
  readonly from?: string | null;
  readonly to?: string | null;
}

export interface RosterPreview extends Preview {
  /** What the reader says of the file. */
  readonly warnings: readonly string[];
  /** The names of those whose change on the site wins over the file. */
  readonly staying: readonly string[];
  /** How many of those who stay in the class would get another name, address or account. */
  readonly edited: number;
  /** Changes with the class or the file. */
  readonly version: string;
}

export interface TeamDetails extends StaffTeam {
  readonly course: CourseView;
  readonly code: string | null;
  readonly instances: readonly string[];
  /** Newest first. */
  readonly submissions: readonly SubmissionSummary[];
  readonly reports: readonly PaperView[];
  readonly findings: readonly Finding[];
  readonly findingTexts: FindingTexts;
  /** The exception, as its form shows it. */
  readonly form: Values;
  /** What the program's points become in a grade. */
  readonly programPoints: number;
  readonly usage: Usage;
}

export interface RosterView {
  readonly people: ReadonlyArray<Me & { readonly hasToken: boolean }>;
  readonly teamSize: number;
  /** The roster's file, if it can be read again. */
  readonly file: string | null;
  /** The name of the uploaded file that is in use instead. */
  readonly uploaded: string | null;
}

export interface SourceFile {
  readonly path: string;
  readonly hash: string;
  /** Null if it is not text, or too long to show. */
  readonly text: string | null;
}

export interface SourceView {
  readonly id: number;
  /** Null for the baseline. */
  readonly team: string | null;
  readonly files: readonly SourceFile[];
  /** The team's other uploads, newest first. */
  readonly others: readonly number[];
}

type Shown<D> = D extends { kind: 'freeze' }
  ? Omit<D, 'board'> & { readonly frozen: boolean }
  : D extends { kind: 'team-change' }
    ? Omit<D, 'students' | 'from' | 'to'> & {
        readonly students: readonly Person[];
        readonly from: string | null;
        readonly to: string | null;
      }
    : D;

export type LogEntry = Shown<Exclude<Decision, { kind: 'moves' | 'totals-before' }>> & {
  /** The name of `by`, or else that id. */
  readonly name: string;
  readonly clock: Moment['clock'];
  /** Absent if it can move no grade, and null until the runs that tell are made. */
  readonly moved?: readonly Change[] | null;
  /** The other decisions that `moved` counts too, since they came before it was all judged. */
  readonly movedWith?: readonly number[];
  /** An acceptance's `message` for a page to translate, while the finding still says that. */
  readonly text?: Text;
};

export interface LogView {
  /** Oldest first. */
  readonly log: readonly LogEntry[];
}
