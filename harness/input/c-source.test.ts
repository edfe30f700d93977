import { execa } from 'execa';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { cSourceForCompiler } from './c-source.ts';
import { sourceAsUtf8 } from './source-text.ts';

const big5 = (text) => iconv.encode(text, 'big5');
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** Comments whose last byte is a backslash. */
const SWALLOWERS = [
  big5('成功'),
  big5('ok功'),
  big5('許'),
  iconv.encode('配送できる量の表', 'shift_jis'),
  iconv.encode('ｱ能', 'shift_jis'),
  iconv.encode('运行診', 'gbk'),
  bytes('中', big5('成功')),
  bytes([0xff], big5('功')),
];
const HARMLESS = [bytes('物流中心'), big5('物流中心'), iconv.encode('café', 'latin1'), iconv.encode('한국', 'euc-kr')];

test('no comment swallows the next line, in any mix of encodings', () => {
  expect(SWALLOWERS.map((comment) => comment.at(-1))).toEqual(SWALLOWERS.map(() => 0x5c));
  const line = fc.tuple(fc.constantFrom(...SWALLOWERS, ...HARMLESS), fc.constantFrom('\n', '\r\n', ' \n'));
  const property = fc.property(fc.boolean(), fc.array(line, { minLength: 1 }), (isMarked, lines) => {
    const source = bytes(isMarked ? '\uFEFF' : '', ...lines.flatMap(([text, end]) => ['n++; // ', text, end]), 'n++;');
    const converted = cSourceForCompiler(source).content.toString('latin1');
    expect(converted).not.toMatch(/\\\s*\n/);
    expect(converted.match(/^n\+\+;/gm)).toHaveLength(lines.length + 1);
  });
  fc.assert(property, { seed: 12, numRuns: 500 });
});

test('conversion keeps the meaning of sources that g++ accepts, and fixes those that only Windows accepts', async (context) => {
  needs(context, 'g++');
  const sources = {
    'sized.cpp': big5('char s[5] = "中文"; // 成功\nstatic_assert(sizeof "中文" == 5); char *t = s;'),
    'escaped.cpp': big5('static_assert(sizeof "許\\" == 3); static_assert(sizeof "成功\\了" == 7);'),
    'latin.cpp': iconv.encode(
      'static_assert(\'é\' == char(0xe9)); static_assert(sizeof "été" == 4); /* é*/ int a;',
      'latin1',
    ),
    'continued.cpp': bytes(iconv.encode('// café\\\nand so on\n', 'latin1'), 'int a;'),
    'continued-big5.cpp': big5('// 中文\\\nthis(is not); code\nint a;'),
    'continued-utf8.cpp': bytes('// 中文\\\nthis(is not); code\n// ', big5('中文')),
    'macro.cpp': big5('#define A /* 成功 */ \\\n 1\nstatic_assert(A == 1);'),
    'raw.cpp': big5('static_assert(sizeof R"(成功" // 功\n)" == 13);'),
    'unclosed.cpp': big5('const char *a = "成功", *b = "成功"; // 成功\nconst char *c = "功u";\nconst char *d = c;'),
    'wide.cpp': big5('static_assert(L"中"[0] == 0x4e2d);'),
    'named.cpp': big5('int 成功 = 1; int b = 成功;'),
    'utf16.cpp': iconv.encode('// 成功\nint a; int b = a;', 'utf16le', { addBOM: true }),
  };
  const files = Object.entries(sources).map(([path, source]) => [path, cSourceForCompiler(source).content]);
  const flags = ['-std=c++17', '-w', '-fsyntax-only', ...Object.keys(sources)];
  const { stderr, exitCode } = await execa('g++', flags, { cwd: scratch(Object.fromEntries(files)), reject: false });
  expect([stderr, exitCode]).toEqual(['', 0]);
});

test.for([
  [big5('# coding: big5\nprint("成功")'), '# coding: utf-8\nprint("成功")'],
  [iconv.encode('# coding: gbk\nprint("成功")', 'gbk'), '# coding: utf-8\nprint("成功")'],
  [bytes('\uFEFF# 物流\n', big5('print("成功")')), '# 物流\nprint("成功")'],
  [iconv.encode('# café\nprint("été")', 'latin1'), '# café\nprint("été")'],
  [iconv.encode('print("配送の表")', 'shift_jis'), 'print("配送の表")'],
])('a script becomes UTF-8: %#', ([source, text]) => {
  expect(sourceAsUtf8(source).content.toString()).toBe(text);
});
