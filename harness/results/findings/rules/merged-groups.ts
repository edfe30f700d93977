import { studentsByAnyId, studentsByName, studentsInGroup } from '../../../course/roster-index.ts';
import type { Student } from '../../../course/student.ts';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Submission } from '../../../store/facts.ts';
import type { Player } from '../../../store/state.ts';
import { groupBy } from '../../../support/group-by.ts';
import type { Rule } from '../rule.ts';

/** Such as "Group 1", "第3組" or "B": a name that each section may give out again. */
const COUNTED_NAME = /[\d一二三四五六七八九十]|(?:^|[\s_-])[a-z]$/i;

/** A roster without group ids makes one team of two groups with the same name, and one of them is not graded. */
export const mergedGroups: Rule = (subject) => {
  const { roster } = subject.state.settings;
  const members = groupBy(roster, ({ team }) => team);
  const sectionsOf = (team: string): Set<string> => new Set(members.get(team)?.flatMap(({ section }) => section ?? []));
  // Where numbering starts again in each section, all the smallest section's teams are in another too.
  const restarts = [...groupBy(roster, ({ section }) => section)].some(
    ([section, students]) =>
      section !== undefined &&
      students.length > 1 &&
      students.every(({ team }) => team !== '' && sectionsOf(team).size > 1),
  );
  const teams = subject.state.teams
    .filter((team) => {
      if (hasTwoGroupUploads(team, roster)) return true;
      if (sectionsOf(team.name).size < 2 || !COUNTED_NAME.test(team.name)) return false;
      return restarts || new Set(team.submissions.flatMap((upload) => sendersSections(upload, roster))).size > 1;
    })
    .map(({ name }) => name);
  if (teams.length === 0) return [];
  return [
    {
      code: 'merged-groups',
      level: 'decide',
      teams,
      facts: teams.map((team) => [team, members.get(team)?.map(({ id }) => id)]),
      message: message('finding.merged-groups', { teams: firstNames(teams) }),
      remedy: (to) => message('remedy.merged-groups', { step: to.reload('roster') }),
    },
  ];
};

/** A site's download has one upload under each group's name. */
function hasTwoGroupUploads({ submissions }: Player, roster: readonly Student[]): boolean {
  const ofGroups = submissions.filter(
    ({ uploader: { name } }) =>
      name && studentsInGroup(name, roster).length > 1 && studentsByName(name, roster).length === 0,
  );
  return new Set(ofGroups.map(({ uploader }) => uploader.ids.join())).size > 1;
}

function sendersSections({ uploader: { ids, name, label } }: Submission, roster: readonly Student[]): string[] {
  const byId = (ids.length > 0 ? ids : [label]).flatMap((id) => studentsByAnyId(id, roster));
  // Only the first sender is looked at: a joint upload from two sections is no sign of two groups.
  return (byId.length > 0 ? byId : studentsByName(name ?? label, roster))
    .slice(0, 1)
    .flatMap(({ section }) => section ?? []);
}
