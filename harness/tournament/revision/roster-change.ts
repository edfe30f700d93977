// What a new roster means for the exceptions and uploads that were stored under the old one.
import { yamlText } from '../../course/exceptions.ts';
import { teamOf } from '../../course/match-uploader.ts';
import { isClassUpload } from '../../course/receipt.ts';
import type { Student } from '../../course/student.ts';
import { bindExceptions } from '../../course/team-exceptions.ts';
import { membersOf } from '../../course/team-identity.ts';
import type { Settings, Submission } from '../../store/facts.ts';
import { foldName } from '../../support/fold-name.ts';
import { isIgnored } from '../../support/path-pattern.ts';
import { someNames } from '../../support/plural.ts';
import type { Request } from './request.ts';

/** Records whom each exception is for, and warns of those that now go by another name. */
export function followExceptions(
  { choices, stored, isServed, listener, operation }: Request,
  roster: readonly Student[],
): Pick<Settings, 'exceptionMembers'> & { questions: readonly string[] } {
  const { warnings, ...bound } = bindExceptions({ roster, exceptions: choices.exceptions }, stored, isServed);
  if (operation.givenBy !== 'page') for (const warning of warnings) listener.warn(warning);
  return bound;
}

/**
 * A file that is only named after its team passes to whoever has that name. That is how a wrong roster is corrected, so
 * `run` warns. A server would let those people read the file, so it asks.
 */
export function checkReassignedUploads(
  { choices, stored, listener, operation, facts }: Request,
  playing: readonly Submission[],
  roster: readonly Student[],
): string[] {
  if (stored === undefined || stored.roster === roster) return [];
  const earlier = playing.filter(({ id, origin }) => id <= stored.lastSubmission && !isIgnored(origin, choices.ignore));
  return earlier.filter(isClassUpload).flatMap(({ origin, uploader }) => {
    const [was, is] = [stored.roster, roster].map((each) => membersOf(teamOf(uploader, { roster: each }) ?? '', each));
    const isSameTeam = was.some((id) => is.map(foldName).includes(foldName(id)));
    if (uploader.members || was.length === 0 || is.length === 0 || isSameTeam) return [];
    const change = `${origin} was the upload of ${someNames(was)}, and this roster gives it to ${someNames(is)}`;
    if (operation.givenBy === 'run') {
      listener.warn(change);
      return [];
    }
    const confirm = `If that is right, give the roster to \`run --out ${facts.folder}\` first`;
    return `${change}. ${confirm}. If not, give the file again under a member's id, and leave this one out:\n    ignore: [${yamlText(origin)}]`;
  });
}
