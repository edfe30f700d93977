// Answer files are stored, keyed and judged as a program is, though there is nothing to build.
import { programOf, type Recipe, rejectionOf } from '../build/program.ts';
import { gatherAnswers } from '../gather/gather-answers.ts';
import type { Contents, PreparedProgram } from './prepare-program.ts';

const LANGUAGE = 'answer files';

export function holdsAnswers({ language }: Pick<Recipe, 'language'>): boolean {
  return language === LANGUAGE;
}

/** The work of `prepareAnswers`, in whichever process calls it. The server stores an archive as it was sent. */
export async function makeAnswers(upload: Contents): Promise<PreparedProgram> {
  const entries = upload.files.map(({ path, content }) => ({ path, size: content.length, read: async () => content }));
  const { files, notes, fault: found } = await gatherAnswers(entries);
  const fault = upload.fault ?? found;
  const program = programOf(
    { language: LANGUAGE, build: [], run: [], startIn: 'scratch', main: '', sources: [], ...rejectionOf(fault) },
    new Map(files.map(({ path, content }) => [path, content])),
  );
  return { program, notes: [...notes], fault };
}
