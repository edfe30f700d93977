import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIB } from '../../support/sizes.ts';
import { scratch } from '../../testing/cli.ts';
import { readStatement } from './statement.ts';

test('pictures past 64 MiB in all are left out with a warning', () => {
  const names = [1, 2, 3, 4, 5].map((at) => `${at}.png`);
  const folder = scratch({
    'task.md': names.map((name) => `![](${name})`).join('\n'),
    ...Object.fromEntries(names.map((name) => [name, ''])),
  });
  for (const name of names) truncateSync(join(folder, name), 16 * MIB);
  const warnings = [];
  expect(readStatement(join(folder, 'task.md'), (warning) => warnings.push(warning)).size).toBe(5);
  expect(warnings).toEqual(['the picture 5.png is not shown: the pictures take over 64 MiB']);
});
