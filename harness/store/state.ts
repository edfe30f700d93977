import { type CourseRules, chooseSubmissions, type Team } from '../course/choose-submissions.ts';
import type { Receipt } from '../course/receipt.ts';
import { message, type Text } from '../messages/message.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import { InputError } from '../support/errors.ts';
import { isIgnored } from '../support/path-pattern.ts';
import { playsClass } from './class-uploads.ts';
import { keptResult, notesOnAnswers, uploadsFor } from './counted-uploads.ts';
import type { Decision } from './decisions.ts';
import type { Result, Settings, StoredInstance, Submission } from './facts.ts';
import { currentRound, hasFinals, instancesOfRound, type Round, timeEndsAt, timeOf } from './finals.ts';
import { unansweredGraderCalls } from './group-results.ts';
import { type Facts, readFacts } from './read-facts.ts';
import { type AlteredResults, ResultLookup } from './result-lookup.ts';
import type { CountedResult } from './rulings.ts';
import { finalsOf } from './samples.ts';
import { withOwners, withTeamChanges } from './team-changes.ts';

/** A team, or the baseline, with its current results. */
export interface Player extends Team<Submission> {
  /** In the order of the state's instances; undefined where there is none yet. */
  readonly results: ReadonlyArray<CountedResult | undefined>;
  /** In the final round, while the team's own time has not ended. It is not run, and has no results. */
  readonly isWaiting?: boolean;
}

/** The tournament as it stands, computed from a directory's facts. Every view starts from this. */
export interface State {
  readonly folder: string;
  /** With today's teams in the roster. */
  readonly settings: Settings;
  /** `live` also where there are no final instances. */
  readonly round: Round;
  /** The round's, without the ignored ones. */
  readonly instances: readonly StoredInstance[];
  readonly teams: readonly Player[];
  /** It plays, but is not ranked. */
  readonly baseline: Player | undefined;
  /** Those that `ignore` leaves out, whether or not they have a team. */
  readonly ignoredUploads: readonly Submission[];
  /** Oldest first. The rulings among them are already in the results. */
  readonly decisions: readonly Decision[];
  /** For results other than those that count. */
  readonly lookup: ResultLookup;
  /** In the final round: the same teams on the other instances. */
  readonly liveRound?: () => State;
}

export function readState(folder: string): State {
  return stateOf(readFacts(folder), 'refuse');
}

type StateFacts = Omit<Facts, 'format' | 'decisions'> & { readonly decisions: Pick<Facts['decisions'], 'all'> };

/** The round is the one that the scores come from, unless `live` is asked for. Nobody can ask for the final one early. */
export function stateOf(facts: StateFacts, altered: AlteredResults, asked: 'live' | 'current' = 'current'): State {
  const { folder, submissions } = facts;
  if (facts.settings === undefined)
    throw new InputError(`${folder}: holds no tournament yet; repeat the command that made it`);
  const decisions = facts.decisions.all();
  const settings = withTeamChanges(facts.settings, decisions);
  const now = timeOf(settings);
  const lookup = new ResultLookup(facts, settings, { altered, decisions });
  const playing = withOwners(inPlay(settings, submissions), settings.served ? decisions : []);
  const { teams: chosen, leftOut: ignoredUploads } = chooseSubmissions(playing, rulesOf(settings, playing));
  const resultOf = (team: Team<Submission>, instance: StoredInstance): CountedResult | undefined =>
    keptResult(
      settings,
      uploadsFor(settings, team, instance.name).map((upload) => lookup.counted(team.name, upload, instance)),
    );
  const stateIn = (round: Round): State => {
    const instances = instancesOfRound(settings, round);
    const players = chosen.map((team): Player => {
      // Another team's identical program may have results already.
      const isWaiting = round === 'final' && now <= timeEndsAt(settings, team.exception);
      const results = instances.map((instance) => (isWaiting ? undefined : resultOf(team, instance)));
      return { ...team, notes: notesOf(team, settings), results, isWaiting };
    });
    const baseline = players.find(({ submission }) => submission?.source === 'baseline');
    const teams = players.filter((player) => player !== baseline);
    return { folder, settings, round, instances, teams, baseline, ignoredUploads, decisions, lookup };
  };
  if (asked === 'live' || currentRound(settings, now) === 'live') return stateIn('live');
  let live: State | undefined;
  return { ...stateIn('final'), liveRound: () => (live ??= stateIn('live')) };
}

