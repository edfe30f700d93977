import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { prepared } from '../../testing/uploads.ts';

const CPP = '#include <iostream>\nint main() { int n; std::cin >> n; }\n';
const OTHER = '#include <iostream>\nint main() { long m; std::cin >> m; }\n';
const MUTE = '#include <cstdio>\nint main() { puts("0"); }\n';
const PY = 'print(input())\n';
const CALLS = `void plan();\n${CPP.replace('int n;', 'plan(); int n;')}`;
const PLAN = 'void plan() {}\n';

test.for([
  ['a plot', { 'b01.cpp': CPP, 'map.py': 'import matplotlib\ninput()' }, 'b01.cpp'],
  ['a script that reads nothing', { 'b01.cpp': MUTE, 'run.py': 'print(1)' }, 'b01.cpp'],
  ['a generator by its name', { 'b01.cpp': CPP, 'genData2.cpp': OTHER }, 'b01.cpp'],
  ['a generator that reads nothing', { 'b01.cpp': CPP, 'cases.cpp': MUTE }, 'b01.cpp'],
  ['a generator in C++ beside Python', { 'b01.py': PY, 'gen.cpp': CPP }, 'b01.py'],
  ['a test that includes the program', { 'main.cpp': CPP, 'test.cpp': `#include "main.cpp"\n${MUTE}` }, 'main.cpp'],
  ['a folder of tests', { 'src/a.cpp': CPP, 'tests/b.cpp': OTHER }, 'src/a.cpp'],
  ['a test that imports the program', { 'a.py': PY, 'test_a.py': 'import a\nassert a' }, 'a.py'],
  ["Explorer's copy", { 'main.cpp': CPP, 'main - 複製.cpp': OTHER }, 'main.cpp'],
  ["a browser's copy", { 'a.cpp': CPP, 'a (1).cpp': OTHER }, 'a.cpp'],
  ['an old folder', { 'main.cpp': CPP, 'old/main.cpp': OTHER }, 'main.cpp'],
  ['the same folder twice', { 'main.cpp': CPP, 'x/main.cpp': CPP }, 'main.cpp'],
  ['documentation', { 'a.cpp': CPP, 'docs/search/index.js': 'input()' }, 'a.cpp'],
  ['a script that reads plans', { 'b01.cpp': MUTE, 'visual.py': PY }, 'b01.cpp'],
  ['a checker that reads plans', { 'b01.cpp': MUTE, 'checker.cpp': CPP }, 'b01.cpp'],
  ['a driver', { 'b01.cpp': CPP, 'all.py': 'import subprocess\nsubprocess.run("a", stdin=f)' }, 'b01.cpp'],
  ['a generator that draws at random', { 'b01.py': PY, 'a.cpp': 'int main() { rand(); }' }, 'b01.py'],
  ["a tool's settings", { 'b01.js': 'solve()', 'eslint.config.js': 'x = 1' }, 'b01.js'],
  ['a copy in another language', { 'main.cpp': CPP, 'main - Kopie (2).cpp': OTHER }, 'main.cpp'],
  ['a script beside C++ in a .txt', { 'code.txt': `#pragma once\n${CPP}`, 'a.py': 'print()' }, 'code.cpp'],
  ['a text copy', { 'a.cpp': CPP, 'b.cpp.txt': OTHER }, 'a.cpp'],
  [
    'a module that is only called test',
    { 'test.py': 'import io2\nio2.go()', 'io2.py': 'def go():\n  input()' },
    'test.py',
  ],
  ['a function named as the main file', { 'solve.py': 'from h import solve\nsolve()', 'h.py': PY }, 'solve.py'],
  ['an import in a comment', { 'a.py': `# import b\nimport c\n${PY}`, 'c.py': '"""\nimport a\n"""\nprint()' }, 'a.py'],
  ['a .txt added to the name', { 'main.cpp.txt': CPP, 'baseline.py': PY }, 'main.cpp'],
  ['a .txt in place of the extension', { 'code.txt': CPP, 'notes.txt': 'main() {' }, 'code.cpp'],
  ['a main that a macro hides', { 'a.cpp': 'BEGIN END', 'plot.py': 'print()' }, 'a.cpp'],
  ['a plot beside an executable', { solver: '\x7fELF\0', 'plot.py': 'print()' }, 'solver'],
])('the program is found past %s', async ([, files, main]) => {
  const { notes, ...recipe } = await prepared(files);
  expect(recipe).toMatchObject({ main, rejection: null });
  expect(notes.join()).toContain(main);
});

test.for([
  [{ 'main.cpp': CPP, 'final.cpp': OTHER }],
  [{ 'v1/main.cpp': CPP, 'v2/main.cpp': OTHER }],
  [{ 'main.cpp': MUTE, 'main.py': 'print()' }],
  [{ 'a.cpp': CPP, 'b.py': PY }],
  [{ 'a.cpp': MUTE, 'b.py': PY }],
  [{ 'a.py': PY, 'b.py': PY }],
  [{ 'test.cpp': CPP, 'hello.cpp': MUTE }],
])('a real tie names both, and an exception breaks it: %#', async ([files]) => {
  const paths = Object.keys(files).sort();
  expect((await prepared(files)).rejection).toContain(`main program: ${paths.join(', ')};`);
  for (const main of paths) expect(await prepared(files, main)).toMatchObject({ main, rejection: null });
});

