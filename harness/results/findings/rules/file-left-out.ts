import { type Message, message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { isWordProcessorFile, whyNeverNeeded } from '../../../programs/file-kinds.ts';
import { wasClutter } from '../../../programs/listing/entry.ts';
import { baseName } from '../../../programs/paths.ts';
import { holdsAnswers } from '../../../programs/prepare/answers-program.ts';
import type { Rule } from '../rule.ts';
import type { Entrant } from '../subject.ts';
import { quoted } from '../wording.ts';

const NOT_FOUND = /No such file|not found|ENOENT|No module named|Cannot find|Could not resolve/i;
/** Prose and a project's settings, which are never the program. */
const NO_PROGRAM = /(\.(md|rtf|tex|sln|vcxproj|filters|user|json|csv|log|in|out|ans)|(^|\/)(readme|licen[cs]e)[^/]*)$/i;

/** No zero comes from a file that the team handed in and we did not use. */
export const fileLeftOut: Rule = (subject) =>
  subject.entrants.flatMap((entrant) => {
    const cause = entrant.failures.length > 0 ? causeFor(entrant) : undefined;
    if (cause === undefined) return [];
    const { name, submission, failures } = entrant;
    const instances = failures.map(({ instance }) => instance);
    const where = entrant.failsAll ? message('finding.file-left-out.everywhere') : firstNames(instances);
    return {
      code: 'file-left-out',
      level: 'decide',
      teams: [name],
      instances,
      facts: [name, submission.files, submission.unused.map(({ path }) => path), submission.program?.key],
      message: message('finding.file-left-out', { team: name, instances: where, cause }),
      remedy: (to) => message('remedy.file-left-out', { upload: submission.origin, step: to.replaceProgram(name) }),
    };
  });

function causeFor({ submission, failures: [{ result }], failsAll }: Entrant): Message | undefined {
  const { files, fault, program } = submission;
  // `answer-left-out` asks about answer files.
  if (program && holdsAnswers(program)) return undefined;
  const unreadable = fault ?? program?.fault;
  if (unreadable) return message('finding.file-left-out.unreadable', { reason: quoted(unreadable) });
  const unused = submission.unused.filter((file) => !wasClutter(file));
  const complaint = `${result.detail}\n${result.stderr}`
    .split('\n')
    .filter((line) => NOT_FOUND.test(line))
    .join('\n');
  const wanted = [...unused, ...files].find(({ path }) => isWanted(path, complaint));
  if (wanted) return message('finding.file-left-out.wanted', { file: wanted.path });
  const candidates = unused.filter(({ path }) => !whyNeverNeeded(path) && !NO_PROGRAM.test(path));
  const hasNoProgram = files.length === 0 && program?.recipe?.rejection;
  const pasted = hasNoProgram && candidates.length === 0 && unused.find(({ path }) => isWordProcessorFile(path));
  if (pasted) return message('finding.file-left-out.pasted', { file: pasted.path });
  const passedOver = hasNoProgram
    ? candidates[0]
    : failsAll && candidates.find(({ path }) => /\.(zip|7z|rar|t?gz|tar)$/i.test(path));
  return passedOver
    ? message('finding.file-left-out.unused', { file: passedOver.path, reason: passedOver.reason })
    : undefined;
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
