import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { runsBehind } from '../../../store/median-result.ts';
import { type CountedResult, isDisturbed } from '../../../store/rulings.ts';
import { playersOf } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';
import { sentences } from '../wording.ts';

/** Passes over most teams quickly. */
function mayBeDisturbed(result: CountedResult | undefined): boolean {
  return result?.disturbed === true || result?.repeats !== undefined;
}

/** A run that lost time to other work may have got less done, and no repeat has shown otherwise. */
export const disturbedRuns: Rule = (subject) => {
  const { state, isClass } = subject;
  const runs = playersOf(state).flatMap(({ name: team, results, exception }) =>
    (exception?.disqualified || !results.some(mayBeDisturbed) ? [] : results).flatMap((result, at) =>
      runsBehind(result)
        .filter(isDisturbed)
        .map((run) => ({ team, instance: state.instances[at].name, run })),
    ),
  );
  if (runs.length === 0) return [];
  const teams = [...new Set(runs.map(({ team }) => team))];
  const worst = runs.reduce((a, b) => ((b.run.waitMs ?? 0) > (a.run.waitMs ?? 0) ? b : a));
  const { waitMs: wait, cpuMs: cpu } = worst.run;
  const example =
    wait == null
      ? message('finding.disturbed-runs.unmeasured')
      : message('finding.disturbed-runs.waited', {
          instance: worst.instance,
          team: worst.team,
          wait: String(wait),
          cpu: String(cpu),
        });
  return [
    {
      code: 'disturbed-runs',
      level: 'decide',
      teams,
      instances: [...new Set(runs.map(({ instance }) => instance))],
      message: sentences(
        message('finding.disturbed-runs', { count: runs.length, teams: firstNames(teams), isClass }),
        example,
      ),
      remedy: (to) =>
        message(state.settings.served ? 'remedy.disturbed-runs.served' : 'remedy.disturbed-runs', { step: to.retry() }),
      facts: runs.map(({ team, instance, run }) => [team, instance, run.program, run.verdict, run.value]),
    },
  ];
};