test.for([
  ['a block comment', { 'main.cpp': `/*\n#include "plan.cpp"\n*/\n${CALLS}`, 'plan.cpp': PLAN }, ['plan.cpp']],
  ['a continued comment', { 'main.cpp': `// \\\n#include "plan.cpp"\n${CALLS}`, 'plan.cpp': PLAN }, ['plan.cpp']],
  ['#if 0', { 'main.cpp': `#if 0\n#include "plan.cpp"\n#endif\n${CALLS}`, 'plan.cpp': PLAN }, ['plan.cpp']],
  ['#else', { 'main.cpp': `#if 0\n#else\n#include "plan.cpp"\n#endif\n${CPP}`, 'plan.cpp': PLAN }, []],
  ['a test alone', { 'main.cpp': CALLS, 'plan.cpp': PLAN, 'test.cpp': `#include "plan.cpp"\n${MUTE}` }, ['plan.cpp']],
  ['a copy', { 'main.cpp': CALLS, 'plan.cpp': PLAN, 'plan copy.cpp': PLAN, 'old/plan.cpp': PLAN }, ['plan.cpp']],
  ['a fragment', { 'main.cpp': CPP, 'tempCodeRunnerFile.cpp': 'n; }' }, []],
  ['a needed side name', { 'main.cpp': CALLS, 'random_gen.cpp': PLAN }, ['random_gen.cpp']],
  ['needed data', { 'main.cpp': `extern int t[];\n${CPP}`, 'test_data.cpp': 'int t[] = {1};' }, ['test_data.cpp']],
  ['its own test', { 'main.cpp': CALLS, 'plan.cpp': `${PLAN}#ifdef T\n${CPP}#endif\n` }, ['plan.cpp']],
])('each helper is compiled once, despite %s', async ([, files, helpers]) => {
  expect((await prepared(files)).sources).toEqual(['main.cpp', ...helpers]);
});

test("a chosen main file takes its own folder's helpers", async () => {
  const files = { 'v1/main.cpp': CALLS, 'v1/plan.cpp': PLAN, 'v2/main.cpp': `${CALLS} `, 'v2/plan.cpp': PLAN };
  expect((await prepared(files, 'team/v2/main.cpp')).sources).toEqual(['v2/main.cpp', 'v2/plan.cpp']);
});

test.for([
  ['Plan.H', 'plan.h', 'plan.h'],
  ['Inc\\Plan.h', 'inc/plan.h', 'inc/plan.h'],
  ['plan.h', 'include/plan.h', 'include/plan.h'],
  ['C:\\Users\\a\\plan.h', 'plan.h', 'plan.h'],
  ['plan.h', 'plan-1.h', 'plan-1.h'],
  ['plan.h', 'plan.h.txt', 'plan.h'],
  ['功能.h', '功能.h', '功能.h'],
  ['time.h', 'Time.h', 'time.h'],
  ['part-1.h', 'part-2.h', 'part-1.h'],
])('#include "%s" beside %s becomes "%s"', async ([written, header, included]) => {
  const { texts } = await prepared({ 'main.cpp': iconv.encode(`#include "${written}"\n${CPP}`, 'big5'), [header]: '' });
  expect(texts['main.cpp']).toBe(`#include "${included}"\n${CPP}`);
});

test('a module that Canvas renamed gets its name back', async () => {
  const { main, texts } = await prepared({ 'main-2.py': `import helper\n${PY}`, 'helper-1.py': 'X = 1' });
  expect([main, Object.keys(texts)]).toEqual(['main-2.py', ['helper.py', 'main-2.py']]);
});

test('a script runs despite Windows line ends, but not with a first line that names nothing', async () => {
  expect((await prepared({ a: '#!/bin/sh\r\necho\r\n' })).texts.a).toBe('#!/bin/sh\necho\n');
  expect((await prepared({ a: '#!python3\n' })).rejection).toMatch(/^a:1: "#!python3" names no program/);
});

test('C++ in a .C file is compiled as C++', async () => {
  expect((await prepared({ 'MAIN.C': CPP })).language).toBe('C++');
});

test('any files give a program or a rejection, whatever their order', async () => {
  const name = fc.constantFrom(
    'a.cpp',
    'b.c',
    'a.h',
    'A.H',
    'x/a.cpp',
    'main.py',
    'h-1.py',
    't.js',
    'a.cpp.txt',
    'run',
  );
  const piece = fc.constantFrom(
    CPP,
    PY,
    PLAN,
    '#include "a.h"\n',
    '/*',
    '"',
    '#if 0\n',
    '#endif\n',
    'import h\n',
    '\xa5\\\n',
    '#!',
  );
  const text = fc.array(piece).map((pieces) => Buffer.from(pieces.join(''), 'latin1'));
  const property = fc.asyncProperty(fc.dictionary(name, text), async (files) => {
    const { program, main, rejection } = await prepared(files);
    expect(rejection !== null || program.files.some(({ path }) => path === main)).toBe(true);
    expect((await prepared(Object.fromEntries(Object.entries(files).reverse()))).program.key).toBe(program.key);
  });
  await fc.assert(property, { seed: 12, numRuns: 300 });
});
