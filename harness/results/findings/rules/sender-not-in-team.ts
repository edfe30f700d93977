import { isClassUpload } from '../../../course/receipt.ts';
import { studentsById, studentsByName, studentsInGroup } from '../../../course/roster-index.ts';
import { type Student, teamNameOf } from '../../../course/student.ts';
import { message } from '../../../messages/message.ts';
import type { Submission } from '../../../store/facts.ts';
import { foldName } from '../../../support/fold-name.ts';
import type { Doubt, Rule } from '../rule.ts';

/** Whoever sent a counted upload is in that team today. */
export const senderNotInTeam: Rule = (subject) => {
  const { roster } = subject.state.settings;
  if (roster.length === 0) return [];
  return subject.entrants.flatMap(({ name, player, submission }): Doubt[] => {
    if (!isClassUpload(submission) || player.exception?.upload !== undefined) return [];
    const other = otherTeamOfSender(submission, name, roster);
    if (other === undefined) return [];
    const { uploader, origin } = submission;
    return [
      {
        code: 'sender-not-in-team',
        level: 'decide',
        teams: [name],
        facts: [name, uploader, other ? `in ${other} on the roster` : 'not on the roster'],
        message: message('finding.sender-not-in-team', {
          team: name,
          upload: origin,
          sender: uploader.name ?? uploader.label,
          other,
        }),
        remedy: (to) =>
          message('remedy.sender-not-in-team', { reload: to.reload('roster'), ignore: to.ignore([origin]) }),
      },
    ];
  });
};

/** Empty for someone who is not on the roster. Undefined if the sender is in the team, or the upload does not say who sent it. */
function otherTeamOfSender(
  { uploader, source }: Submission,
  team: string,
  roster: readonly Student[],
): string | undefined {
  const isMember = (student: Student): boolean => foldName(teamNameOf(student)) === foldName(team);
  if (uploader.team !== null && foldName(uploader.label) === foldName(uploader.team) && source !== 'server')
    return undefined;
  // A site names a group's upload after the group, with the group's own number.
  if (uploader.name !== null && studentsInGroup(uploader.name, roster).some(isMember)) return undefined;
  const byId = uploader.ids.flatMap((id) => studentsById(id, roster));
  // An id and a name that point at different teams mean that the roster's rows have slipped.
  const byName = uploader.name === null ? [] : studentsByName(uploader.name, roster);
  const elsewhere = [byId, byName].find((students) => students.length > 0 && !students.some(isMember));
  if (elsewhere) return teamNameOf(elsewhere[0]);
  const isNamedOutright = uploader.team !== null && uploader.ids.length > 0;
  return isNamedOutright && byId.length + byName.length === 0 ? '' : undefined;
}
