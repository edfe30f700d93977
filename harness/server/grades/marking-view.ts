import { criteriaOf } from '../../course/rubric.ts';
import { teamNameOf } from '../../course/student.ts';
import { message } from '../../messages/message.ts';
import type { Settings } from '../../store/facts.ts';
import { papersToMark, publicationOf, storedMarks } from '../../store/marking.ts';
import type { Paper } from '../../store/papers.ts';
import type { Player, State } from '../../store/state.ts';
import { foldName } from '../../support/fold-name.ts';
import { groupBy } from '../../support/group-by.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { MarkingRow, MarkingView, SheetView, TeamMarks } from '../shared/grades-api.ts';
import { paperView } from '../views/course-view.ts';

export function staffName(id: string, { staff }: Settings): string {
  return staff.find((member) => member.id === id)?.name || id;
}

/** The class's marks at one moment, as the marking pages show them. */
export class MarkingViews {
  private readonly state: State;
  private readonly book: ReturnType<typeof storedMarks>;
  private readonly papers: ReadonlyMap<string, Paper>;
  private readonly members: ReadonlyMap<string, Settings['roster']>;
  private readonly readersAt: (team: string) => string[];

  constructor({ live, tournament }: Classroom, readersAt: (team: string) => string[]) {
    this.state = live.now().state;
    this.book = storedMarks(this.state);
    this.papers = papersToMark(this.state, tournament.directory.papers);
    this.members = groupBy(this.state.settings.roster, teamNameOf);
    this.readersAt = readersAt;
  }

  list(): MarkingView {
    const { teams, settings } = this.state;
    // Where students make their own teams, one who has not is a team only in name.
    const shown = teams.filter(({ name, submissions }) => submissions.length > 0 || this.members.has(name));
    return { outOf: settings.reportPoints, teams: shown.map((team) => this.rowOf(team)) };
  }

  /** The first after this team that is unmarked and that nobody has open. Where reports come in here, it needs one. */
  nextAfter(team: string): string | null {
    const { teams } = this.list();
    const at = teams.findIndex((row) => row.team === team);
    const others = [...teams.slice(at + 1), ...teams.slice(0, Math.max(at, 0))];
    const isWaiting = ({ isMarked, readers, paper }: MarkingRow): boolean =>
      !isMarked && readers.length === 0 && (paper !== null || this.papers.size === 0);
    return others.find(isWaiting)?.team ?? null;
  }

  team(name: string): TeamMarks {
    const { teams, settings, decisions } = this.state;
    const team = teams.find((each) => foldName(each.name) === foldName(name));
    if (team === undefined) throw new Refusal(404, message('staff.no-such-team', { team: name }));
    return {
      ...this.rowOf(team),
      ...this.sheetOf(team.name),
      outOf: settings.reportPoints,
      criteria: criteriaOf(settings),
      paperHash: this.papers.get(team.name)?.hash ?? null,
      isReplaced: this.isReplaced(team.name),
      members: (this.members.get(team.name) ?? []).map(({ id, name }) => ({
        id,
        name,
        ...this.sheetOf(team.name, id),
      })),
      isPublished: publicationOf(decisions) !== undefined,
    };
  }

  sheetOf(team: string, student?: string): SheetView {
    const { settings } = this.state;
    const { marks, comment, whole = null, excused } = this.book.sheetOf(team, student);
    const by = this.book.entriesOf(team, student).at(-1)?.by;
    return {
      marks: Object.fromEntries(criteriaOf(settings).map(({ name }) => [name, marks.get(foldName(name)) ?? null])),
      comment,
      whole,
      excused,
      by: by === undefined ? null : staffName(by, settings),
    };
  }

  private rowOf({ name: team, exception }: Player): MarkingRow {
    const paper = this.papers.get(team);
    const { report } = this.book.marksOf(team);
    const isDone = (id: string): boolean =>
      this.book.marksOf(team, id).report !== null || this.book.sheetOf(team, id).excused;
    const isComplete = this.members.get(team)?.every(({ id }) => isDone(id)) ?? report !== null;
    return {
      team,
      report,
      isMarked: isComplete && !this.isReplaced(team),
      paper: paper ? paperView(paper, this.state.settings, exception) : null,
      by: this.sheetOf(team).by,
      readers: this.readersAt(team),
    };
  }

  private isReplaced(team: string): boolean {
    const [marked, paper] = [this.book.entriesOf(team).at(-1), this.papers.get(team)];
    return marked !== undefined && paper !== undefined && marked.paper !== paper.hash;
  }
}
