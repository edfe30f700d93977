import { unansweredGraderCalls } from '../../../store/group-results.ts';
import { playersOf } from '../../../store/state.ts';
import { groupBy } from '../../../support/group-by.ts';
import { plural, someNames } from '../../../support/plural.ts';
import { failedBaselineRuns } from '../../results.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { PlayedSubject } from '../subject.ts';
import { command, ignoring, quoted, regrade, regradeProblem } from '../wording.ts';

/** Accepting one of these would judge nothing, so it is refused. */
export const UNJUDGED_CODES = ['judge-error', 'runs-missing', 'baseline-failed'];

/** Every run that counts has been judged. */
export const unjudged: Rule = (subject) => [
  ...judgeErrors(subject),
  ...missingRuns(subject),
  ...unansweredByGrader(subject),
  ...failedBaseline(subject),
];

function judgeErrors(subject: PlayedSubject): Doubt[] {
  const { state } = subject;
  const runs = playersOf(state)
    .filter(
      ({ exception, results }) =>
        !exception?.disqualified && results.some((result) => result?.verdict === 'judge-error'),
    )
    .flatMap(({ name, results }) =>
      results.flatMap((result, at) =>
        result?.verdict === 'judge-error' ? { name, instance: state.instances[at].name, result } : [],
      ),
    );
  return [...groupBy(runs, ({ result }) => result.detail)].map(([detail, group]) => {
    const [{ name, result }] = group;
    const teams = [...new Set(group.map((run) => run.name))];
    const instances = [...new Set(group.map(({ instance }) => instance))];
    const own = group.filter((run) => run.name === name).map(({ instance }) => instance);
    const where = own.length === state.instances.length ? [] : own.flatMap((instance) => ['--instance', instance]);
    const ruling = command('review', state.folder, '--rule', name, ...where, '--as', 'failed', '--reason', 'TEXT');
    const again =
      result.checker === null
        ? `Try again with ${regrade(subject)}`
        : `Fix the checker and run ${regradeProblem(subject)}`;
    return {
      code: 'judge-error',
      level: 'decide',
      teams,
      instances,
      facts: [detail, teams, instances],
      message:
        `${someNames(teams)} could not be judged on ${someNames(instances)}: ${detail}` +
        `${result.staffDetail ? ` (${quoted(result.staffDetail.trim().split('\n').at(-1) ?? '')})` : ''}. No score is final until that is settled.`,
      remedy: `${again}. If the team's output is at fault: ${ruling}`,
    };
  });
}

function missingRuns(subject: PlayedSubject): Doubt[] {
  const waiting = subject.entrants.filter(({ player }) => !player.isWaiting && player.results.includes(undefined));
  if (waiting.length === 0) return [];
  const count = waiting.reduce((sum, { player }) => sum + player.results.filter((result) => !result).length, 0);
  const teams = waiting.map(({ name }) => name);
  return [
    {
      code: 'runs-missing',
      level: 'decide',
      teams,
      message: `${plural(count, 'run')} of ${someNames(teams)} ${count === 1 ? 'has' : 'have'} not been made, so no score is final.`,
      remedy: `${subject.state.settings.served ? 'The server, or once it has stopped ' : ''}${command('run', '--out', subject.state.folder)} makes them.`,
    },
  ];
}

function unansweredByGrader(subject: PlayedSubject): Doubt[] {
  const { lookup, folder } = subject.state;
  const calls = subject.entrants.flatMap(({ name, player }) =>
    unansweredGraderCalls(lookup.grouping?.grade(player.results)).map((call) => ({ name, ...call })),
  );
  return [...groupBy(calls, ({ result }) => result?.detail)].map(([detail, group]) => {
    const [{ rule, result }] = group;
    const teams = [...new Set(group.map(({ name }) => name))];
    const said = result?.staffDetail ? ` (${quoted(result.staffDetail.split('\n').at(-1) ?? '')})` : '';
    return {
      code: result ? 'judge-error' : 'runs-missing',
      level: 'decide',
      teams,
      facts: [detail, teams],
      message: `${someNames(teams)} could not be graded in ${rule.path}: ${detail ?? 'the grader has not been asked yet'}${said}. No score is final until that is settled.`,
      remedy: result
        ? `Fix the grader and run ${regradeProblem(subject)}`
        : `${command('run', '--out', folder)} asks it.`,
    };
  });
}

function failedBaseline(subject: PlayedSubject): Doubt[] {
  const { board, state } = subject;
  const failed = failedBaselineRuns(subject);
  const instances = board.instances.filter((_, at) => board.provisional[at]);
  if (instances.length === 0) return [];
  const result = state.baseline?.results[failed[0]];
  return [
    {
      code: 'baseline-failed',
      level: 'decide',
      instances,
      message: `The baseline has no value on ${someNames(instances)}${result ? ` (${result.verdict}: ${quoted(result.detail)})` : ''}, so every team counts 0 there.`,
      remedy: `Fix it and run ${regrade(subject, '--baseline', state.settings.paths.baseline ?? 'FILE')}, or ${ignoring(subject, instances)}`,
    },
  ];
}
