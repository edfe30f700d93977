import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BUILT_IN_PROBLEMS } from '../../../built-in/open-problem.ts';
import { filesAt } from '../../../problems/assignment/list-instances.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { inertLines } from '../../../support/inert-text.ts';
import { packageFile } from '../../../support/package-files.ts';
import { shellWord } from '../../../support/shell-word.ts';
import { print } from '../../output.ts';

export function init(folder: string, kind: string): void {
  if (existsSync(folder) && atPath(folder, () => readdirSync(folder)).some((name) => !name.startsWith('.'))) {
    throw new InputError(`${folder}: the folder is not empty, and nothing is written over; name a new one`);
  }
  const { root, files } = filesAt(kind === 'batch' ? packageFile('starter') : packageFile('task-starters', kind));
  // Written and not copied, since an installed package's files may be read-only.
  for (const file of files) {
    atPath(folder, () => {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), readFileSync(join(root, file)), { flag: 'wx' });
    });
  }
  const problem = `--problem ${shellWord(BUILT_IN_PROBLEMS.includes(folder) ? `./${folder}` : folder)}`;
  const lines = [
    `Wrote an assignment to ${folder}. README.md states its problem, and assignment.yaml names its parts.`,
    `  depot-judge doctor ${problem}    tries it`,
    `  depot-judge run ${problem}       plays its example teams`,
  ];
  print(inertLines(lines.join('\n')));
}
