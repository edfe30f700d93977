import { join } from 'node:path';
import { expect, test } from 'vitest';
import { english } from '../messages/english.ts';
import { readState } from '../store/state.ts';
import { openClass } from '../testing/class-server.ts';
import { EXAMPLE_PLAN, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { play, storedRecords, zipOf } from '../testing/tournament.ts';

const SOLVES = `print(${JSON.stringify(EXAMPLE_PLAN)})`;
/** The plot makes the real program look like a side file. */
const MISLEADING = {
  'count.py': 'import sys\nprint("characters:", len(sys.stdin.read()))',
  'depot.py': `def draw():\n  import matplotlib\n${SOLVES}`,
};
const under = (team, files) => Object.entries(files).map(([path, text]) => [`teams/${team}/${path}`, text]);

test('another main file plays where the guessed one fails, but never an old version', async (context) => {
  needs(context, 'python3');
  const crashes = { 'main.py': 'input()\n1 / 0', 'old/main.py': SOLVES, 'brute.py': SOLVES, 'gen.py': 'print(1)' };
  const folder = scratch(Object.fromEntries([...under('a', MISLEADING), ...under('b', crashes)]));
  const { of } = await play(folder, ['--teams', 'teams']);
  expect([of.a.profit, of.b.verdict]).toEqual([37, 'crashed']);
  const [a] = readState(join(folder, 'out')).teams;
  expect(a.submission.program.guesses).toMatchObject({
    mains: ['count.py', 'depot.py'],
    main: 'depot.py',
    failed: ['count.py'],
  });
  expect(a.notes.map(english).join()).toContain('count.py looked like the main program');

  const results = storedRecords(folder).length;
  expect((await play(folder, ['--teams', 'teams'])).of.a.profit).toBe(37);
  expect(storedRecords(folder)).toHaveLength(results);
});

test('the first guess plays again once it works', async (context) => {
  needs(context, 'python3');
  const slow = `import time\ninput()\nwhile time.process_time() < 0.6: pass\n${SOLVES}`;
  const folder = scratch({ 'teams/a/hw.py': slow, 'teams/a/naive.py': SOLVES, 'teams/b.py': SOLVES });
  const mainUnder = async (limit) => {
    await play(folder, ['--teams', 'teams', '--time-limit', limit]);
    return readState(join(folder, 'out')).teams[0].submission.program.recipe.main;
  };
  expect([await mainUnder('0.3'), await mainUnder('5')]).toEqual(['naive.py', 'hw.py']);
});

test("the server tries other main files, and an exception's main does not zero a later upload", async (context) => {
  needs(context, 'python3');
  const { a1, b1 } = await openClass({ exceptions: { beta: { main: 'final.py' } } });
  const values = ({ runs }) => runs.map(({ verdict }) => verdict);
  expect(values(await a1.score(await zipOf(MISLEADING), 'a.zip'))).toContain('ok');
  expect(values(await b1.score(SOLVES, 'v2.py'))).toContain('ok');
});
