import { expect, test } from 'vitest';
import { openClass, selling } from '../../testing/class-server.ts';

test('an idle server samples luck, and the same file under another name is not run again', async () => {
  const { a1, b1, staff } = await openClass();
  const bySeed = `#!/bin/sh\nif [ $DEPOT_SEED = 1 ]; then\n${selling(3, 'echo $$ $(date +%N) >&2')}else\n${selling(2)}fi\n`;
  const first = await a1.score(bySeed, 'one');
  const second = await b1.score(bySeed, 'other');
  const stderrOf = async ({ id }) => (await staff.get(`submissions/${id}/evidence?instance=open`)).stderr;
  expect(await stderrOf(second)).toBe(await stderrOf(first));
  const varying = async () => (await staff.get('findings')).findings.find(({ code }) => code === 'varying-results');
  await expect.poll(async () => (await varying())?.teams, { timeout: 60_000 }).toEqual(['alpha', 'beta']);
  expect((await a1.judged(first.id)).runs.map(({ value }) => value)).toEqual([37, 37]);
});
