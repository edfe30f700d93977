import { describeDiagnosis, diagnose } from '../../../doctor/diagnosis.ts';
import type { Language } from '../../../programs/build/languages.ts';
import { languagesOf } from '../../../settings/languages.ts';
import { readConfig } from '../../../tournament/config.ts';
import { configPath } from '../../../tournament/config-path.ts';
import { note, print, printJson } from '../../output.ts';
import { type DoctorFlags, doctorProblem } from './try-problem.ts';

export async function doctor(flags: DoctorFlags): Promise<void> {
  if (flags.problem !== undefined || flags.instances !== undefined) return await doctorProblem(flags);
  const diagnosis = await diagnose(languagesInUse());
  if (flags.json) printJson(diagnosis);
  else print(describeDiagnosis(diagnosis));
}

/** Ours, with the compiler and the languages of the `tournament.yaml` in this folder. */
function languagesInUse(): Language[] {
  const path = configPath(undefined);
  if (path !== undefined) note(`using ${path}`);
  const { compiler, languages = {} } = path === undefined ? {} : readConfig(path);
  return languagesOf({ compiler, languages });
}
