// A team is its people. Names are reused when a roster is renumbered, so whatever is stored for a team is stored with
// its members' ids, and is matched to today's roster by those.
import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { studentsById, studentsInTeam } from './roster-index.ts';
import { type Student, teamNameOf } from './student.ts';

/** A team as it was at some earlier time. */
export interface FormerTeam {
  readonly name: string;
  readonly members: readonly string[];
}

/** The ids of a team's members, to store with whatever the team does or is given. */
export function membersOf(team: string, roster: readonly Student[]): string[] {
  return studentsInTeam(team, roster).map(({ id }) => id);
}

/**
 * The team that continues a former one: the one with most of its members. A tie goes to the team that kept the name,
 * and then to the team of `sender` or of the first member. Undefined if none of them is on the roster.
 */
export function currentTeam(former: FormerTeam, roster: readonly Student[], sender?: string): string | undefined {
  const ids = former.members.toSorted((a, b) => Number(b === sender) - Number(a === sender));
  const students = ids.flatMap((id) => studentsById(id, roster));
  const keptName = (team: string): number => Number(foldName(team) === foldName(former.name));
  const [best] = [...groupBy(students, teamNameOf)].sort(
    ([a, inA], [b, inB]) => inB.length - inA.length || keptName(b) - keptName(a),
  );
  return best?.[0];
}
