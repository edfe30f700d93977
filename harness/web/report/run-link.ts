// A run's address holds names and not positions, so that it outlasts a change of ranks.
import type { PageData } from '../../report/html/page-data.ts';
import type { Selection } from './selection.ts';

export function linkTo({ teams, instances }: PageData, { team, instance }: Selection): string {
  return `#${new URLSearchParams({ team: teams[team].name, instance: instances[instance].name })}`;
}

/** The run that a link names, or `unknown` if the page lacks it. A link with only a team opens its first run. */
export function linkedRun({ teams, instances }: PageData, link: string): Selection | 'unknown' | undefined {
  const names = new URLSearchParams(link.slice(1));
  if (!names.has('team') && !names.has('instance')) return undefined;
  const find = (items: ReadonlyArray<{ readonly name: string }>, key: string): number =>
    names.has(key) ? items.findIndex(({ name }) => name === names.get(key)) : 0;
  const [team, instance] = [find(teams, 'team'), find(instances, 'instance')];
  return team < 0 || instance < 0 ? 'unknown' : { team, instance };
}
