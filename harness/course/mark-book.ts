// A report's marks. Each team has a sheet, and a member may have one of their own, which goes over the team's.
import * as z from 'zod';
import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { addPoints } from '../support/sum.ts';
import { criteriaOf, type RubricSettings } from './rubric.ts';
import { type Student, teamNameOf } from './student.ts';
import { currentTeam, membersOf } from './team-identity.ts';

export const LONGEST_COMMENT = 10_000;

/** A change to one sheet. What it leaves out stays, so that two people can mark different criteria. */
const MARKING = z.object({
  /** By criterion. Null takes a mark back. */
  marks: z.record(z.string(), z.number().nullable()),
  /** One mark for the whole report, in place of the rubric's. */
  whole: z.number().optional(),
  /** No mark and no total, whatever the team has. */
  excused: z.boolean().optional(),
  comment: z.string().optional(),
});

export const MARK_ENTRY = MARKING.extend({
  /** As it was called then. */
  team: z.string(),
  /** Its members then; none without a roster. */
  members: z.array(z.string()).readonly(),
  /** Present if it is for this member alone. */
  student: z.string().optional(),
});

export type Marking = z.infer<typeof MARKING>;
export type MarkEntry = z.infer<typeof MARK_ENTRY>;

export interface MarkSheet {
  /** By the criterion's folded name. */
  readonly marks: ReadonlyMap<string, number>;
  readonly whole: number | undefined;
  readonly excused: boolean;
  readonly comment: string;
}

interface CriterionMark {
  readonly name: string;
  readonly points: number | null;
  readonly outOf: number;
}

/** What one reader is given. */
export interface ReportMarks {
  /** Null until every criterion has a mark. */
  readonly report: number | null;
  /** Empty without a rubric, and where one mark stands for the whole report. */
  readonly criteria: readonly CriterionMark[];
  readonly comment: string;
  /** For this member alone. */
  readonly ownComment: string;
}

const BLANK: MarkSheet = { marks: new Map(), whole: undefined, excused: false, comment: '' };

/** The sheets after some entries, oldest first, for today's teams. */
export class MarkBook<Entry extends MarkEntry = MarkEntry> {
  private readonly settings: RubricSettings;
  private readonly byTeam = new Map<string, Entry[]>();
  private readonly byStudent: ReadonlyMap<string, readonly Entry[]>;

  constructor(entries: readonly Entry[], roster: readonly Student[], settings: RubricSettings) {
    this.settings = settings;
    this.byStudent = groupBy(entries, ({ student = '' }) => foldName(student));
    const today = (entry: Entry): string =>
      entry.members.length > 0 ? (currentTeam({ ...entry, name: entry.team }, roster) ?? '') : entry.team;
    for (const [team, own] of groupBy(this.byStudent.get('') ?? [], (entry) => foldName(today(entry))))
      this.byTeam.set(team, ofMainGroup(own, team, membersOf(team, roster)));
  }

  /** Those behind a team's sheet, or a member's own. */
  entriesOf(team: string, student?: string): readonly Entry[] {
    return (student === undefined ? this.byTeam.get(foldName(team)) : this.byStudent.get(foldName(student))) ?? [];
  }

  sheetOf(team: string, student?: string): MarkSheet {
    return this.entriesOf(team, student).reduce(withMarking, BLANK);
  }

  /** The team's marks, or a member's. */
  marksOf(team: string, student?: string): ReportMarks {
    const [shared, own] = [this.sheetOf(team), student === undefined ? BLANK : this.sheetOf(team, student)];
    const criteria = criteriaOf(this.settings).map(({ name, points: outOf }) => {
      const key = foldName(name);
      return { name, points: own.marks.get(key) ?? shared.marks.get(key) ?? null, outOf };
    });
    const given = criteria.flatMap(({ points }) => points ?? []);
    const whole = own.whole ?? (own.marks.size > 0 ? undefined : shared.whole);
    const isExcused = own.excused || (shared.excused && !hasPoints(own));
    return {
      report: isExcused ? null : (whole ?? (given.length === criteria.length ? addPoints(given) : null)),
      criteria: isExcused || whole !== undefined || this.settings.rubric.length === 0 ? [] : criteria,
      comment: shared.comment,
      ownComment: own.comment === shared.comment ? '' : own.comment,
    };
  }

  hasOwnSheet(student: Student): boolean {
    return !isBlank(this.sheetOf(teamNameOf(student), student.id));
  }
}

export function isBlank(sheet: MarkSheet): boolean {
  return !hasPoints(sheet) && !sheet.excused && sheet.comment === '';
}

/** Points by criterion, one mark for the whole, and being excused rule each other out. The newest holds. */
export function withMarking(sheet: MarkSheet, { marks, whole, excused, comment = sheet.comment }: Marking): MarkSheet {
  if (excused || whole !== undefined) return { ...BLANK, whole, excused: excused === true, comment };
  const changes = Object.entries(marks);
  if (changes.length === 0) return { ...sheet, comment };
  const after = new Map(sheet.marks);
  for (const [name, points] of changes) {
    if (points === null) after.delete(foldName(name));
    else after.set(foldName(name), points);
  }
  return { ...BLANK, marks: after, comment };
}

function hasPoints({ marks, whole }: MarkSheet): boolean {
  return marks.size > 0 || whole !== undefined;
}

/** When marked teams merge, the marks of the one that brought the most members hold, and not the newest. */
function ofMainGroup<Entry extends MarkEntry>(
  entries: readonly Entry[],
  team: string,
  members: readonly string[],
): Entry[] {
  const today = new Set(members.map(foldName));
  const staying = (entry: Entry): string[] => entry.members.map(foldName).filter((id) => today.has(id));
  const weight = (entry: Entry): number => 2 * staying(entry).length + Number(foldName(entry.team) === team);
  const isRival = (one: Entry, other: Entry): boolean =>
    one.members.length > 0 && other.members.length > 0 && !staying(one).some((id) => staying(other).includes(id));
  return entries.filter((entry) => !entries.some((other) => isRival(entry, other) && weight(other) > weight(entry)));
}
