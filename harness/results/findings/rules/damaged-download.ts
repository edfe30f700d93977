import { message } from '../../../messages/message.ts';
import type { Doubt, Rule } from '../rule.ts';
import { mainSourceOf } from '../stored-files.ts';

const STAND_INS = [
  [/^version https:\/\/git-lfs/, 'lfs'],
  [/^\s*<(!doctype html|html)\b/i, 'html'],
] as const;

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
        message: message('finding.damaged-download', {
          team: name,
          file: submission.program?.recipe?.main ?? '',
          kind: standIn,
        }),
        remedy: (to) => message('remedy.damaged-download', { step: to.replaceProgram(name) }),
      },
    ];
  });
