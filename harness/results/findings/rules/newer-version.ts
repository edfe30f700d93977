import { exceptionLine } from '../../../course/exceptions.ts';
import { isArchive } from '../../../programs/file-kinds.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Entrant, PlayedSubject } from '../subject.ts';
import { updating, withConfigLine } from '../wording.ts';

/** What a browser adds to a second download, and what students add to a better version. */
const LATER_MARK = /( ?\(\d+\)|[ ._-]?(v?\d+|new|final|fixed|improved|updated))+(?=\.\w+$)/i;
const LATER_WORD = /(^|[/ ._-])(v[2-9]|new|final|fixed|improved|updated)[^/]*$/i;

/** A team is graded on its latest work. An older program that works hides the mistake, since nothing fails. */
export const newerVersion: Rule = (subject) =>
  subject.entrants.flatMap((entrant): Doubt[] => {
    const { name, submission, player, failsAll } = entrant;
    const main = submission.program?.recipe?.main;
    if (!main || failsAll || player.exception?.main !== undefined) return [];
    const found = laterSource(subject, entrant, main) ?? laterArchive(subject, entrant);
    if (found === undefined) return [];
    const message = `${name} is graded on ${main}, but ${found.path} in its upload may be a later version.`;
    return [{ code: 'newer-version', level: 'decide', teams: [name], message, remedy: `If so, ${found.remedy}` }];
  });

interface Later {
  readonly path: string;
  readonly remedy: string;
}

function laterSource(subject: PlayedSubject, { name, submission }: Entrant, main: string): Later | undefined {
  const { files = [], guesses } = submission.program ?? {};
  const own = files.find(({ path }) => path === main);
  const later = files.findLast(({ path, hash }) => {
    if (hash === own?.hash || path.replace(LATER_MARK, '') !== main) return false;
    return guesses?.leftOut.some((file) => file.path === path) && !guesses.failed?.includes(path);
  });
  return later && { path: later.path, remedy: withConfigLine(subject, exceptionLine(name, 'main', later.path)) };
}

function laterArchive(subject: PlayedSubject, { name, submission }: Entrant): Later | undefined {
  const archive = submission.unused.find(({ path }) => isArchive(path) && LATER_WORD.test(path));
  return archive && { path: archive.path, remedy: updating(subject, name) };
}
