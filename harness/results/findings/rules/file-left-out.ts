import { english } from '../../../messages/english.ts';
import { isWordProcessorFile, whyNeverNeeded } from '../../../programs/file-kinds.ts';
import { wasClutter } from '../../../programs/listing/entry.ts';
import { baseName } from '../../../programs/paths.ts';
import { someNames } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import type { Entrant } from '../subject.ts';
import { quoted, updating } from '../wording.ts';

const NOT_FOUND = /No such file|not found|ENOENT|No module named|Cannot find|Could not resolve/i;
/** Prose and a project's settings, which are never the program. */
const NO_PROGRAM = /(\.(md|rtf|tex|sln|vcxproj|filters|user|json|csv|log|in|out|ans)|(^|\/)(readme|licen[cs]e)[^/]*)$/i;

/** No zero comes from a file that the team handed in and we did not use. */
export const fileLeftOut: Rule = (subject) =>
  subject.entrants.flatMap((entrant) => {
    const cause = entrant.failures.length > 0 ? causeFor(entrant) : undefined;
    if (cause === undefined) return [];
    const { name, submission, failures } = entrant;
    return {
      code: 'file-left-out',
      level: 'decide',
      teams: [name],
      instances: failures.map(({ instance }) => instance),
      facts: [name, submission.files, submission.unused.map(({ path }) => path), submission.program?.key],
      message: `${name} gets 0 on ${entrant.failsAll ? 'every instance' : someNames(failures.map(({ instance }) => instance))}, and ${cause}.`,
      remedy: `Open ${submission.origin}. If the team is not at fault, ${updating(subject, name)}`,
    };
  });

function causeFor({ submission, failures: [{ result }], failsAll }: Entrant): string | undefined {
  const { files, fault, program } = submission;
  const unreadable = fault ?? program?.fault;
  if (unreadable) return `its upload could not be read: ${quoted(english(unreadable))}`;
  const unused = submission.unused.filter((file) => !wasClutter(file));
  const complaint = `${result.detail}\n${result.stderr}`
    .split('\n')
    .filter((line) => NOT_FOUND.test(line))
    .join('\n');
  const wanted = [...unused, ...files].find(({ path }) => isWanted(path, complaint));
  if (wanted) return `its program could not find ${wanted.path}, which is in its upload`;
  const candidates = unused.filter(({ path }) => !whyNeverNeeded(path) && !NO_PROGRAM.test(path));
  const hasNoProgram = files.length === 0 && program?.recipe?.rejection;
  const pasted = hasNoProgram && candidates.length === 0 && unused.find(({ path }) => isWordProcessorFile(path));
  if (pasted) return `its upload holds no program, but its code may be pasted into ${pasted.path}`;
  const passedOver = hasNoProgram
    ? candidates[0]
    : failsAll && candidates.find(({ path }) => /\.(zip|7z|rar|t?gz|tar)$/i.test(path));
  return passedOver ? `${passedOver.path} in its upload was not used (${passedOver.reason})` : undefined;
}

/** The name must stand as the thing that is missing, and not as the place of the error, as in `main.cpp:3:`. */
function isWanted(path: string, complaint: string): boolean {
  const name = baseName(path);
  const module = name.replace(/\.py$/, '');
  return [`${name}'`, `${name}"`, `${name}: No such`, `named '${module}'`].some((form) => {
    const at = complaint.indexOf(form);
    return at > 0 && !/\w/.test(complaint[at - 1]);
  });
}