/** Whether the final round is still to begin, or a team that can earn points in it still has time. */
export function awaitsFinals({ settings, round, teams }: State): boolean {
  return round === 'live' ? hasFinals(settings) : teams.some(isAwaited);
}

export function isAwaited({ isWaiting, exception }: Player): boolean {
  return isWaiting === true && !exception?.disqualified;
}

export function playersOf({ teams, baseline }: State): readonly Player[] {
  return baseline ? [...teams, baseline] : teams;
}

/** The line-up, and what a server has taken since it was stored. */
export function inPlay({ lineUp, lastSubmission }: Settings, submissions: Facts['submissions']): Submission[] {
  const later = [...submissions.values()].filter(({ id, source }) => id > lastSubmission && source === 'server');
  return [...lineUp.flatMap((id) => submissions.get(id) ?? []), ...later];
}

type RuleSettings = Pick<
  Settings,
  | 'roster'
  | 'deadline'
  | 'timezone'
  | 'ignore'
  | 'exceptions'
  | 'exceptionMembers'
  | 'served'
  | 'setAside'
  | 'task'
  | 'keep'
>;

/** The roster, the deadline and exceptions do not apply while the class is set aside. They stay stored for its return. */
export function rulesOf(settings: RuleSettings, playing: readonly Receipt[]): CourseRules {
  const { roster, deadline = null, timezone = null, ignore, exceptionMembers, setAside } = settings;
  if (!playsClass(settings, playing)) {
    return { roster: [], deadline: null, timezone, ignore, exceptions: setAside.length > 0 ? {} : settings.exceptions };
  }
  const exceptions = Object.entries(settings.exceptions).filter(
    ([name]) => !setAside.some(({ team }) => team === name),
  );
  const keep = taskOf(settings).handsIn === 'answers' ? settings.keep : undefined;
  return { roster, deadline, timezone, keep, ignore, exceptions: Object.fromEntries(exceptions), exceptionMembers };
}

/** The class's teams that have a stored upload and no program in the line-up. */
export function teamsLeftOut({ settings, teams }: State): string[] {
  const playing = new Set(teams.filter(({ submission }) => submission !== null).map(({ name }) => name));
  return settings.setAside.map(({ team }) => team).filter((team) => !playing.has(team));
}

/** The names of the round's instances that `ignore` leaves out. */
export function ignoredInstances({ settings, round }: State): string[] {
  const finals = finalsOf(settings);
  return settings.instances
    .filter(({ name, origin }) => isIgnored(origin, settings.ignore) && finals.has(name) === (round === 'final'))
    .map(({ name }) => name);
}

/** Whether a run was never made, or ended in a failure of ours. */
export function isUnjudged(result: Result | undefined): boolean {
  return result === undefined || result.verdict === 'judge-error';
}

/** While any run is unjudged, no score is final. */
export function unfinishedRuns(state: State): number {
  return playersOf(state)
    .filter(isScored)
    .reduce((sum, { results }) => sum + unfinishedAmong(state, results), 0);
}

/** How many runs one row of results lacks. A call of a package's grader is a run too. */
export function unfinishedAmong({ lookup }: State, results: Player['results']): number {
  return results.filter(isUnjudged).length + unansweredGraderCalls(lookup.grouping?.grade(results)).length;
}

/** Whether any score rests on its runs. */
export function isScored({ submission, exception }: Player): boolean {
  return submission !== null && !exception?.disqualified;
}

function notesOf({ name, notes, submission, counted, submissions }: Team<Submission>, settings: Settings): Text[] {
  const shown = submission ? counted : submissions;
  const isSetAside = submission === null && settings.setAside.some(({ team }) => team === name);
  return [
    ...notes,
    ...shown.flatMap((each) => [...each.notes, ...(each.program?.notes ?? []), ...notesOnAnswers(each, settings)]),
    ...(isSetAside ? [message('counted.set-aside')] : []),
  ];
}
