import { resolve } from 'node:path';
import { openRunner } from '../judge/open-runner.ts';
import { lastTotals } from '../results/changes.ts';
import { resolveChoices } from '../settings/precedence.ts';
import { NONE } from '../settings/types.ts';
import { mapPaths } from '../settings/yaml-keys.ts';
import { playsClass } from '../store/class-uploads.ts';
import type { Settings } from '../store/facts.ts';
import { inPlay } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { HARNESS_VERSION } from '../support/package-files.ts';
import { type Listener, SILENT } from './listener.ts';
import type { Options } from './options.ts';
import { computeMissingBounds, withBriefBounds } from './revision/bounds.ts';
import { checkFinals, withRubricPoints } from './revision/grading.ts';
import { gatherInstances, keepsInstances, listInstances } from './revision/instances.ts';
import { tellWhatIsKept } from './revision/kept-settings.ts';
import { chooseProblem, storedFormOf } from './revision/problem.ts';
import type { Operation, Request } from './revision/request.ts';
import { storeRevision } from './revision/store-revision.ts';
import { chooseTeams } from './revision/teams.ts';
import { Staging } from './staging.ts';
import type { Tournament } from './tournament.ts';

/** Stores the revision that an operation makes. Everything is read first, so that a mistake changes nothing. */
export async function revise(
  tournament: Tournament,
  operation: Operation,
  given: Options,
  listener: Listener,
): Promise<void> {
  const request = await startRevision(tournament, operation, given, listener);
  const { options, choices, facts, stored, problem, staging } = request;
  const { signal } = tournament;
  const instances = gatherInstances(request);
  const { playing, teams, baselinePath, kept } = await chooseTeams(request, instances);
  const programs = await operation.preparePrograms(teams, request);

  tournament.runner ??= await openRunner({
    ...options,
    sandbox: choices.sandbox,
    privatePaths: privatePathsOf(request),
    warn: listener.warn,
  });
  await problem.prepare?.(tournament.runner.slots);
  const machine = await operation.describeMachine(tournament, () => staging.programsOf(programs), request);

  const search = { instances, problem, options, listener, signal };
  if (options.bounds) await computeMissingBounds(search);
  const last = facts.settings;
  const listed = listInstances(instances, request);
  const wantsBriefBounds = options.bounds === undefined && !playsClass(kept, playing);

  const own: Settings = {
    command: request.revision,
    label: options.label,
    startedAt: new Date().toISOString(),
    harnessVersion: HARNESS_VERSION,
    ...choices,
    ...kept,
    paths: {
      problem: options.problem ?? stored?.paths.problem,
      baseline: baselinePath,
      instances: keepsInstances(request) ? stored?.paths.instances : options.instances,
      roster: options.roster ?? stored?.paths.roster,
    },
    problem: storedFormOf(problem, staging),
    instances: wantsBriefBounds ? await withBriefBounds(listed, search) : listed,
    lineUp: playing.map(({ id }) => id),
    lastSubmission: staging.submissions.size,
    generation: (last?.generation ?? 1) + (last && options.fresh ? 1 : 0),
    machine,
    totalsBefore: lastTotals(facts),
  };
  const settings = operation.withHistory?.(own, request) ?? own;
  checkFinals(settings, playsClass(kept, playing), listener);
  given.requireSettings?.(settings);
  signal.throwIfAborted();
  const directory = await tournament.makeDirectory();
  storeRevision(directory, { settings, staging, instances }, listener);
  tournament.startJudging({ directory, settings, problem }, tournament.runner);
}

/** What a revision would store of the teams, or else why it would be refused. Nothing is stored. */
export async function tryTeams(
  tournament: Tournament,
  operation: Operation,
  given: Options,
): Promise<Partial<Settings>> {
  const request = await startRevision(tournament, operation, given, SILENT);
  const { kept } = await chooseTeams(request, gatherInstances(request));
  return { ...kept, command: request.revision };
}

/** Opens the problem and resolves the settings, which every later step needs. */
async function startRevision(
  tournament: Tournament,
  operation: Operation,
  given: Options,
  listener: Listener,
): Promise<Request> {
  const { facts } = tournament;
  const last = facts.settings;
  if (given.update && last === undefined)
    throw new InputError(`${given.out ?? '--out'}: --update needs a run directory that has been played in`);
  const stored = given.replace ? undefined : last;
  const problem = tournament.own(await chooseProblem(given, stored, listener));
  given.requireProblem?.(problem);
  const options = operation.withDefaults?.(given, problem, listener) ?? given;
  const { givenBy, runFlags } = operation;
  const resolved = resolveChoices({
    given: withAbsoluteHandouts(options),
    givenBy,
    runFlags,
    stored,
    assignment: problem.defaults,
  });
  const { kept, warnings } = resolved;
  const choices = withRubricPoints(resolved.choices, problem.defaults);
  for (const warning of warnings) listener.warn(warning);

  const staging = new Staging(facts, last && !options.fresh ? inPlay(last, facts.submissions) : []);
  const revision = (last?.command ?? 0) + 1;
  const isServed = givenBy !== 'run' || stored?.served === true;
  const request = { operation, revision, options, choices, facts, stored, isServed, problem, staging, listener };
  tellWhatIsKept(request, kept);
  return request;
}

/** Later commands read these where staff keep them, and may be run from any folder. */
function withAbsoluteHandouts(options: Options): Options {
  const absolute = (path: string): string => (path === NONE ? path : resolve(path));
  const { statement, starter } = options;
  return {
    ...options,
    ...(statement && { statement: mapPaths(statement, undefined, absolute) as typeof statement }),
    ...(starter && { starter: absolute(starter) }),
  };
}

/** What no program may read. */
function privatePathsOf({ options, stored }: Request): Array<string | undefined> {
  const { teams, instances, problem, baseline } = options;
  return [teams, instances, problem, baseline, stored?.paths.instances, stored?.paths.problem];
}
