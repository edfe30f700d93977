import fc from 'fast-check';
import { expect, test } from 'vitest';
import { english } from '../../messages/english.ts';
import { openRunner, programFrom } from '../../testing/local-runs.ts';
import { needs } from '../../testing/tools.ts';
import { findOddCharacter } from './odd-characters.ts';
import { codeOf } from './source-code.ts';
import { findWrongStream } from './wrong-stream.ts';

const IO = '#include <cstdio>\n';

const MISTAKES = [
  [
    'no return',
    { 'a.cpp': `${IO}int say() {\n  puts("0");\n}\nint main() { say(); }` },
    /^a.cpp:4: .*without a return statement/,
  ],
  [
    'a 400 MB local array',
    { 'a.cpp': `${IO}int main() {\n  int a[100000000];\n  scanf("%d", a);\n}` },
    /^a.cpp:\d: the local arrays .* 381 MiB, more than the stack's 256/,
  ],
  [
    'global arrays over 2 GB',
    { 'a.cpp': `${IO}int a[400000000], b[400000000], c[400000000];\nint main() { scanf("%d%d%d", a, b, c); }` },
    /^the global arrays are too large.* 2 GB/,
  ],
  [
    'a huge initialised array',
    { 'a.cpp': `${IO}int a[100000000] = {1};\nint main() { scanf("%d", a); }` },
    /^the compiled program would be larger.* array with initial values/,
  ],
  [
    'a full-width semicolon',
    { 'a.cpp': `${IO}// 註解；\nint main() {\n  puts("，")；\n}` },
    /^a.cpp:4: .*full-width character ； .*type the plain ;/,
  ],
  ['curly quotes', { 'a.c': 'int main() {\n  puts(“0”);\n}' }, /^a.c:2: .*“ .*type the plain "/],
  ['a no-break space', { 'a.cpp': 'int main() {\n\u00a0 return 0;\n}' }, /^a.cpp:2: .*no-break space/],
  [
    'a no-break space in Latin-1',
    { 'a.cpp': Buffer.from('int main() {\n\u00a0 return 0;\n}', 'latin1') },
    /^a.cpp:2: .*no-break space/,
  ],
  [
    "Visual Studio's header",
    { 'a.cpp': '#include "stdafx.h"\nint main() {}' },
    /stdafx.h.*Visual Studio's own.*delete/,
  ],
  [
    'the same, handed in too',
    { 'a.cpp': '#include "stdafx.h"\nint main() {}', 'stdafx.h': '#include <SDKDDKVer.h>' },
    /SDKDDKVer.h.*Visual Studio's own/,
  ],
  ['scanf_s', { 'a.cpp': `${IO}int main() { scanf_s(""); }` }, /scanf_s.*Visual Studio's own/],
  ['C++ in a .c file', { 'a.c': '#include <iostream>\nint main() {}' }, /^a.c holds C\+\+.*\.cpp/],
  [
    'an ordinary mistake above an odd character',
    { 'a.cpp': 'int main() { x; \n\n\n}；' },
    /^a.cpp:1:\d+: error: .x. was not declared/,
  ],
  ['C++ with only C headers in a .C file', { 'a.C': 'int main() { int a, &b = a; }' }, /compiled as C; if it is C\+\+/],
  ['no main', { 'a.cpp': 'int mian() { return 0; }' }, /^there is no main function$/],
];

test.for(MISTAKES)('the detail explains %s', async ([, files, message], context) => {
  needs(context, 'g++', 'linux');
  const { failure } = await (await openRunner())(programFrom(files));
  expect(failure.detail).toMatch(message);
});

test('a .C file is C++ if it holds C++, and stays C otherwise', () => {
  const languageOf = (text) => programFrom({ 'MAIN.C': text }).recipe.language;
  expect(languageOf('#include <iostream>\nint main() {}')).toBe('C++');
  expect(languageOf('#include <stdio.h>\n// not std::cout\nint main() { int class; }')).toBe('C');
});

test.each([
  ['freopen("in.txt", "r", stdin); cin >> n;', /^a.cpp:2: .*reads a file.*standard input/],
  ['ifstream in("in.txt"); in >> n;', /reads a file/],
  ['std::ifstream cin("in.txt"); cin >> n;', /reads a file/],
  ['FILE *in = fopen("in.txt", "r"); fscanf(in, "%d", &n);', /reads a file/],
  ['#ifndef ONLINE_JUDGE\nfreopen("in.txt", "r", stdin);\n#endif', /^a.cpp:3: /],
  ['#define LOCAL\n#ifdef LOCAL\nfreopen("in.txt", "r", stdin);\n#endif', /^a.cpp:4: /],
  ['cin >> n; freopen("out.txt", "w", stdout);', /writes a file.*standard output/],
  ['cin >> n; ofstream out("out.txt"); out << n;', /writes a file/],
  ['ifstream in("in.txt"); cin.rdbuf(in.rdbuf()); cin >> n;', /reads a file/],
  ['stringstream all; all << cin.rdbuf(); cin.rdbuf(all.rdbuf());', /^$/],
  ['#ifndef __linux__\nfreopen("in.txt", "r", stdin);\n#endif', /^$/],
  ['// freopen("in.txt", "r", stdin);', /^$/],
  ['#ifdef LOCAL\nfreopen("in.txt", "r", stdin);\n#endif', /^$/],
  ['if (fopen("in.txt", "r")) { freopen("in.txt", "r", stdin); freopen("out.txt", "w", stdout); }', /^$/],
  ['ifstream in("/dev/stdin"); in >> n;', /^$/],
  ['ifstream settings("tuning.txt"); cin >> n;', /^$/],
])('a file in place of a standard stream: %s', (body, message) => {
  expect(english(findWrongStream(programFrom({ 'a.cpp': `int main() {\n${body}\n}` })) ?? '')).toMatch(message);
});

test('blanking comments and literals keeps every line in its place, and finds nothing odd in ASCII', () => {
  const pieces = fc.constantFrom('/*', '*/', '//', '"', "'", '\\', '\n', 'R"(', ')"', 'x');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 40 }), (text) => {
      const lengths = (code) => code.split('\n').map((line) => line.length);
      expect(lengths(codeOf(text))).toEqual(lengths(text));
      expect(findOddCharacter(text)).toBeUndefined();
    }),
  );
});

test.each(['/*', '"\\', 'R"(', 'freopen(', 'if (', ' ', '#if 1\n', '#'])(
  'a source made of %j is read to its end',
  (piece) => {
    expect(findWrongStream(programFrom({ 'a.C': piece.repeat(1_000_000) }))).toBeUndefined();
    expect(findWrongStream(programFrom({ 'a.cpp': piece.repeat(1_000_000) }))).toBeUndefined();
  },
);
