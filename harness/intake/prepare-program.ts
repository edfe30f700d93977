import type { Language } from '../build/languages.ts';
import { type Program, rejectedProgram } from '../build/program.ts';
import { toEntrant } from './to-entrant.ts';
import { IntakeBudget, type Upload } from './upload.ts';

export interface PreparedProgram {
  readonly program: Program;
  readonly notes: string[];
  /** Why the upload cannot be read, in which case the program is a rejected one. */
  readonly fault: string | null;
}

/** The program that an upload means. What cannot be worked out is that team's rejection, never an exception. */
export async function prepareProgram(
  upload: Pick<Upload, 'files' | 'fault'>,
  languages: readonly Language[],
  _main?: string,
): Promise<PreparedProgram> {
  if (upload.fault !== null) return { program: rejectedProgram(upload.fault), notes: [], fault: upload.fault };
  const files = { name: '', origin: '', files: upload.files, notes: [] };
  const { program, notes } = await toEntrant(files, { languages, budget: new IntakeBudget() });
  return { program: program ?? rejectedProgram('no files'), notes: [...notes], fault: null };
}
