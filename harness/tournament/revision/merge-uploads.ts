import { teamOf } from '../../course/choose-submissions.ts';
import { isClassUpload } from '../../course/receipt.ts';
import { membersOf } from '../../course/team-identity.ts';
import type { Submission } from '../../store/facts.ts';
import { foldName } from '../../support/fold-name.ts';
import { plural, someNames } from '../../support/plural.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { LineUp, LineUpRequest } from './line-up.ts';
import { teamsOf, withReplacedUploads } from './team-uploads.ts';

/** Every team plays, with its newest uploads: those in `newer`, or else the line-up's, or else those set aside. */
export function mergeUploads(newer: readonly Submission[], request: LineUpRequest): LineUp {
  const { before, rules, listener } = request;
  const stored = [...before.aside, ...before.playing];
  const classTeams = [...teamsOf(stored.filter(isClassUpload), rules).keys()];
  const inClass = (submission: Submission): Submission => asClassUpload(submission, classTeams, request);

  // A fix that was played alone, while the class was set aside, becomes its team's upload.
  const current = before.playing.some(isClassUpload) ? before.playing : before.playing.map(inClass);
  const earlier = withReplacedUploads(before.aside, current, rules);
  const added = newer.map(inClass);

  const restored = earlier.filter((submission) => before.aside.includes(submission));
  const back = [...teamsOf(restored, rules).keys()];
  if (back.length > 0) listener.note(`brought back ${plural(back.length, 'team')}: ${someNames(back)}`);
  if (classTeams.length > 0) warnOfNewTeams(added, earlier, classTeams, request);

  const playing = withReplacedUploads(earlier, added, rules);
  const updates = playing.filter((submission) => !stored.includes(submission)).map(({ id }) => id);
  return { playing, setAside: [], updates: [...before.updates, ...updates], served: before.served };
}

/** A file that is named after a team or one of its members is that team's upload. */
function asClassUpload(submission: Submission, classTeams: readonly string[], request: LineUpRequest): Submission {
  if (submission.source !== 'named') return submission;
  const { id: _, uploader, ...rest } = submission;
  const team =
    classTeams.find((name) => foldName(name) === foldName(uploader.label)) ?? teamOf(uploader, request.rules);
  if (team === undefined) return submission;
  const members = membersOf(team, request.rules.roster);
  return request.staging.add({
    ...rest,
    source: 'class',
    uploader: { ...uploader, team, ...(members.length > 0 && { members }) },
  });
}

function warnOfNewTeams(
  added: readonly Submission[],
  earlier: readonly Submission[],
  classTeams: readonly string[],
  { rules, listener }: LineUpRequest,
): void {
  const known = new Set([...teamsOf(earlier, rules).keys(), ...rules.roster.map(({ team }) => team)]);
  for (const team of teamsOf(added, rules).keys()) {
    if (known.has(team)) continue;
    const hint = didYouMean(team, classTeams) || '; to replace an upload, name the file after its team';
    listener.warn(`"${team}" is none of the class's teams, so it joins as a new one and can move their points${hint}`);
  }
}
