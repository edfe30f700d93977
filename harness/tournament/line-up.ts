import { type CourseRules, isLeftOut, teamOf } from '../course/choose-submissions.ts';
import type { Settings, Submission } from '../store/facts.ts';
import { inPlay, isOfClass } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { foldName } from '../support/fold-name.ts';
import { plural, someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Draft } from './draft.ts';
import type { Listener } from './listener.ts';
import type { Options } from './options.ts';
import { overlaid, teamsOf } from './team-uploads.ts';

export interface LineUp extends Pick<Settings, 'setAside' | 'updates' | 'served'> {
  readonly playing: readonly Submission[];
}

interface Request {
  readonly options: Options;
  readonly stored: Settings | undefined;
  /** What this command names. */
  readonly incoming: readonly Submission[];
  readonly draft: Draft;
  readonly rules: CourseRules;
  readonly listener: Listener;
}

/** Who plays: the stored line-up, that with some teams' new uploads, or a new one. */
export async function drawLineUp(given: Request): Promise<LineUp> {
  const { options, stored, draft } = given;
  const serving = options.serving ?? false;
  if (stored === undefined) return { playing: given.incoming, setAside: [], updates: [], served: serving };

  const current = inPlay(stored, draft.submissions).filter(({ source }) => source !== 'baseline');
  const aside = stored.setAside.flatMap(({ submissions }) =>
    submissions.flatMap((id) => draft.submissions.get(id) ?? []),
  );
  const { updates } = stored;
  const served = serving || stored.served;
  if (given.incoming.length === 0 && !options.update && !serving)
    return { playing: current, setAside: stored.setAside, updates, served };

  const request = { ...given, incoming: withLaterUploads(current, stored, given) };
  if (options.update || serving) {
    const playing = updated(aside, current, request);
    const isUpdate = (submission: Submission): boolean => !aside.includes(submission) && !current.includes(submission);
    return { playing, setAside: [], updates: [...updates, ...playing.filter(isUpdate).map(({ id }) => id)], served };
  }
  const playing = request.incoming;
  return {
    playing,
    setAside: await setAside(aside, current, request),
    updates: updates.filter((id) => !given.incoming.some((submission) => submission.id === id)),
    served: playing.some(({ source }) => source === 'server'),
  };
}

/**
 * A download that is read again still holds the uploads that `--update` or a server has since replaced. Where only
 * tournament.yaml names it, nobody has asked for those back.
 */
function withLaterUploads(
  current: readonly Submission[],
  { updates, lastSubmission }: Settings,
  { options, incoming, rules, listener }: Request,
): readonly Submission[] {
  if (incoming.length === 0 || options.serving) return incoming;
  const isLater = (submission: Submission): boolean =>
    (submission.source === 'server' || updates.includes(submission.id)) && !incoming.includes(submission);
  const offered = teamsOf(incoming, rules);
  const outdated = [...teamsOf(current, rules)].filter(
    ([team, own]) => own.some(isLater) && (offered.get(team) ?? []).every(({ id }) => id <= lastSubmission),
  );
  const names = outdated.map(([team]) => team);
  if (options.namesNobody) {
    if (names.length > 0)
      listener.note(`kept the later uploads of ${someNames(names)}; naming --teams would undo them`);
    return overlaid(
      incoming,
      outdated.flatMap(([, own]) => own),
      rules,
    );
  }
  const undone = names.filter((team) => offered.has(team));
  if (undone.length > 0 && !options.update)
    listener.warn(`this undoes the later uploads of ${someNames(undone)}; \`run --out\` alone would have kept them`);
  return incoming;
}

/** Each team keeps its newest uploads: this command's, or else the line-up's, or else those set aside. */
function updated(aside: readonly Submission[], current: readonly Submission[], request: Request): Submission[] {
  const { options, incoming, draft, rules, listener } = request;
  const classTeams = [...teamsOf([...aside, ...current].filter(isOfClass), rules).keys()];
  const intoClass = (submission: Submission): Submission => {
    const { id: _, ...unnumbered } = submission;
    const { source, uploader } = submission;
    if (source !== 'named') return submission;
    const team = classTeams.find((name) => foldName(name) === foldName(uploader.label)) ?? teamOf(uploader, rules);
    return team === undefined
      ? submission
      : draft.add({ ...unnumbered, source: 'class', uploader: { ...uploader, team } });
  };
  const kept = current.some(isOfClass) ? current : current.map(intoClass);
  const before = overlaid(aside, kept, rules);
  // A server that is started again with the same flags must not undo the uploads that it has taken since.
  const isNew = ({ id }: Submission): boolean => !options.serving || id > (request.stored?.lastSubmission ?? 0);
  const named = incoming.filter(isNew).map(intoClass);

  const back = [
    ...teamsOf(
      before.filter((submission) => aside.includes(submission)),
      rules,
    ).keys(),
  ];
  if (back.length > 0) listener.note(`brought back ${plural(back.length, 'team')}: ${someNames(back)}`);
  const known = [...teamsOf(before, rules).keys(), ...rules.roster.map(({ team }) => team)];
  for (const team of teamsOf(named, rules).keys()) {
    if (classTeams.length === 0 || known.includes(team)) continue;
    const hint = didYouMean(team, classTeams) || '; to replace an upload, name the file after its team';
    listener.warn(`"${team}" is none of the class's teams, so it joins as a new one and can move their points${hint}`);
  }
  return overlaid(before, named, rules);
}

/** The class's teams that a new line-up has no upload of. A person must agree to lose them, and a script is warned. */
async function setAside(
  aside: readonly Submission[],
  current: readonly Submission[],
  { incoming, rules, listener, options }: Request,
): Promise<LineUp['setAside']> {
  const earlier = overlaid(aside, current.filter(isOfClass), rules);
  const left = overlaid(earlier, incoming.filter(isOfClass), rules);
  const teams = [
    ...teamsOf(
      left.filter((submission) => !incoming.includes(submission) && !isLeftOut(submission, rules)),
      rules,
    ),
  ];
  const staying = teamsOf(incoming, rules);
  const lost = teams.filter(([team, own]) => !staying.has(team) && current.includes(own[0])).map(([team]) => team);
  if (lost.length > 0) {
    const loss = `this line-up leaves out ${plural(lost.length, 'team')} of the class in ${options.out}: ${someNames(lost)}`;
    if (!listener.confirm) listener.warn(`${loss}. Their uploads and results are kept, and --update brings them back`);
    else if (!(await listener.confirm(`${loss}.\nGo on without them?`)))
      throw new InputError('nothing was changed; add --update to keep the other teams, or choose another --out');
  }
  return teams.map(([team, own]) => ({ team, submissions: own.map(({ id }) => id) }));
}
