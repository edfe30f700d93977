import { runsBehind } from '../../../store/median-result.ts';
import { type CountedResult, isDisturbed } from '../../../store/rulings.ts';
import { playersOf } from '../../../store/state.ts';
import { plural, someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { regrade } from '../wording.ts';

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
  const example =
    worst.run.waitMs == null
      ? 'This machine cannot measure how much, and the time-outs have not been repeated.'
      : `On ${worst.instance}, ${worst.team} waited ${worst.run.waitMs} ms for a core and computed for ${worst.run.cpuMs} ms.`;
  return [
    {
      code: 'disturbed-runs',
      level: 'decide',
      teams,
      instances: [...new Set(runs.map(({ instance }) => instance))],
      message:
        `The machine was busy, and ${plural(runs.length, 'run')} of ${someNames(teams)} lost time to other work, so ` +
        `${isClass ? 'their points' : 'the results'} may be too low. ${example}`,
      remedy: state.settings.served
        ? 'The server repeats them when a core is free. If this stays, stop other work on the machine and press "Judge again".'
        : `When the machine is quiet, run ${regrade(subject)}. It repeats only these runs.`,
      facts: runs.map(({ team, instance, run }) => [team, instance, run.program, run.verdict, run.value]),
    },
  ];
};
