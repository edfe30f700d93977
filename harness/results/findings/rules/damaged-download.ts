import type { Doubt, Rule } from '../rule.ts';
import { mainSourceOf } from '../stored-files.ts';
import { updating } from '../wording.ts';

const STAND_INS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^version https:\/\/git-lfs/, 'a pointer into Git LFS'],
  [/^\s*<(!doctype html|html)\b/i, 'a web page'],
];

/** No zero comes from a download that fetched something else in a program's place. */
export const damagedDownload: Rule = (subject) =>
  subject.entrants.flatMap(({ name, submission, failsAll }): Doubt[] => {
    const source = failsAll && submission.source === 'class' ? mainSourceOf(subject.state, submission) : undefined;
    const standIn = STAND_INS.find(([pattern]) => pattern.test(source ?? ''))?.[1];
    if (standIn === undefined) return [];
    return [
      {
        code: 'damaged-download',
        level: 'decide',
        teams: [name],
        message: `${name} gets 0, and its ${submission.program?.recipe?.main} is ${standIn}, not a program.`,
        remedy: `If the course site has the real file, ${updating(subject, name)}`,
      },
    ];
  });
