// What the routes answer. The pages and `submit` read these too, so nothing here may need Node.

import type { Exception } from '../../course/exceptions.ts';
import type { Explained } from '../../messages/explained.ts';
import type { Text } from '../../messages/message.ts';
import type { Verdict } from '../../messages/verdict.ts';
import type { AcceptedFinding, Change, Finding } from '../../results/api.ts';
import type { ExplainedGroup } from '../../results/explained-group.ts';
import type { Usage } from './quota.ts';
import type { Role } from './roles.ts';

type Status = 'queued' | 'running' | 'done';

/** An instant as ISO 8601, and as a clock in the course's time zone shows it. */
export interface Moment {
  readonly at: string;
  readonly clock: string;
}

export interface Acknowledgement {
  readonly id: number;
  readonly receivedAt: string;
  readonly late: boolean;
}

export interface SubmissionSummary {
  readonly id: number;
  readonly team: string;
  /** An id. */
  readonly member: string;
  readonly memberName: string;
  readonly file: string;
  /** Null for one that came in a course site's download without a time. */
  readonly received: Moment | null;
  readonly late: boolean;
  readonly counts: boolean;
  readonly status: Status;
  /** 1 is next. Null unless it is queued. */
  readonly place: number | null;
  /** Present for the staff's own program, which has no points and counts for no team. */
  readonly isBaseline?: true;
  /** What the team would score today if this one counted. Null until it is done, and for the baseline. */
  readonly total: number | null;
}

export interface RunView extends Explained {
  readonly team: string;
  readonly instance: string;
  readonly verdict: Verdict;
  readonly value: number | null;
  /** The same as `value`, under the name that `score --json` also gives it. */
  readonly profit: number | null;
  /** The baseline has none. */
  readonly score?: number;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  /** Under `--repeats`: each one's value. The other fields are the median's. */
  readonly repeats?: ReadonlyArray<number | null>;
  /** Present while it waits to be repeated, because the machine was busy. */
  readonly disturbed?: true;
}

export interface SubmissionView extends SubmissionSummary {
  /** Those that are judged so far. */
  readonly runs: readonly RunView[];
  /** `open` says whether the asker may see a run's evidence. */
  readonly instances: ReadonlyArray<{ readonly name: string; readonly open: boolean }>;
  readonly outOf: number;
  /** Whether its points depend on the other teams' results. */
  readonly isRelative: boolean;
  readonly valueName: string;
  /** Where a package's groups give the points. */
  readonly groups?: readonly ExplainedGroup[] | undefined;
  readonly buildLog: string;
  /** What was made of the files. */
  readonly notes: readonly string[];
  /** The team's exception in words. It may be why the total is not the sum of the runs. */
  readonly exception: string;
  /** Where one of its crashes happened. It comes some seconds after the verdict, if at all. */
  readonly crash: string;
  /** `exception`, `notes` and `crash`, for a page to put in its reader's language. */
  readonly remarks: readonly Text[];
  /** For the upload that counts, once the asker may see the final round. All else here is of the live round. */
  readonly final: FinalResults | null;
  /** The team's best earlier submission, if this one is worse. */
  readonly betterEarlier: { readonly id: number; readonly total: number } | null;
}

export interface FinalResults extends Pick<SubmissionView, 'runs' | 'instances' | 'outOf'> {
  /** Null until every run is made. */
  readonly total: number | null;
}

/** The start of a text that may be megabytes long. */
export interface Excerpt {
  readonly text: string;
  readonly cut: boolean;
}

export interface Evidence {
  readonly input: Excerpt;
  readonly output: Excerpt;
  readonly outputName: 'output' | 'answer' | 'transcript';
  /** Whether the whole output can be downloaded. */
  readonly isWhole: boolean;
  readonly stderr: string;
  readonly staffDetail: string;
  readonly drawn: boolean;
}

export interface PaperView {
  readonly member: string;
  readonly file: string;
  readonly received: Moment;
  readonly late: boolean;
  readonly pages: number;
  readonly notes: readonly string[];
  /** The notes, for a page to translate. */
  readonly remarks: readonly Text[];
  readonly memberName: string;
  /** Where its team can download it. */
  readonly url: string;
}

