import type { Receipt } from '../../course/receipt.ts';
import type { Language } from '../../programs/build/languages.ts';
import { isExecutable, isSourceOrHeader } from '../../programs/file-kinds.ts';
import {
  type Contents,
  type PreparedProgram,
  prepareAnswers,
  prepareProgram,
} from '../../programs/prepare/prepare-program.ts';
import type { Task } from './task.ts';

/** What is judged of an upload. Where teams hand in answers, staff may still name a program, such as the baseline. */
export function prepareUpload(
  { handsIn }: Task,
  { source, files, fault, unused }: Contents & Pick<Receipt, 'source'>,
  languages: readonly Language[],
  main?: string,
): Promise<PreparedProgram> {
  const isNamedProgram =
    (source === 'named' || source === 'baseline') &&
    files.length > 0 &&
    files.every(({ path, content }) => isSourceOrHeader(path, languages) || isExecutable(content));
  return handsIn === 'program' || isNamedProgram
    ? prepareProgram({ files, fault, unused }, languages, main)
    : prepareAnswers({ files, fault });
}
