import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { isCountedByFavour } from '../favours.ts';
import type { Doubt, Rule } from '../rule.ts';
import { isRelative } from '../subject.ts';

/** More time for one team costs the others nothing. */
export const favourMovesOthers: Rule = (subject) => {
  if (!isRelative(subject)) return [];
  return subject.entrants.flatMap(({ name, player }): Doubt[] => {
    if (!isCountedByFavour(subject, player)) return [];
    const instances = subject.columns
      .filter(({ cells: [best, next] }) => best?.team === name && next !== undefined && next.score < best.score)
      .map((column) => column.name);
    if (instances.length === 0) return [];
    return [
      {
        code: 'favour-moves-others',
        level: 'note',
        teams: [name],
        instances,
        message: message('finding.favour-moves-others', { team: name, instances: firstNames(instances) }),
        remedy: () => message('remedy.favour-moves-others'),
      },
    ];
  });
};
