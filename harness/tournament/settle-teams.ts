import { chooseSubmissions, type Team } from '../course/choose-submissions.ts';
import { clockQuestions } from '../course/lateness.ts';
import type { InstanceFile } from '../problems/instance-files.ts';
import type { Settings, Submission } from '../store/facts.ts';
import { rulesOf } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { tellWhatIsIgnored } from './ignore-notes.ts';
import { drawLineUp } from './line-up.ts';
import { type Request, readInputs, requireClass } from './read-inputs.ts';
import { settleBaseline } from './settle-baseline.ts';
import { requireScorable } from './settle-problem.ts';

interface SettledTeams {
  readonly playing: readonly Submission[];
  /** Each with the submission that counts. */
  readonly teams: ReadonlyArray<Team<Submission>>;
  readonly baselinePath: string | undefined;
  /** What the command's settings keep of all this. */
  readonly kept: Pick<Settings, 'roster' | 'uploadLog' | 'skipped' | 'setAside' | 'updates' | 'served'>;
}

/** Who plays, and with which upload. Whatever only a person can decide is thrown as one list. */
export async function settleTeams(request: Request, instances: readonly InstanceFile[]): Promise<SettledTeams> {
  const { options, choices, problem, listener } = request;
  const { incoming, questions, ...inputs } = await readInputs(request);
  const rules = rulesOf({ ...choices, roster: inputs.roster, served: true, setAside: [] }, []);
  const { playing: entered, ...lineUp } = await drawLineUp({ ...request, incoming, rules });
  const baseline = await settleBaseline(request, entered, inputs.roster);
  const playing = baseline.submission ? [...entered, baseline.submission] : entered;
  requireScorable(choices, problem, baseline.submission !== undefined);
  requireClass(options, playing, lineUp.served);
  const otherPaths = [...instances.map(({ origin }) => origin), ...inputs.skipped.map(({ path }) => path)];
  tellWhatIsIgnored(choices.ignore, playing, otherPaths, listener);

  const kept = { ...inputs, ...lineUp };
  const chosen = chooseSubmissions(playing, rulesOf({ ...choices, ...kept }, playing));
  const undecided = [...questions, ...chosen.questions];
  if (options.serving) undecided.push(...clockQuestions(rules, choices.reportDeadline));
  if (undecided.length > 0) throw new InputError([...new Set(undecided)].join('\n'));
  return { playing, teams: chosen.teams, baselinePath: baseline.chosen, kept };
}
