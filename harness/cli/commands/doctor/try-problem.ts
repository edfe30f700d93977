import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeTrial, tryAssignment } from '../../../doctor/assignment-trial.ts';
import { openRunner } from '../../../judge/open-runner.ts';
import { findInstances } from '../../../problems/instance-files.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { Task } from '../../../problems/tasks/task.ts';
import { requirePlayable, taskOf } from '../../../problems/tasks/tasks.ts';
import { describeDirection } from '../../../report/figures.ts';
import { describeFullMarks } from '../../../scoring/full-marks.ts';
import { GROUPS_FORMULA } from '../../../scoring/groups.ts';
import { scoreValues } from '../../../scoring/score-values.ts';
import { unusedWeights } from '../../../scoring/weights.ts';
import { NONE } from '../../../settings/choices.ts';
import { languagesOf } from '../../../settings/languages.ts';
import { resolveChoices } from '../../../settings/precedence.ts';
import { limitsOf } from '../../../store/result-key.ts';
import { capitalised } from '../../../support/capitalised.ts';
import { InputError } from '../../../support/errors.ts';
import { inertLines } from '../../../support/inert-text.ts';
import { EXIT } from '../../exit.ts';
import { print, printJson, warn } from '../../output.ts';
import { withProblem } from '../../with-problem.ts';

export interface DoctorFlags {
  readonly problem?: string;
  readonly instances?: string;
  readonly json?: boolean;
}

export async function doctorProblem(flags: DoctorFlags): Promise<void> {
  await withProblem(flags, async (problem, config) => {
    const { choices } = resolveChoices({ given: config, assignment: problem.defaults });
    requirePlayable(problem, choices);
    const path = flags.instances ?? config.instances ?? problem.defaultInstances;
    if (path === undefined)
      throw new InputError(`${flags.problem}: there is no folder "instances"; add it, or give --instances`);
    const instances = findInstances(path, problem, () => false, warn);
    const grouped = problem.groups && choices.formula === GROUPS_FORMULA ? { points: [], full: undefined } : undefined;
    const noTeams = { teams: [], instances: [], values: [], grouped };
    const { fullMarks } = scoreValues(noTeams, { ...choices, ...problem, formula: choices.formula ?? null });
    const runner = await openRunner({ sandbox: choices.sandbox, privatePaths: [flags.problem, path], warn });
    try {
      const tried = await tryAssignment({
        task: taskOf(choices),
        problem,
        instances,
        runner,
        limits: limitsOf(choices),
        languages: languagesOf(choices),
        baseline: config.baseline === undefined || config.baseline === NONE ? problem.baseline : config.baseline,
        standIn: standInOf(problem, taskOf(choices)),
        signal: new AbortController().signal,
        warn,
      });
      const stray = unusedWeights(instances, choices.weights);
      const weights = stray.map((pattern) => ({ name: 'weights', ok: false, detail: `"${pattern}" fits no instance` }));
      const detail = `${capitalised(describeDirection(problem))}. ${describeFullMarks(fullMarks)}`;
      const trial = {
        ...tried,
        ok: tried.ok && stray.length === 0,
        steps: [...tried.steps, ...weights, { name: 'formula', ok: true, detail }],
      };
      if (flags.json) printJson(trial);
      else print(inertLines(describeTrial(trial)));
      if (!trial.ok) process.exitCode = EXIT.rejected;
    } finally {
      await runner.close();
    }
  });
}

function standInOf({ strategies, defaultTeams }: Problem, { handsIn }: Task): string | undefined {
  if (defaultTeams === undefined) return strategies?.lineUp[0];
  const pattern = handsIn === 'answers' ? /^[^.]+(\.zip)?$/ : /^[^.].*\.(c|cc|cpp|py|m?[jt]s)$/;
  const name = readdirSync(defaultTeams).find((entry) => pattern.test(entry));
  return name && join(defaultTeams, name);
}
