import { displayName, readFileOrStdin } from '../input/read-file.ts';
import { instanceOfText } from '../problems/instance-files.ts';
import type { Instance, Problem } from '../problems/problem.ts';

/** Reads an instance from a file, or from standard input for `-`. It has no answer file. */
export async function namedInstance(path: string, problem: Problem): Promise<Instance> {
  const name = displayName(path);
  const file = await readFileOrStdin(path, problem.listInstances ? 'data file' : 'instance');
  return instanceOfText(name, problem.load(file, name).text);
}
