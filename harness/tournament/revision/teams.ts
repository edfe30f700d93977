import { chooseSubmissions, type Team } from '../../course/choose-submissions.ts';
import type { InstanceFile } from '../../problems/instance-files.ts';
import { playsClass } from '../../store/class-uploads.ts';
import type { Settings, Submission } from '../../store/facts.ts';
import { rulesOf } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { chooseBaseline } from './baseline.ts';
import { tellWhatIsIgnored } from './ignore-notes.ts';
import { storedLineUp } from './line-up.ts';
import { requireScorable } from './problem.ts';
import { readInputs, refuseClassRules } from './read-inputs.ts';
import type { Request } from './request.ts';

interface ChosenTeams {
  readonly playing: readonly Submission[];
  /** Each with the submission that counts. */
  readonly teams: ReadonlyArray<Team<Submission>>;
  readonly baselinePath: string | undefined;
  /** What the revision keeps of all this. */
  readonly kept: Pick<Settings, 'roster' | 'uploadLog' | 'skipped' | 'setAside' | 'updates' | 'served'>;
}

/** Who plays, and with which upload. Whatever only a person can decide is thrown as one list. */
export async function chooseTeams(request: Request, instances: readonly InstanceFile[]): Promise<ChosenTeams> {
  const { operation, options, choices, problem, listener } = request;
  const { incoming, questions, ...inputs } = await readInputs(request);
  const rules = rulesOf({ ...choices, roster: inputs.roster, served: true, setAside: [] }, []);
  const { playing: entered, ...lineUp } = await operation.lineUp({
    ...request,
    before: storedLineUp(request),
    incoming,
    rules,
  });
  const baseline = await chooseBaseline(request, entered, inputs.roster);
  const playing = baseline.submission ? [...entered, baseline.submission] : entered;
  requireScorable(choices, problem, baseline.submission !== undefined);
  if (!playsClass(lineUp, playing)) refuseClassRules(options);
  const otherPaths = [...instances.map(({ origin }) => origin), ...inputs.skipped.map(({ path }) => path)];
  tellWhatIsIgnored(choices.ignore, playing, otherPaths, listener);

  const kept = { ...inputs, ...lineUp };
  const chosen = chooseSubmissions(playing, rulesOf({ ...choices, ...kept }, playing));
  const undecided = [...questions, ...chosen.questions, ...(operation.questions?.(rules, choices) ?? [])];
  if (undecided.length > 0) throw new InputError([...new Set(undecided)].join('\n'));
  return { playing, teams: chosen.teams, baselinePath: baseline.chosen, kept };
}
