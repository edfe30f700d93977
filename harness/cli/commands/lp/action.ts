import { namedInstance } from '../../../problems/named-instance.ts';
import { InputError } from '../../../support/errors.ts';
import { writeOutputFile } from '../../output-file.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';

export interface LpFlags extends ProblemFlags {
  readonly out?: string;
}

export async function exportModel(path: string, flags: LpFlags): Promise<void> {
  await withProblem(flags, async (problem) => {
    if (!problem.model) throw new InputError(`${problem.name} has no exact model to export`);
    const text = await problem.model(await namedInstance(path, problem));
    if (flags.out === undefined || flags.out === '-') process.stdout.write(text);
    else writeOutputFile(flags.out, text, [path]);
  });
}
