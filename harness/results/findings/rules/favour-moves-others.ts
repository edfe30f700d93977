import { someNames } from '../../../support/plural.ts';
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
        message: `${name} handed in late by an exception, and has the best value on ${someNames(instances)}. That lowers the other teams' points there.`,
        remedy: 'A formula that measures against the baseline alone lets no team move another.',
      },
    ];
  });
};
