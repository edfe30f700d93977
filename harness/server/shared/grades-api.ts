// What the routes for finals, marks and grades answer. The pages read these too, so nothing here may need Node.

import type { Criterion } from '../../course/rubric.ts';
import type { Text } from '../../messages/message.ts';
import type { ShownVerdict } from '../../messages/shown-verdict.ts';
import type { Verdict } from '../../messages/verdict.ts';
import type { ShownGrade } from '../../store/grade-decisions.ts';
import type { Moment, PaperView } from './api.ts';

export interface FinalStanding {
  readonly rank: number;
  readonly team: string;
  readonly total: number;
  readonly liveRank?: number | undefined;
  /** These two are for staff. */
  readonly isWaiting?: boolean;
  readonly upload?: number | undefined;
}

export type FinalView =
  | { readonly status: 'waiting' | 'withheld'; readonly opensAt: Moment | null }
  | {
      readonly status: 'open';
      readonly outOf: number;
      readonly provisional: boolean;
      /** Null while the leaderboard is hidden. */
      readonly standings: readonly FinalStanding[] | null;
      /** The reader's upload that counts. */
      readonly upload: number | null;
    };

export interface MarkingRow {
  readonly team: string;
  readonly report: number | null;
  /** Whether every member has a mark, for the report that counts. */
  readonly isMarked: boolean;
  readonly paper: PaperView | null;
  /** Who last marked it. */
  readonly by: string | null;
  /** Others who have it open. */
  readonly readers: readonly string[];
}

export interface MarkingView {
  readonly outOf: number;
  readonly teams: readonly MarkingRow[];
}

export interface SheetView {
  /** Every criterion, by name. */
  readonly marks: Readonly<Record<string, number | null>>;
  readonly comment: string;
  readonly whole: number | null;
  readonly excused: boolean;
  readonly by: string | null;
}

export interface TeamMarks extends MarkingRow, SheetView {
  readonly outOf: number;
  readonly criteria: readonly Criterion[];
  readonly paperHash: string | null;
  /** Whether the marks were given for another paper. */
  readonly isReplaced: boolean;
  readonly members: ReadonlyArray<SheetView & { readonly id: string; readonly name: string }>;
  readonly isPublished: boolean;
}

export interface GradeScale {
  readonly program: number;
  readonly report: number;
  readonly total: number;
}

export interface GradesView {
  readonly published: { readonly by: string; readonly when: Moment } | null;
  /** How many findings are left to decide. */
  readonly findings: number;
  /** Why there are no grades yet. */
  readonly reason: Text;
  readonly outOf: GradeScale;
  readonly grades: ReadonlyArray<ShownGrade & { readonly name: string }>;
}

export interface Working {
  readonly valueName: string;
  readonly runs: ReadonlyArray<{
    readonly instance: string;
    readonly verdict: Verdict | null;
    /** The same, but for an upload that never reached a compiler. */
    readonly shownAs: ShownVerdict | null;
    readonly score: number;
    readonly arithmetic: Text;
  }>;
  /** The total in the standings, and what a penalty took to leave it. */
  readonly raw: number;
  readonly deducted: number;
  readonly outOf: number;
  readonly upload: number | null;
  /** Why no upload counts, if none does, and staff's decision. */
  readonly notes: readonly Text[];
}

export interface GradeView extends ShownGrade {
  /** `criteria`, in the form that marks are given in. */
  readonly marks: Readonly<Record<string, number | null>>;
  readonly outOf: GradeScale;
  /** Null while the programs are judged again, and for a student whose team did not play. */
  readonly working: Working | null;
  readonly isRegrading: boolean;
  /** Each version that the student has been shown, oldest first. The last is this one. */
  readonly history: ReadonlyArray<ShownGrade & { readonly when: Moment }>;
}

export interface FilledView {
  readonly name: string;
  readonly base64: string;
  readonly filled: number;
  readonly isTotal: boolean;
  readonly outOf: number;
  readonly warnings: readonly string[];
}
