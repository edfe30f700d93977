import { delimiter, dirname, isAbsolute, resolve } from 'node:path';
import { isWithin, SYSTEM_FOLDERS } from '../execution/sandbox.ts';
import type { Job } from '../judge/runner.ts';
import { isOwnFile } from '../programs/build/command-template.ts';
import type { Program } from '../programs/build/program.ts';
import { readBlob } from '../store/blobs.ts';
import { uploadBehind } from '../store/counted-uploads.ts';
import type { StoredInstance } from '../store/facts.ts';
import { limitsOf } from '../store/result-key.ts';
import type { Player, State } from '../store/state.ts';
import { readProgram } from '../store/stored-program.ts';
import { InputError } from '../support/errors.ts';

/** The job behind one of a team's results, from nothing but the run directory. Throws an `InputError` if a part is lost. */
export function storedJob({ folder, settings, instances }: State, player: Player, instance: StoredInstance): Job {
  const [{ name }, { hash }] = [player, instance];
  const result = player.results[instances.indexOf(instance)];
  const submission = uploadBehind(player, result);
  if (!submission?.program) {
    throw new InputError(`${folder}: the upload of "${name}" has not been graded yet; try again once it has`);
  }
  const program = readProgram(folder, submission.program, name);
  requireInstalledTools(program, folder);
  const input = { hash, text: readBlob(folder, 'instances', hash) };
  return {
    program,
    input,
    limits: limitsOf(settings),
    seed: settings.seed,
    parameters: submission.parameters,
    repeat: result?.repeat,
  };
}

/** A compiler is asked its version outside the sandbox, so a stranger's directory must not name a file of its own as one. */
function requireInstalledTools({ recipe }: Program, folder: string): void {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .filter(isAbsolute)
    .map((path) => resolve(path));
  for (const [tool = ''] of [...recipe.build, recipe.run]) {
    if (isOwnFile(tool) || !/[\\/]/.test(tool)) continue;
    const place = dirname(resolve(tool));
    if (onPath.includes(place) || (isAbsolute(tool) && SYSTEM_FOLDERS.some((system) => isWithin(place, system))))
      continue;
    throw new InputError(
      `${folder}: its programs are built or run with ${tool}; if you trust that file, add ${place} to PATH`,
    );
  }
}
