import type { CountedResult } from '../../../store/rulings.ts';
import { groupBy } from '../../../support/group-by.ts';
import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';
import { command } from '../wording.ts';

/** A ruling is in plain sight, and is asked about again once the judge no longer says what staff overruled. */
export const rulings: Rule = ({ state }) => {
  if (!state.decisions.some(({ kind }) => kind === 'ruling')) return [];
  return state.teams.flatMap(({ name, results }) => {
    const ruled = results.flatMap((result, at) =>
      result?.overruled ? { instance: state.instances[at].name, result, ...result.overruled } : [],
    );
    const isOutdated = ({ ruling, judged }: (typeof ruled)[number]): boolean =>
      judged.verdict !== ruling.judged.verdict && judged.value !== null;
    return [...groupBy(ruled, isOutdated)].map(([outdated, group]): Doubt => {
      const [{ ruling, judged, result }] = group;
      const instances = group.map(({ instance }) => instance);
      const where =
        instances.length === results.length ? [] : instances.flatMap((instance) => ['--instance', instance]);
      const change = outdated
        ? ` Since then the judge's verdict has changed from ${ruling.judged.verdict} to ${outcome(judged)}.`
        : '';
      return {
        code: outdated ? 'ruling-outdated' : 'ruling',
        level: outdated ? 'decide' : 'note',
        teams: [name],
        instances,
        facts: [name, group.map((run) => [run.ruling.number, run.judged.verdict])],
        message: `${ruling.by} ruled that ${name} counts as ${outcome(result)} on ${someNames(instances)} (${ruling.reason}).${change}`,
        remedy: `To take that back: ${command('review', state.folder, '--rule', name, ...where, '--as', 'judged', '--reason', 'TEXT')}`,
      };
    });
  });
};

function outcome({ value }: CountedResult): string {
  return value === null ? 'failed' : `the value ${value}`;
}
