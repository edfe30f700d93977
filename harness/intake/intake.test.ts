import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../support/package-files.ts';
import { cli, EXAMPLE_PATH, EXAMPLE_PLAN, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { CPP_37, cProgram, machineWith, play, printing, verdictsOf, zipOf } from '../testing/tournament.ts';

const PLAN = JSON.stringify(EXAMPLE_PLAN);
const SWALLOWS_IN_BIG5 = `#include <cstdio>\nint main() {\n  // 成功\n  fputs(${PLAN}, stdout);\n}\n`;
const profitsOf = ({ runs }) => Object.fromEntries(runs.map(({ team, profit }) => [team, profit]));

test("a class's zip is graded as its students meant it", async (context) => {
  needs(context, 'g++');
  const files = {
    'Midterm/b01.cpp': CPP_37,
    'Midterm/Team Two.CPP': iconv.encode(CPP_37, 'utf16le', { addBOM: true }),
    'Midterm/第三組.cpp': iconv.encode(SWALLOWS_IN_BIG5, 'big5'),
    'Midterm/QQQQ.cpp': CPP_37,
    'Midterm/-o $(x);{dir}.cpp': CPP_37,
    'Midterm/parts/src/main.cpp': '#include "say.h"\n#include "inline.cpp"\nint main() { say(); }',
    'Midterm/parts/src/say.h': 'void say();',
    'Midterm/parts/src/inline.cpp': 'int once = 1;',
    'Midterm/parts/src/say.cpp': `#include <cstdio>\n// int main() {}\nvoid say() { fputs(${PLAN}, stdout); }`,
    'Midterm/parts/report.pdf': '%PDF',
    'Midterm/nested.zip': await zipOf({ 'nested/a.cpp': CPP_37 }),
    'Midterm/notes.txt': 'hello',
    'Midterm/.DS_Store': '',
    '__MACOSX/Midterm/._b01.cpp': 'junk',
  };
  const folder = scratch({ 'class.zip': await zipOf(files, { renames: { QQQQ: iconv.encode('成功', 'big5') } }) });
  const result = await play(folder, ['--teams', 'class.zip']);
  const teams = ['b01', 'Team Two', '第三組', '成功', '-o $(x);{dir}', 'parts', 'nested'];
  expect(profitsOf(result)).toEqual(Object.fromEntries(teams.map((team) => [team, 37])));
  expect(result.stderr).toMatch(/第三組.cpp was converted from Big5/);
  expect(result.stderr).toMatch(/notes.txt is not a program/);
  expect(result.stderr).toMatch(/not used: report.pdf/);
  expect(result.stderr).not.toMatch(/MACOSX|DS_Store/);
});

test('a folder with a Big5 name is read', async (context) => {
  needs(context, 'linux');
  const folder = scratch({ 'teams/a.js': printing() });
  writeFileSync(Buffer.concat([Buffer.from(`${folder}/teams/`), iconv.encode('成功.js', 'big5')]), printing());
  expect(profitsOf(await play(folder, ['--teams', 'teams']))).toEqual({ a: 37, 成功: 37 });
});

test.for([
  [{ 'teams/label/b01.js': printing() }, ['b01']],
  [{ 'teams/alpha/main.js': printing() }, ['alpha']],
  [{ 'teams/alpha/main.js': printing('', "require('./util.js');"), 'teams/alpha/util.js': '' }, ['alpha']],
  [{ 'teams/x/y/a/main.js': printing(), 'teams/x/y/b/main.js': printing() }, ['a', 'b']],
])("a single top folder is a wrapper unless it is plainly one team's: %#", async ([files, teams]) => {
  expect(Object.keys((await play(scratch(files), ['--teams', 'teams'])).of)).toEqual(teams);
});

test('an upload with no clear program is a compile error for that team only, with the reason', async () => {
  const folder = scratch({
    'teams/two/v1.cpp': CPP_37,
    'teams/two/v2.cpp': CPP_37,
    'teams/none/report.pdf': '%PDF',
    'teams/torn.zip': 'PK torn',
    'teams/peeks.ts': "import plan from '../fine.js'; console.log(plan);",
    'teams/fine.js': printing(),
  });
  const { of, exitCode } = await play(folder, ['--teams', 'teams']);
  expect([exitCode, of.fine.profit]).toEqual([0, 37]);
  expect(of.two).toMatchObject({ verdict: 'compile-error', detail: expect.stringContaining('v1.cpp, v2.cpp') });
  expect(of.none.detail).toMatch(/no program .*report.pdf/);
  expect(of.torn.detail).toMatch(/not a readable zip/);
  expect(of.peeks.detail).toMatch(/peeks.ts:1: .*not among the team's files/);
});

describe('nothing runs when the class has', () => {
  async function expectRefusal(folder, teams, message) {
    expect(await play(folder, ['--teams', teams])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(folder, 'out'))).toBe(false);
  }

  test.for([
    [
      'an entry that climbs out',
      { 'QQ/a.cpp': 'x' },
      { renames: { QQ: '..' } },
      /\.\.\/a.cpp is an entry that leaves the folder/,
    ],
    ['an entry that climbs out by backslash', { 'QQQa.cpp': 'x' }, { renames: { QQQ: '..\\' } }, /leaves the folder/],
    ['an absolute entry', { 'QQa.cpp': 'x' }, { renames: { QQ: '/x' } }, /leaves the folder/],
    ['an entry twice', { 'QQ.cpp': 'x', 'ab.cpp': 'y' }, { renames: { QQ: 'ab' } }, /twice/],
    [
      'a damaged entry',
      { 'a.cpp': 'QQQ' },
      { renames: { QQQ: 'xyz' }, options: { 'a.cpp': { compress: false } } },
      /damaged/,
    ],
    ['two teams of one name', { 'a.cpp': 'x', 'A/main.py': 'y' }, {}, /has two uploads/],
    ['no programs', { 'a.txt': 'x' }, {}, /holds no programs/],
  ])('%s', async ([, files, tweaks, message]) => {
    await expectRefusal(scratch({ 'class.zip': await zipOf(files, tweaks) }), 'class.zip', message);
  });
});

test('every language plays', async (context) => {
  needs(context, 'linux', 'g++', 'python3');
  const folder = scratch({
    'c.c': cProgram(''),
    'headed.cpp': '#include "plan.h"\n#include <cstdio>\nint main() { fputs(PLAN, stdout); }',
    'plan.h': `#define PLAN ${PLAN}`,
    'python/solve.py': 'import helper\nprint(helper.PLAN)',
    'python/helper.py': iconv.encode(`# coding: big5\n# 成功\nPLAN = ${PLAN}`, 'big5'),
    'common.js': `function main() { require('fs').readFileSync('/dev/stdin'); console.log(${PLAN}); }\nmodule.exports = { main };\nif (require.main === module) main();`,
    'awaits.mjs': `for await (const _ of process.stdin);\nconsole.log(${PLAN});`,
    'typed/main.ts': "import { plan } from './plan.js';\nconsole.log(plan);",
    'typed/plan.ts': `export const plan: string = ${PLAN};`,
    'script.sh': `#!/bin/sh\nprintf ${PLAN}`,
    'own.plan': EXAMPLE_PLAN,
    'binary.cpp': CPP_37,
    'tournament.yaml':
      'languages:\n  copy:\n    extensions: plan\n    build: cp {main} built.txt\n    run: cat built.txt\n',
  });
  await execa('g++', ['binary.cpp', '-o', 'binary'], { cwd: folder });
  const entrants = [
    'c.c',
    'headed.cpp',
    'python',
    'common.js',
    'awaits.mjs',
    'typed',
    'script.sh',
    'own.plan',
    'binary',
  ];
  const { runs } = await play(folder, [...entrants, '--time-limit', '5']);
  expect(runs.map(({ team, profit, detail }) => [team, profit, detail])).toEqual(
    entrants.map((name) => [name.split('.')[0], 37, '']),
  );
});

test('a strategy is one file, anywhere, and its logging stays out of its plan', async () => {
  const plan =
    '{ centres: [0], stores: [2, 0, 1], shipments: [3, 4, 5].map((units, store) => ({ store, centre: 0, units })) }';
  const folder = scratch({
    '我的 策略.ts': `import { margin, type Strategy } from 'depot-judge';\nconst s: Strategy = (i) => { console.log(margin(i, 0, 0)); return ${plan}; };\nexport default s;`,
    'common.js': `module.exports = async () => (${plan});`,
    'forgets.js': 'export default () => {};',
    'typo.ts': 'export default (: => 1',
  });
  const { of } = await play(folder, [
    '我的 策略.ts',
    'common.js',
    'forgets.js',
    'typo.ts',
    packageFile('solvers/examples/one-centre.ts'),
  ]);
  expect([of['我的 策略'].profit, of.common.profit, of['one-centre'].verdict]).toEqual([37, 37, 'ok']);
  expect(of.forgets).toMatchObject({ verdict: 'crashed', detail: expect.stringContaining('must return { centres') });
  expect(of.typo).toMatchObject({ verdict: 'compile-error', detail: expect.stringMatching(/^typo.ts:1: /) });
  expect((await cli(['solve', '我的 策略.ts', EXAMPLE_PATH], { cwd: folder })).stdout).toBe(EXAMPLE_PLAN);
});

test("a missing or broken compiler is our error, not the team's zero, and is retried", async (context) => {
  needs(context, 'linux', 'g++');
  const folder = scratch({ 'a.cpp': CPP_37, 'b.js': printing() });
  const missing = await play(folder, ['a.cpp', 'b.js'], { env: machineWith() });
  expect(missing).toMatchObject({ exitCode: 3, unfinished: 1, stderr: expect.stringContaining('apt-get install g++') });
  expect(verdictsOf(missing)).toEqual({ a: 'judge-error', b: 'ok' });
  expect(verdictsOf(await play(folder, ['a.cpp', '--compiler', 'g++ --no-such-flag']))).toEqual({ a: 'judge-error' });
  const fixed = await play(folder, ['a.cpp', 'b.js', '--compiler', 'none']);
  expect(fixed).toMatchObject({ exitCode: 0, of: { a: { profit: 37 } } });
});

test('a compiler that cannot link statically is used without -static', async (context) => {
  needs(context, 'linux', 'g++');
  const folder = scratch({
    'a.cpp': CPP_37,
    'bin/g++': `#!/bin/sh\ncase "$*" in *-static*) exit 1;; esac\nPATH='${process.env.PATH}' exec g++ "$@"`,
  });
  chmodSync(join(folder, 'bin/g++'), 0o755);
  const env = { PATH: `${join(folder, 'bin')}:${process.env.PATH}` };
  expect(verdictsOf(await play(folder, ['a.cpp'], { env }))).toEqual({ a: 'ok' });
});

test('bits/stdc++.h is precompiled once several teams start with it', async (context) => {
  needs(context, 'linux', 'g++');
  const source = (k) =>
    `// team ${k}\n#include <bits/stdc++.h>\n#include <bits/stdc++.h>\nint main() { std::cout << ${PLAN}; }`;
  const folder = scratch(Object.fromEntries([1, 2, 3, 4].map((k) => [`teams/${k}.cpp`, source(k)])));
  mkdirSync(join(folder, 'cache'));
  // -H makes g++ list what it read, with a "!" for a precompiled header.
  const result = await play(folder, ['--teams', 'teams', '--compiler', 'g++ -H', '--jobs', '1'], {
    env: { DEPOT_JUDGE_CACHE: join(folder, 'cache') },
  });
  expect(profitsOf(result)).toEqual({ 1: 37, 2: 37, 3: 37, 4: 37 });
  const logs = readdirSync(join(folder, 'out/logs')).map((name) =>
    readFileSync(join(folder, 'out/logs', name), 'utf8'),
  );
  expect(logs.map((log) => /^! .*stdc\+\+\.h\.gch/.test(log))).toEqual(logs.map(() => true));
  expect(logs).not.toEqual([]);
});
