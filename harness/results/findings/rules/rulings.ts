import { type Message, message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { CountedResult } from '../../../store/rulings.ts';
import { groupBy } from '../../../support/group-by.ts';
import type { Doubt, Rule } from '../rule.ts';
import { sentences } from '../wording.ts';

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
      const { by, reason } = ruling;
      const before = message(`verdict.${ruling.judged.verdict}`);
      return {
        code: outdated ? 'ruling-outdated' : 'ruling',
        level: outdated ? 'decide' : 'note',
        teams: [name],
        instances,
        facts: [name, group.map((run) => [run.ruling.number, run.judged.verdict])],
        message: sentences(
          message('finding.ruling', { by, team: name, as: outcome(result), instances: firstNames(instances), reason }),
          outdated && message('finding.ruling-outdated', { before, after: outcome(judged) }),
        ),
        remedy: (to) => message('remedy.ruling', { step: to.rule(name, instances, 'judged') }),
      };
    });
  });
};

function outcome({ value }: CountedResult): Message {
  return value === null ? message('ruling.failed') : message('finding.ruling.value', { value });
}
