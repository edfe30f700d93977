import { type CourseRules, chooseSubmissions, type Team } from '../../course/choose-submissions.ts';
import type { InstanceFile } from '../../problems/instance-files.ts';
import { meantAnswersTo } from '../../problems/tasks/answer-files.ts';
import { requirePlayable } from '../../problems/tasks/tasks.ts';
import { playsClass } from '../../store/class-uploads.ts';
import type { Settings, Submission } from '../../store/facts.ts';
import { rulesOf } from '../../store/state.ts';
import { rosterAfter, withOwners, withTeamChanges } from '../../store/team-changes.ts';
import { InputError } from '../../support/errors.ts';
import { chooseBaseline } from './baseline.ts';
import { tellWhatIsIgnored } from './ignore-notes.ts';
import { storedLineUp } from './line-up.ts';
import { requireScorable } from './problem.ts';
import { readInputs, refuseClassRules } from './read-inputs.ts';
import type { Request } from './request.ts';
import { checkReassignedUploads, followExceptions } from './roster-change.ts';
import { warnOfStrayNames } from './task-notes.ts';

interface ChosenTeams {
  readonly playing: readonly Submission[];
  /** Each with the submission that counts. */
  readonly teams: ReadonlyArray<Team<Submission>>;
  readonly baselinePath: string | undefined;
  /** What the revision keeps of all this. */
  readonly kept: Pick<
    Settings,
    | 'roster'
    | 'uploadedRoster'
    | 'uploadLog'
    | 'skipped'
    | 'commits'
    | 'setAside'
    | 'updates'
    | 'served'
    | 'exceptionMembers'
  >;
}

/** Who plays, and with which upload. Whatever only a person can decide is thrown as one list. */
export async function chooseTeams(request: Request, instances: readonly InstanceFile[]): Promise<ChosenTeams> {
  const { operation, options, choices, isServed, problem, listener } = request;
  requirePlayable(problem, choices);
  const { incoming, questions, ...inputs } = await readInputs(
    request,
    instances.map(({ name }) => name),
  );
  // The file's roster is what is stored, but the teams are those after the changes made on the site.
  const decisions = isServed ? request.facts.decisions.all() : [];
  const roster = isServed ? rosterAfter({ ...choices, roster: inputs.roster }, decisions) : inputs.roster;
  const today = { ...request, stored: request.stored && withTeamChanges(request.stored, decisions) };
  const { exceptionMembers, questions: exceptionQuestions } = followExceptions(today, roster);
  const rules = rulesOf({ ...choices, exceptionMembers, roster, served: true, setAside: [] }, []);
  const { playing: entered, ...lineUp } = await operation.lineUp({
    ...request,
    before: storedLineUp(request),
    incoming,
    rules,
  });
  const baseline = await chooseBaseline(request, entered, roster);
  const playing = baseline.submission ? [...entered, baseline.submission] : entered;
  requireScorable(choices, problem, baseline.submission !== undefined);
  if (!playsClass(lineUp, playing)) refuseClassRules(options);
  const otherPaths = [...instances.map(({ origin }) => origin), ...inputs.skipped.map(({ path }) => path)];
  tellWhatIsIgnored(choices.ignore, playing, otherPaths, listener);

  const kept = { ...inputs, ...lineUp, exceptionMembers };
  const owned = withOwners(playing, decisions);
  const keptRules = { ...rulesOf({ ...choices, ...kept, roster }, playing), answersIn: meantAnswersTo(instances) };
  const chosen = await chooseUnpacked(owned, keptRules, request);
  const undecided = [
    ...questions,
    ...exceptionQuestions,
    ...checkReassignedUploads(today, owned, roster),
    ...chosen.questions,
    ...(operation.questions?.(rules, choices) ?? []),
  ];
  if (undecided.length > 0) throw new InputError([...new Set(undecided)].join('\n'));
  warnOfStrayNames(request, chosen.teams, instances);
  return { playing, teams: chosen.teams, baselinePath: baseline.chosen, kept };
}

/**
 * A server may have stopped before it unpacked a team's last upload. If that holds no program, an earlier one counts, so
 * `run` unpacks it before choosing. A server leaves that to its queue.
 */
async function chooseUnpacked(
  playing: readonly Submission[],
  rules: CourseRules,
  request: Request,
): Promise<{ teams: Array<Team<Submission>>; questions: string[] }> {
  const { operation, staging, choices } = request;
  const chosen = chooseSubmissions(playing, rules);
  const packed = chosen.teams.flatMap(({ counted, exception }) =>
    counted
      .filter(({ source, program }) => source === 'server' && program === null)
      .map((submission) => ({ submission, main: exception?.main })),
  );
  if (operation.givenBy !== 'run' || packed.length === 0) return chosen;
  for (const { submission, main } of packed) await staging.prepare(submission, choices, main);
  const unpacked = playing.map((submission) => ({
    ...submission,
    program: staging.submissions.get(submission.id)?.program ?? null,
  }));
  return await chooseUnpacked(unpacked, rules, request);
}
