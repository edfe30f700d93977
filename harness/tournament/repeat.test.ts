import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, cli, EXAMPLE_PLAN, exampleVariant, scratch, writeFiles } from '../testing/cli.ts';
import { PLANS } from '../testing/example-run.ts';
import { needs } from '../testing/tools.ts';
import { printing, storedRecords } from '../testing/tournament.ts';

const CLASS = ['--teams', 'teams', '--instances', 'instances'];
const script = (plan) => `#!/bin/sh\nprintf '${plan.replaceAll('\n', '\\n')}'\n`;

/** Team a makes 22, b 0 and c a loss; the fix of b makes 37. */
function classFolder(files = {}) {
  return scratch({
    'teams/a.js': printing(PLANS.profit22),
    'teams/b.js': printing(PLANS.empty),
    'teams/c.js': printing(PLANS.loss20),
    'fix/b.js': printing(PLANS.profit37),
    'instances/1.txt': exampleVariant(0),
    'roster.csv': 'team,member\na,001\nb,002\nc,003\n',
    ...files,
  });
}

/** Runs into `out`, and adds each team's total and how many results the command made. */
async function run(cwd, ...args) {
  const before = storedRecords(cwd).length;
  const result = await cli(['run', '--json', '--no-report', '--out', 'out', ...args], { cwd });
  const json = result.stdout === '' ? { standings: [] } : JSON.parse(result.stdout);
  const totals = Object.fromEntries(json.standings.map(({ team, total }) => [team, Number(total.toFixed(2))]));
  return { ...result, ...json, totals, made: storedRecords(cwd).length - before };
}

const FIRST = { a: 3, b: 2.21, c: 0 };
const FIXED = { a: 2.61, b: 3, c: 0 };

test('a setting that is left out keeps its stored value, and one line says which', async () => {
  const cwd = classFolder({
    'teams/b2.js': printing(PLANS.profit37),
    'log.csv': `member,time,file
001,2017-05-07 10:00,a.js
002,2017-05-07 11:00,b.js
002,2017-05-09 11:00,b2.js
003,2017-05-07 12:00,c.js\n`,
  });
  const rules = ['--roster', 'roster.csv', '--uploads', 'log.csv', '--deadline', '2017-05-08 01:00'];
  expect((await run(cwd, ...CLASS, ...rules, '--time-limit', '2', '--tie', '1', '--strict')).totals).toEqual(FIRST);

  for (const gone of ['instances', 'roster.csv', 'log.csv']) rmSync(join(cwd, gone), { recursive: true });
  const repeat = await run(cwd, '--teams', 'teams');
  expect(repeat).toMatchObject({ totals: FIRST, made: 0, changes: [], rules: { tie: 1 } });
  expect(repeat.stderr).toContain(
    'kept from out: --instances instances (1 instance), --roster roster.csv (3 students), --uploads log.csv, ' +
      '--time-limit 2, --deadline "2017-05-08 01:00", --tie 1, --strict\n',
  );

  rmSync(join(cwd, 'teams'), { recursive: true });
  expect(await run(cwd)).toMatchObject({ totals: FIRST, made: 0 });
  expect(await run(cwd, '--deadline', 'none')).toMatchObject({ totals: FIXED, made: 1 });
  expect((await run(cwd, '--fresh')).made).toBe(3);
});

test("--update regrades one team's fix, keeps the others, and says who moved", async () => {
  const cwd = classFolder({ '002.js': printing(PLANS.empty) });
  expect((await run(cwd, ...CLASS, '--roster', 'roster.csv')).changes).toEqual([]);
  const fixed = await run(cwd, 'fix/b.js', '--update');
  expect(fixed).toMatchObject({ totals: FIXED, made: 1 });
  expect(fixed.changes).toEqual([
    { team: 'b', before: expect.closeTo(2.21, 2), after: 3 },
    { team: 'a', before: 3, after: expect.closeTo(2.61, 2) },
  ]);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);

  const { stdout } = await cli(['run', '002.js', '--update', '--out', 'out'], { cwd });
  expect(stdout).toMatch(/changed the total of 2 teams.*│ a +│ +2\.61 │ +3\.00 │ +\+0\.39 .*│ b +│ +3\.00 │ +2\.21 /s);
  expect((await run(cwd, '--teams', 'fix', '--update')).totals).toEqual(FIXED);
  expect((await run(cwd, 'empty', '--update')).stderr).toContain(`"empty" is none of the class's teams`);
});

test.for([[['fix/b.js']], [['--teams', 'fix']]])(
  'a script that plays only %j is warned, and --update brings the class back',
  async ([lineUp]) => {
    const cwd = classFolder();
    await run(cwd, ...CLASS, '--roster', 'roster.csv');
    const alone = await run(cwd, ...lineUp);
    expect(alone).toMatchObject({ exitCode: 0, totals: { b: 3 } });
    expect(alone.stderr).toMatch(/warning: this line-up leaves out 2 teams .*: a, c.*--update brings them back/);
    expect((await cli(['score', 'out'], { cwd })).stdout).toContain('The line-up leaves out 2 teams');

    const back = await run(cwd, '--update');
    expect([back.totals, back.made]).toEqual([FIXED, 0]);
    expect(back.stderr).toContain('brought back 2 teams: a, c');
  },
);

