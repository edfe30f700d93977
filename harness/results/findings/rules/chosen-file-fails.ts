import type { Doubt, Rule } from '../rule.ts';

/** A main file or an upload that staff chose works. */
export const chosenFileFails: Rule = ({ entrants }) =>
  entrants.flatMap(({ name, player: { exception }, failsAll }): Doubt[] => {
    const chosen = exception?.main ?? exception?.upload;
    if (!failsAll || chosen === undefined) return [];
    return [
      {
        code: 'chosen-file-fails',
        level: 'decide',
        teams: [name],
        message: `An exception makes ${name} play ${chosen}, which fails everywhere, so the team gets 0.`,
        remedy: `If another file is meant, correct "${exception?.main ? 'main' : 'upload'}" in the team's exception.`,
      },
    ];
  });
