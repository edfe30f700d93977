import { describeDiagnosis, diagnose } from '../../../doctor/diagnosis.ts';
import { print, printJson } from '../../output.ts';
import { type DoctorFlags, doctorProblem } from './try-problem.ts';

export async function doctor(flags: DoctorFlags): Promise<void> {
  if (flags.problem !== undefined || flags.instances !== undefined) return await doctorProblem(flags);
  const diagnosis = await diagnose();
  if (flags.json) printJson(diagnosis);
  else print(describeDiagnosis(diagnosis));
}