test('a terminal is asked before a class loses teams, unless --replace is given', async (context) => {
  needs(context, 'linux', 'python3');
  const cwd = classFolder();
  await run(cwd, ...CLASS, '--tie', '1');
  const onTerminal = (answer, ...args) => {
    const command = [process.execPath, BIN, 'run', '--out', 'out', '--no-report', ...args];
    const spawn = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
    return execa('python3', ['-c', spawn, ...command], { cwd, input: answer, reject: false, timeout: 60_000 });
  };
  const settings = () => readFileSync(join(cwd, 'out/settings.jsonl'), 'utf8');
  const before = settings();
  expect(await onTerminal('\n', 'fix/b.js')).toMatchObject({
    exitCode: 2,
    stdout: expect.stringMatching(/leaves out 2 teams.*\[y\/N\].*nothing was changed/s),
  });
  expect(settings()).toBe(before);
  expect((await onTerminal('y\n', 'fix/b.js')).exitCode).toBe(0);
  expect((await run(cwd)).totals).toEqual({ b: 1 });

  await run(cwd, '--update');
  expect((await onTerminal('', 'fix/b.js', '--replace', '--instances', 'instances')).stdout).not.toContain('[y/N]');
  expect((await run(cwd, '--update')).totals).toEqual({ b: 3 });
});

test("entrants on the command line do not take a class's directory from tournament.yaml, unless they update it", async () => {
  const cwd = classFolder({ 'tournament.yaml': 'teams: teams\ninstances: instances\nroster: roster.csv\nout: out\n' });
  const played = async (...args) => JSON.parse((await cli(['run', '--json', ...args], { cwd })).stdout);
  await played();
  expect((await played('fix/b.js', 'empty')).directory).toMatch(/^results/);
  writeFileSync(join(cwd, 'tournament.yaml'), 'instances: instances\nout: out\n');
  expect((await played('fix/b.js', 'empty')).directory).toMatch(/^results/);
  expect(await run(cwd)).toMatchObject({ totals: FIRST, made: 0 });
  expect(await played('fix/b.js', '--update')).toMatchObject({ directory: 'out', standings: { length: 3 } });
});

test("a fix outlasts the download that tournament.yaml names, until that team's file changes or --teams names it", async () => {
  const cwd = classFolder({ 'tournament.yaml': 'teams: teams\ninstances: instances\n' });
  await run(cwd);
  await run(cwd, 'fix/b.js', '--update');
  for (const flags of [[], ['--update']]) {
    expect(await run(cwd, ...flags)).toMatchObject({
      totals: FIXED,
      stderr: expect.stringContaining('kept the later uploads of b'),
    });
  }
  expect(await run(cwd, '--teams', 'teams')).toMatchObject({
    totals: FIRST,
    stderr: expect.stringContaining('warning: this undoes the later uploads of b'),
  });
  await run(cwd, 'fix/b.js', '--update');
  writeFiles(cwd, { 'teams/b.js': printing(PLANS.loss20) });
  expect((await run(cwd)).totals).toEqual({ a: 3, b: 0, c: 0 });
});

test('pages and gradebooks are moved aside once they are out of date, and not before', async () => {
  const cwd = classFolder();
  await run(cwd, ...CLASS, '--roster', 'roster.csv');
  writeFiles(cwd, { 'out/my-notes.csv': 'mine' });
  await cli(['report', 'out', '--team', 'a'], { cwd });
  await cli(['report', 'out', '--gradebook', '--format', 'xlsx'], { cwd });
  await cli(['report', 'out', '--gradebook', '--out', 'out/final/grades.csv'], { cwd });
  const views = ['feedback-a.html', 'gradebook.xlsx', 'final/grades.csv'];
  const present = (folder) => views.filter((name) => existsSync(join(cwd, folder, name)));

  await run(cwd);
  expect(present('out')).toEqual(views);
  expect((await run(cwd, 'fix/b.js', '--update')).stderr).toContain('no longer current, so moved to out/outdated');
  expect([present('out'), present('out/outdated')]).toEqual([[], views]);
  expect(readdirSync(join(cwd, 'out'))).toContain('my-notes.csv');
});

test('--strict and --no-strict check the stored plans again, and run no program', async (context) => {
  needs(context, 'linux');
  const cwd = classFolder();
  writeFiles(cwd, { loose: `${script(EXAMPLE_PLAN.replace('3 0', '3  0'))}echo >> '${cwd}/calls'\n` });
  const verdictOf = async (...args) => (await run(cwd, ...args)).runs[0].verdict;
  expect(await verdictOf('loose', '--instances', 'instances', '--sandbox', 'off', '--strict')).toBe('malformed');
  expect(await verdictOf()).toBe('malformed');
  expect(await verdictOf('--no-strict')).toBe('ok');
  expect(readFileSync(join(cwd, 'calls'), 'utf8')).toBe('\n');
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
});

test('a mistake in a repeated command changes nothing', async () => {
  const cwd = classFolder({ 'bad.txt': 'x' });
  await run(cwd, ...CLASS);
  const stored = () =>
    ['settings.jsonl', 'submissions.jsonl', 'standings.json'].map((name) => readFileSync(join(cwd, 'out', name)));
  const before = stored();
  for (const args of [
    ['--instances', 'bad.txt'],
    ['fix/b.js', 'nobody.js', '--update'],
    ['--update', '--replace'],
  ]) {
    expect((await run(cwd, ...args)).exitCode).toBe(2);
  }
  expect(stored()).toEqual(before);
  expect(await cli(['run', 'fix/b.js', '--update', '--out', 'typo'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('--update needs a run directory'),
  });
});

test('an ignored instance is stored, and a later command can take it back in', async () => {
  const cwd = classFolder({
    'instances/2.txt': exampleVariant(1),
    'instances/broken.txt': 'x',
    'some.yaml': 'ignore: [2.txt, broken]\n',
    'all.yaml': 'ignore: []\n',
  });
  expect((await run(cwd, ...CLASS, '--config', 'some.yaml')).outOf).toBe(3);
  expect((await run(cwd)).outOf).toBe(3);
  expect(await run(cwd, '--config', 'all.yaml')).toMatchObject({ outOf: 6, made: 3 });
});
