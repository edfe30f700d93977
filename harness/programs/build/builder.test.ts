import { chmodSync, readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../testing/cli.ts';
import { openRunner, programFrom, useEmptyCache } from '../../testing/local-runs.ts';
import { needs } from '../../testing/tools.ts';
import { languageTable } from './languages.ts';
import { programOf } from './program.ts';

const RELEASE_1_KEYS = {
  'C++': 'fec619067a8804f1eb4a6d74b31973d9',
  C: 'e92d38bf195481189dde9e301e1e07e4',
  Python: '09d0250e4fa0422983d94b5de0715488',
};

const printed = ({ failure, stdout }) => failure ?? String(stdout);

function script(folder, name, text) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`);
  chmodSync(join(folder, name), 0o755);
  return join(folder, name);
}

test.each(Object.entries(RELEASE_1_KEYS))('a %s program keeps the key that release 1 gave it', (language, key) => {
  const { build, run } = languageTable().find(({ name }) => name === language);
  const recipe = { language, build, run, startIn: 'scratch', main: 'a', sources: ['a'], rejection: null };
  expect(programOf(recipe, new Map([['a', Buffer.from('text')]])).key).toBe(key);
});

test('a build that lost a file is made again, during a tournament or between two', async (context) => {
  needs(context, 'g++', 'python3');
  const builds = join(useEmptyCache(), 'builds');
  const find = (name) =>
    join(
      builds,
      readdirSync(builds, { recursive: true }).find((path) => path.endsWith(name)),
    );
  const c = programFrom({ 'a.c': '#include <stdio.h>\nint main() { fputs("c", stdout); }' });
  const python = programFrom({ 'a.py': 'import helper', 'helper.py': 'print("py", end="")' });
  const run = await openRunner();
  expect([printed(await run(c)), printed(await run(python))]).toEqual(['c', 'py']);
  for (const damage of [rmSync, (path) => truncateSync(path, 0), (path) => chmodSync(path, 0o644)]) {
    damage(find('depot-program'));
    expect(printed(await run(c))).toBe('c');
  }
  truncateSync(find('helper.py'), 0);
  expect(printed(await run(python))).toBe('py');
  for (const name of ['depot-program', 'inventory.json']) {
    rmSync(find(name));
    expect(printed(await (await openRunner())(c))).toBe('c');
  }
});

test('a new version of the compiler builds again, and the same one does not', async (context) => {
  needs(context, 'g++');
  useEmptyCache();
  const folder = scratch();
  const install = (version, answer) => {
    return script(folder, 'cxx', `[ "$1" = --version ] && echo cxx ${version} || exec g++ -DANSWER=${answer} "$@"`);
  };
  const source = { 'a.cpp': '#include <cstdio>\nint main() { printf("%d", ANSWER); }' };
  const answers = [];
  for (const [version, answer] of [
    [1, 10],
    [1, 11],
    [2, 12],
  ]) {
    const program = programFrom(source, languageTable([install(version, answer)]));
    answers.push(printed(await (await openRunner('off'))(program)));
  }
  expect(answers).toEqual(['10', '10', '12']);
});

test('a compiler that cannot link statically links dynamically, and a broken one is no fault of the team', async (context) => {
  needs(context, 'g++');
  useEmptyCache();
  const folder = scratch();
  const dynamic = script(folder, 'dynamic', 'case "$*" in *-static*) exit 1;; esac; exec g++ "$@"');
  const broken = script(folder, 'broken', 'echo "error: no licence"; exit 1');
  const run = await openRunner('off');
  const build = async (compiler, text) => {
    return (await run(programFrom({ 'a.cpp': text }, languageTable([compiler, '{static}'])))).failure?.verdict;
  };
  expect(await build(dynamic, 'int main() {}')).toBeUndefined();
  expect(await build(dynamic, 'int main() {')).toBe('compile-error');
  expect(await build(broken, 'int main() {}')).toBe('judge-error');
});

test('our extra warnings never fail a build, and stay out of its log', async (context) => {
  needs(context, 'g++');
  const run = await openRunner();
  const languages = languageTable(['g++', '-w', '-Werror']);
  const text = 'int unused() {}\nint main() {}';
  expect(await run(programFrom({ 'a.cpp': text }, languages))).toMatchObject({ failure: null, buildLog: '' });
  expect(await run(programFrom({ 'a.cpp': text }))).toMatchObject({ failure: null, buildLog: '' });
});

test('clang with its own library, as on macOS, is given <bits/stdc++.h>', async (context) => {
  needs(context, 'clang++');
  const text =
    '#include <bits/stdc++.h>\nint main() { std::optional<std::set<int>> s{{_LIBCPP_VERSION > 0}}; std::cout << *s->begin(); }';
  const program = programFrom({ 'a.cpp': text }, languageTable(['clang++', '-stdlib=libc++', '-std=c++17', '-w']));
  expect(printed(await (await openRunner())(program))).toBe('1');
});

test('a script that asks for python runs where there is only python3', async (context) => {
  needs(context, 'python3', 'linux');
  const folder = scratch();
  script(folder, 'python3', `PATH='${process.env.PATH}' exec python3 "$@"`);
  const run = await openRunner();
  vi.stubEnv('PATH', folder);
  context.onTestFinished(() => vi.unstubAllEnvs());
  const recipe = {
    language: 'executable',
    build: [],
    run: ['{main}'],
    startIn: 'scratch',
    main: 'a',
    sources: [],
    rejection: null,
  };
  expect(printed(await run(programOf(recipe, new Map([['a', Buffer.from('#!/usr/bin/env python\nprint(1)')]]))))).toBe(
    '1\n',
  );
});
