import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, writeFiles } from '../../../testing/cli.ts';
import { ownCode } from '../../../testing/copied-class.ts';
import { scriptedClass, scriptedRunner } from '../../../testing/scripted-runs.ts';

async function playedClass(starter = '') {
  const play = scriptedClass({});
  const given = ownCode(9);
  const sources = { a: ownCode(1), b: ownCode(1, 'x'), c: given + ownCode(2), d: given + ownCode(3) };
  for (const [team, source] of Object.entries(sources))
    writeFiles(play.cwd, { [`teams/${team}.py`]: `# ${team}\n${source}` });
  writeFiles(play.cwd, {
    'handout/given.py': Buffer.from(`\uFEFF${given.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'notes.txt': 'Good luck.',
  });
  await play(
    scriptedRunner(() => ({})),
    starter ? { starter: join(play.cwd, starter) } : {},
  );
  return { cwd: play.cwd, similar: (...flags) => cli(['similar', 'out', ...flags], { cwd: play.cwd }) };
}

test('lists pairs, leaves out a starter saved on Windows, and writes one pair without the others', async () => {
  const { cwd, similar } = await playedClass();
  expect((await similar()).stdout).toMatch(/a +│ b +│ 0\.\d\d strong.*\n│ c +│ d +│ 0\.\d\d some/);
  const { pairs } = JSON.parse((await similar('--starter', 'handout', '--json')).stdout);
  expect(pairs.filter(({ level }) => level !== 'weak')).toMatchObject([{ a: 'a', b: 'b' }]);
  await similar('--team', 'b', '--team', 'a', '--out', 'pair.html');
  const page = readFileSync(join(cwd, 'pair.html'), 'utf8');
  expect([page.includes('def x_1'), page.includes('def v_9')]).toEqual([true, false]);
});

test("the class's own starter counts for nothing, and a warning says when it cannot be found", async () => {
  const { cwd, similar } = await playedClass('handout');
  expect((await similar()).stdout).not.toMatch(/ some /);
  rmSync(join(cwd, 'handout'), { recursive: true });
  expect((await similar()).stderr).toMatch(/warning: the class's starter is not at .*handout/);
});

test('a mistake gets a sentence that names it', async () => {
  const { similar } = await playedClass();
  for (const [flags, cause] of [
    [['--starter', 'missing.py'], 'missing.py: no such file'],
    [['--starter', 'notes.txt'], 'notes.txt: the starter holds no source code'],
    [['--against', 'teams'], 'teams: not a run directory'],
    [['--against', 'out/'], 'out/: this run directory is named twice'],
    [['--team', 'e'], 'there is no team "e"'],
    [['--out', 'teams/a.py'], 'must end in .html'],
  ])
    expect(await similar(...flags)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(cause) });
});
