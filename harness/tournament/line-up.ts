import { type CourseRules, chooseSubmissions, isLeftOut, teamOf } from '../course/choose-submissions.ts';
import { foldName } from '../course/student.ts';
import type { Settings, Submission } from '../store/facts.ts';
import { inPlay, isOfClass } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { plural, someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Draft } from './draft.ts';
import type { Listener } from './listener.ts';
import type { Options } from './options.ts';

export interface LineUp extends Pick<Settings, 'setAside' | 'served'> {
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
export async function drawLineUp(request: Request): Promise<LineUp> {
  const { options, stored, incoming, draft } = request;
  const serving = options.serving ?? false;
  if (stored === undefined) return { playing: incoming, setAside: [], served: serving };

  const current = inPlay(stored, draft.submissions).filter(({ source }) => source !== 'baseline');
  const aside = stored.setAside.flatMap(({ submissions }) =>
    submissions.flatMap((id) => draft.submissions.get(id) ?? []),
  );
  const served = serving || stored.served;
  if (options.update || serving) return { playing: updated(aside, current, request), setAside: [], served };
  if (incoming.length === 0) return { playing: current, setAside: stored.setAside, served };
  return { playing: incoming, setAside: await setAside(aside, current, request), served: false };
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

/** The earlier submissions of the teams that have no later one, and the later ones. */
function overlaid(earlier: readonly Submission[], later: readonly Submission[], rules: CourseRules): Submission[] {
  const replacing = new Set([...teamsOf(later, rules).keys()].map(foldName));
  const replaced = new Set(
    [...teamsOf(earlier, rules)].flatMap(([team, own]) => (replacing.has(foldName(team)) ? own : [])),
  );
  return [...new Set([...earlier.filter((submission) => !replaced.has(submission)), ...later])];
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

/** Submissions by team. One that the rules give to no team goes by its own name. */
function teamsOf(submissions: readonly Submission[], rules: CourseRules): Map<string, Submission[]> {
  const { teams } = chooseSubmissions(submissions, rules);
  const names = new Map(teams.flatMap((team) => team.submissions.map(({ id }) => [id, team.name] as const)));
  const byTeam = new Map<string, Submission[]>();
  for (const submission of submissions) {
    const team = names.get(submission.id) ?? submission.uploader.label;
    byTeam.set(team, [...(byTeam.get(team) ?? []), submission]);
  }
  return byTeam;
}