export interface CourseView {
  readonly problem: string;
  readonly outOf: number;
  readonly timezone: string;
  /** The server's clock, which decides lateness. */
  readonly now: string;
  readonly deadline: Moment | null;
  readonly reportDeadline: Moment | null;
  readonly interval: number;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly leaderboard: 'shown' | 'hidden' | 'frozen';
  readonly frozen: Moment | null;
  /** Whether an upload that counts is not all judged. */
  readonly provisional: boolean;
  readonly mostUploadMiB: number;
  readonly mostReportMiB: number;
  readonly mostReportPages: number;
}

export interface Me {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  /** Null for staff, and for a student who is still to make or join one. */
  readonly team: string | null;
}

export interface StandingView {
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  readonly wins: number;
}

/** What decides whether an upload made now would count. */
interface Uploading {
  /** The last upload, or the best or last answer to each instance. */
  readonly counts: 'last' | 'best-answer' | 'last-answer';
  readonly isLateAllowed: boolean;
  /** Whether staff have chosen the upload that counts. */
  readonly isPinned: boolean;
  readonly isDisqualified: boolean;
  /** Null if the team may upload now. */
  readonly next: Moment | null;
  readonly hasSamples: boolean;
  readonly usage: Usage;
}

export interface TeamView {
  /** Whether the final round is open to the team. All else here is of the live round. */
  readonly seesFinals: boolean;
  /** Their names. */
  readonly members: readonly string[];
  /** As the leaderboard shows it; null while that is hidden. */
  readonly standing: { readonly rank: number; readonly total: number; readonly teams: number } | null;
  readonly uploading: Uploading;
  /** `exception`, for a page to translate. */
  readonly decision: Text;
  readonly course: CourseView;
  readonly team: string;
  /** Newest first. */
  readonly submissions: readonly SubmissionSummary[];
  /** The first of those in full, so that a student's first page is one request, and of one moment. */
  readonly newest: SubmissionView | null;
  readonly reports: readonly PaperView[];
  /** The team's exception in words, with its reason. */
  readonly exception: string;
}

export interface StaffTeam {
  readonly team: string;
  readonly members: ReadonlyArray<{ readonly id: string; readonly name: string }>;
  readonly rank: number | null;
  readonly total: number | null;
  readonly uploads: number;
  /** The id of the submission that counts. */
  readonly counted: number | null;
  readonly report: 'none' | 'on time' | 'late';
  readonly exception: Exception | null;
  /** The exception in words. */
  readonly decision: Text;
}

export interface JudgeError {
  readonly id: number;
  readonly team: string;
  /** The first few of `instances`, in words. */
  readonly instance: string;
  readonly instances: readonly string[];
  readonly counts: boolean;
  readonly detail: string;
}

/** By a finding's id, its words for a page: in any language, and with a remedy that uses the site. */
export type FindingTexts = Readonly<Record<string, FindingText>>;

export interface FindingText {
  readonly message: Text;
  readonly remedy: Text;
  /** Those of its teams that have a page. */
  readonly teams: readonly string[];
}

export interface ReviewView {
  /** The open ones. */
  readonly findings: readonly Finding[];
  readonly accepted: readonly AcceptedFinding[];
  readonly findingTexts: FindingTexts;
}

export interface StaffView {
  /** The open ones. */
  readonly findings: readonly Finding[];
  readonly course: CourseView;
  /** What the server has lately warned of, newest first. `message` is `text` in English. */
  readonly warnings: ReadonlyArray<{ readonly clock: string; readonly message: string; readonly text: Text }>;
  readonly queueLength: number;
  /** The head of the queue. */
  readonly queue: readonly SubmissionSummary[];
  readonly teams: readonly StaffTeam[];
  /** How many students are still to make or join a team. */
  readonly teamless: number;
  readonly judgeErrors: readonly JudgeError[];
  readonly instances: ReadonlyArray<{ readonly name: string; readonly sample: boolean }>;
  /** Those that judging again can read anew. */
  readonly folders: readonly string[];
  /** Who was moved by the last decision that could move anyone. Null until that is all judged. */
  readonly changes: readonly Change[] | null;
  /** Why the standings are provisional, if they are. */
  readonly provisional: readonly string[];
  /** The same, for a page to translate. */
  readonly provisionalTexts: readonly Text[];
}

export interface SubmissionList {
  readonly pages: number;
  readonly submissions: readonly SubmissionSummary[];
}
