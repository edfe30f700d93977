import { message } from '../../../messages/message.ts';
import { isArchive } from '../../../programs/file-kinds.ts';
import type { Doubt, Remedy, Rule } from '../rule.ts';
import type { Entrant } from '../subject.ts';

/** What a browser adds to a second download, and what students add to a better version. */
const LATER_MARK = /( ?\(\d+\)|[ ._-]?(v?\d+|new|final|fixed|improved|updated))+(?=\.\w+$)/i;
const LATER_WORD = /(^|[/ ._-])(v[2-9]|new|final|fixed|improved|updated)[^/]*$/i;

/** A team is graded on its latest work. An older program that works hides the mistake, since nothing fails. */
export const newerVersion: Rule = (subject) =>
  subject.entrants.flatMap((entrant): Doubt[] => {
    const { name, submission, player, failsAll } = entrant;
    const main = submission.program?.recipe?.main;
    if (!main || failsAll || player.exception?.main !== undefined) return [];
    const found = laterSource(entrant, main) ?? laterArchive(entrant);
    if (found === undefined) return [];
    return [
      {
        code: 'newer-version',
        level: 'decide',
        teams: [name],
        message: message('finding.newer-version', { team: name, main, file: found.path }),
        remedy: (to) => message('remedy.if-so', { step: found.step(to) }),
      },
    ];
  });

interface Later {
  readonly path: string;
  readonly step: Remedy;
}

function laterSource({ name, submission }: Entrant, main: string): Later | undefined {
  const { files = [], guesses } = submission.program ?? {};
  const own = files.find(({ path }) => path === main);
  const later = files.findLast(({ path, hash }) => {
    if (hash === own?.hash || path.replace(LATER_MARK, '') !== main) return false;
    return guesses?.leftOut.some((file) => file.path === path) && !guesses.failed?.includes(path);
  });
  return later && { path: later.path, step: (to) => to.setException(name, 'main', later.path) };
}

function laterArchive({ name, submission }: Entrant): Later | undefined {
  const archive = submission.unused.find(({ path }) => isArchive(path) && LATER_WORD.test(path));
  return archive && { path: archive.path, step: (to) => to.replaceProgram(name) };
}
