import type { ReportMarks } from '../../course/mark-book.ts';
import type { Message, Text } from '../../messages/message.ts';
import type { ShownVerdict } from '../../messages/shown-verdict.ts';
import type { Bound } from '../../problems/problem.ts';
import type { Finding, Measures } from '../../results/api.ts';
import type { ExplainedGroup } from '../../results/explained-group.ts';
import type { InstanceSummary } from '../../scoring/calculation.ts';
import type { Rules } from '../../scoring/formula.ts';
import type { Adjustment } from '../../scoring/score-values.ts';
import type { Features } from '../grouping.ts';

/** JSON that was deflated and put in base64. The page unpacks it only when it is to be shown. */
export type Packed = string;

/** Everything that a page knows. A feedback page's data is built from one team's row alone. */
export interface PageData {
  readonly title: string;
  readonly isFeedback: boolean;
  /** On a feedback page, once the report is marked. */
  readonly marks?: (ReportMarks & { readonly outOf: number }) | undefined;
  readonly task: 'batch' | 'answers' | 'interactive';
  readonly startedAt: string;
  readonly harnessVersion: string;
  readonly words: PageWords;
  /** `strict` is null where the problem's own checker decides what spacing passes. */
  readonly settings: Record<'timeLimitSeconds' | 'memoryLimitMiB' | 'outputLimitMiB', number> & {
    readonly strict: boolean | null;
  };
  readonly rules: Rules;
  /** On one instance. */
  readonly fullMarks: number;
  readonly teamCount: number;
  readonly outOf: number;
  /** How many decimals keep differently ranked totals apart. */
  readonly decimals: number;
  /** Why the scores are not final, a sentence each. */
  readonly provisional: readonly Text[];
  /** The open ones. A feedback page has none, since they are for staff. */
  readonly findings: readonly PageFinding[];
  /** The rules, then what else a reader must know. */
  readonly notes: readonly Text[];
  /** What was left out to keep the page small, a sentence each. */
  readonly omissions: readonly Text[];
  /** Best first. */
  readonly teams: readonly PageTeam[];
  readonly baseline?: PageEntry;
  readonly instances: readonly PageInstance[];
  /** Oldest first. Empty for a class, and where no version is older than those that play now. */
  readonly versions: readonly PageVersion[];
  /** Each distinct message, standard error and compiler output, once. */
  readonly texts: readonly string[];
  /** The start and end of each distinct output, once, as a packed string. */
  readonly outputs: readonly Packed[];
  /** Each distinct checked output, once, as a packed `SketchedOutput`. */
  readonly plans: readonly Packed[];
  /** Each of a drawing program's pictures, once, as a `data:` address. */
  readonly pictures: readonly string[];
}

export type PageFinding = Pick<Finding, 'id' | 'level' | 'message' | 'remedy'>;

/** The problem's own words. */
interface PageWords {
  /** Such as "profit". */
  readonly value: Text;
  /** What a program prints, such as "plan". */
  readonly output: Text;
  /** What the numbers of an instance's size count, such as "rows × columns"; may be empty. */
  readonly size: string;
}

export interface PageEntry extends Measures {
  readonly name: string;
  readonly failures: Text;
}

export interface PageTeam extends PageEntry {
  readonly rank: number;
  readonly total: number;
  readonly wins: number;
  /** In the final round. */
  readonly liveRank?: number | undefined;
  readonly penalty?: Adjustment['penalty'];
  /** Each with the id, where the roster gives a name. */
  readonly members: readonly string[];
  /** A disqualification or penalty, in words. */
  readonly adjustments: readonly Text[];
  readonly notes: readonly Text[];
  /** Where a package's groups give the points. */
  readonly groups?: readonly ExplainedGroup[] | undefined;
  /** One for each instance; null where there is no result. */
  readonly runs: ReadonlyArray<PageRun | null>;
}

export interface PageInstance extends InstanceSummary {
  readonly name: string;
  readonly size: string;
  readonly bound: Bound | null;
  /** The best value of any team, earlier version or search. */
  readonly bestKnown: string | null;
  /** Only where a package's groups give the points, since instances then have no full marks in common. */
  readonly topScore?: number | undefined;
  readonly features: Features;
  /** A `Sketcher`'s packed backdrop, if any of its outputs is in the page. */
  readonly backdrop?: Packed;
}

export interface PageVersion {
  readonly number: number;
  readonly team: string;
  readonly label: string | null;
  readonly ofBest: number;
}

export interface PageRun {
  readonly verdict: ShownVerdict;
  readonly value: string | null;
  /** On this instance; null where the value does not count. */
  readonly rank: number | null;
  readonly score: number;
  /** The instance's, which the score includes. */
  readonly weight?: number | undefined;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  /** Under `--repeats`: each one's value, or its verdict if it has none. */
  readonly repeats?: readonly string[];
  /** How long it waited for a core; present if that leaves it in doubt. */
  readonly lostMs?: number;
  /** `detail` as a message, where there is one. */
  readonly reason?: Message | undefined;
  /** Positions in `texts`; absent where the text is empty. */
  readonly detail?: number;
  readonly staffDetail?: number;
  readonly stderr?: number;
  readonly buildLog?: number;
  /** A position in `outputs`, or why it is not there; absent where the program never ran. */
  readonly output?: number | 'secret' | 'left-out' | undefined;
  /** For staff: where the run directory keeps the whole output. */
  readonly outputFile?: string | undefined;
  /** Positions in `plans` and `pictures`; absent where there is none, or it was left out. */
  readonly plan?: number;
  readonly picture?: number;
}
