import { reasonOf } from '../../../messages/explained.ts';
import { message, type Text } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Result } from '../../../store/facts.ts';
import { unansweredGraderCalls } from '../../../store/group-results.ts';
import { playersOf } from '../../../store/state.ts';
import { groupBy } from '../../../support/group-by.ts';
import { failedBaselineRuns } from '../../results.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { PlayedSubject } from '../subject.ts';
import { failureOf, quoted, withAside } from '../wording.ts';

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
  return [...groupBy(runs, ({ result }) => result.detail)].map(([detail, group]): Doubt => {
    const [{ name, result }] = group;
    const teams = [...new Set(group.map((run) => run.name))];
    const instances = [...new Set(group.map(({ instance }) => instance))];
    const own = group.filter((run) => run.name === name).map(({ instance }) => instance);
    return {
      code: 'judge-error',
      level: 'decide',
      teams,
      instances,
      facts: [detail, teams, instances],
      message: message('finding.judge-error', {
        teams: firstNames(teams),
        instances: firstNames(instances),
        cause: causeOf(result),
      }),
      remedy: (to) => {
        const rule = to.rule(name, own, 'failed');
        return result.checker === null
          ? message('remedy.judge-error', { retry: to.retry(), rule })
          : message('remedy.checker-error', { reload: to.reload('problem'), rule });
      },
    };
  });
}

/** With the last line that the checker or the grader printed. */
function causeOf(result: Result): Text {
  const lastLine = result.staffDetail?.trim().split('\n').at(-1);
  return withAside(reasonOf(result), lastLine && quoted(lastLine));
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
      message: message('finding.runs-missing', { count, teams: firstNames(teams) }),
      remedy: (to) => message('remedy.runs-missing', { step: to.finishRuns() }),
    },
  ];
}

function unansweredByGrader(subject: PlayedSubject): Doubt[] {
  const { lookup } = subject.state;
  const calls = subject.entrants.flatMap(({ name, player }) =>
    unansweredGraderCalls(lookup.grouping?.grade(player.results)).map((call) => ({ name, ...call })),
  );
  return [...groupBy(calls, ({ result }) => result?.detail)].map(([detail, group]) => {
    const [{ rule, result }] = group;
    const teams = [...new Set(group.map(({ name }) => name))];
    const cause = result ? causeOf(result) : message('finding.grader-not-asked');
    return {
      code: result ? 'judge-error' : 'runs-missing',
      level: 'decide',
      teams,
      facts: [detail, teams],
      message: message('finding.grader-error', { teams: firstNames(teams), group: rule.path, cause }),
      remedy: (to) =>
        result
          ? message('remedy.grader-error', { step: to.reload('problem') })
          : message('remedy.runs-missing', { step: to.finishRuns() }),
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
      message: message('finding.baseline-failed', {
        instances: withAside(firstNames(instances), result && failureOf(result)),
      }),
      remedy: (to) =>
        message('remedy.baseline-failed', { regrade: to.reload('baseline'), ignore: to.ignoreInstances(instances) }),
    },
  ];
}
