import { displayName, readFileOrStdin } from '../input/read-file.ts';
import { instanceOfText } from './instance-files.ts';
import { instancePathOf } from './own-instance.ts';
import type { Instance, Problem } from './problem.ts';

/** Reads an instance from a file or by its name, or from standard input for `-`. It has no answer file. */
export async function namedInstance(path: string, problem: Problem): Promise<Instance> {
  const name = displayName(path);
  const file = await readFileOrStdin(instancePathOf(path, problem), problem.listInstances ? 'data file' : 'instance');
  return instanceOfText(name, problem.load(file, name).text);
}
