import { unzipSync } from 'fflate';
import { isClassUpload } from '../../../course/receipt.ts';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { handedOutStarter } from '../../../store/handouts.ts';
import type { State } from '../../../store/state.ts';
import { groupBy } from '../../../support/group-by.ts';
import { contentHash } from '../../../support/hash.ts';
import type { Doubt, Rule } from '../rule.ts';
import { isBlank } from '../stored-files.ts';
import type { Entrant } from '../subject.ts';

/** Only a note: whether it is copying is for `similar` and a person to say, and it changes no grade. */
export const identicalUploads: Rule = ({ state, entrants }) => {
  const uploaded = entrants.filter(({ submission }) => isClassUpload(submission));
  const groups = [...groupBy(uploaded, (entrant) => hashesOf(entrant).join()).values()].filter(
    ({ length }) => length > 1,
  );
  if (groups.length === 0) return [];
  const starter = starterHashes(state);
  return groups
    .filter(([first]) => hashesOf(first).some((hash) => !starter.has(hash)))
    .map((group): Doubt => {
      const teams = group.map(({ name }) => name);
      return {
        code: 'identical-uploads',
        level: 'note',
        teams,
        message: message('finding.identical-uploads', { teams: firstNames(teams) }),
        remedy: (to) => message('remedy.identical-uploads', { step: to.findCopies() }),
      };
    });
};

/** Whatever the files are called. */
function hashesOf({ submission }: Entrant): string[] {
  return submission.files.flatMap(({ hash }) => (isBlank(hash) ? [] : hash)).sort();
}

/** A starter that cannot be read must not stop `score`, and is then like none. */
function starterHashes(state: State): Set<string> {
  try {
    const contents = handedOutStarter(state).flatMap(({ path, content }) =>
      /\.zip$/i.test(path) ? Object.values(unzipSync(content)).map((bytes) => Buffer.from(bytes)) : content,
    );
    return new Set(contents.map((content) => contentHash(content)));
  } catch {
    return new Set();
  }
}
