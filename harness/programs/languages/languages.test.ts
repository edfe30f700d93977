import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { english } from '../../messages/english.ts';
import { openRunner } from '../../testing/local-runs.ts';
import { needs } from '../../testing/tools.ts';
import { zipOf } from '../../testing/tournament.ts';
import { prepared } from '../../testing/uploads.ts';
import { withheldInputs } from '../build/working-files.ts';
import { findWrongStream } from '../explain/wrong-stream.ts';
import { readNotebook } from './notebook.ts';

/** What an upload prints, or else how it fails. */
async function play(files, { sandbox = 'auto', ...limits } = {}) {
  const { failure, stdout } = await (await openRunner(sandbox))((await prepared(files)).program, limits);
  return failure ? `${failure.verdict}: ${failure.detail}` : String(stdout).trim();
}

const javaMain = (name, body = '') => `public class ${name} { public static void main(String[] a) { ${body} } }`;
const READS = 'new java.util.Scanner(System.in).next();';
const notebookOf = (...cells) => JSON.stringify({ cells: cells.map((source) => ({ cell_type: 'code', source })) });

describe('Java', () => {
  test.for([
    ['any class name', { 'Planner.java': javaMain('Planner') }, 'Planner', ['Planner.java']],
    ['a file that a course site renamed', { 'b01_Main-1.JAVA': javaMain('Main') }, 'Main', ['Main.java']],
    ['a package outside its folder', { 'A.java': `// package x;\npackage tw.hw;\n${javaMain('A')}` }, 'tw.hw.A'],
    [
      'a class that is not public',
      { 'b01.java': 'class N {} class S { static public void main(String... a) {} }' },
      'S',
    ],
    ['a nested class', { 'A.java': `class A { String s = "}"; static ${javaMain('B')} }` }, 'A$B'],
    [
      'tests and drafts, which are not compiled',
      {
        'src/main/java/App.java': javaMain('App', 'new Plan();'),
        'src/main/java/Plan.java': 'class Plan { App app; }',
        'src/main/java/Plan (1).java': 'class Plan {',
        'src/main/java/Unfinished.java': 'class Unfinished {',
        'src/test/java/AppTest.java': 'import org.junit.Test; class AppTest { App app; }',
        'bin/App.class': '\xca\xfe',
      },
      'App',
      ['src/main/java/App.java', 'src/main/java/Plan.java'],
    ],
    [
      'a helper with a main of its own',
      { 'Hw.java': javaMain('Hw', 'new Heap();'), 'Heap.java': javaMain('Heap', READS) },
      'Hw',
      ['Heap.java', 'Hw.java'],
    ],
    [
      'one class name in two packages',
      {
        'M.java': `import b.*; ${javaMain('M', 'new N();')}`,
        'a/N.java': 'package a; class N {}',
        'b/N.java': 'package b; class N {}',
      },
      'M',
      ['M.java', 'b/N.java'],
    ],
  ])('the class to start is found with %s', async ([, files, mainClass, sources]) => {
    const recipe = await prepared(files);
    expect([recipe.rejection, recipe.run.at(-1)]).toEqual([null, mainClass]);
    if (sources) expect(recipe.sources).toEqual(sources);
  });

  test('a program in Big5 reads its file, recurses deeply and makes much garbage within the limits', async (context) => {
    needs(context, 'javac');
    const main = `package hw; // 成功
      public class Planner {
        static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
        public static void main(String[] a) throws Exception {
          int[] large = new int[30_000_000];
          java.util.Arrays.fill(large, 1);
          for (int i = 0; i < 400; i++) Store.last = new byte[1 << 20];
          System.out.println(new java.util.Scanner(new java.io.File("data/n.txt")).next() + depth(200_000) + large[9]);
        }
      }`;
    const store = 'package hw; class Store { static byte[] last; }';
    const files = { 'src/hw/P-1.java': iconv.encode(main, 'big5'), 'src/hw/Store.java': store, 'data/n.txt': 'n=' };
    expect(await play(files)).toBe('n=2000001');
  });

  test('a full heap is a memory-limit, and a typing error names its line', async (context) => {
    needs(context, 'javac');
    expect(await play({ 'A.java': javaMain('A', 'int[] all = new int[200_000_000];') })).toMatch(/^memory-limit/);
    expect(await play({ 'A.java': javaMain('A', '\nint n') })).toMatch(/^compile-error: A.java:2: error: ';' expected/);
  });
});

describe('Rust', () => {
  test('a Cargo folder builds with its edition, modules and library, and without its target folder', async (context) => {
    needs(context, 'rustc');
    const files = {
      'Cargo.toml': '[package]\r\nname = "my-plan"\r\n\r\n[dependencies]\r\n',
      'build.rs': 'fn main() {}',
      // `async` is a name only in the edition of 2015.
      'src/main.rs':
        'extern crate my_plan; mod io; fn main() { let async = my_plan::N; println!("{}", async + io::more::M); }',
      'src/io.rs': 'pub mod more;',
      'src/io/more.rs': 'pub const M: u32 = 3;',
      'src/lib.rs': 'pub const N: u32 = 4;',
      'target/debug/build/out.rs': 'fn main() { std::io::stdin(); }',
    };
    expect(await play({ 'a.zip': await zipOf(files) })).toBe('7');
  });

  test('a panic and a missing crate are explained', async (context) => {
    needs(context, 'rustc');
    expect(await play({ 'my plan.rs': 'fn main() { panic!("no store"); }' })).toMatch(/^crashed.*panicked.*no store/);
    expect(await play({ 'a.rs': 'use rand::Rng;\nfn main() {}' })).toMatch(/^compile-error: a.rs:1.*standard library/);
  });
});

describe('Python', () => {
  const CORE = 'def solve():\n  print(7)\n';

  test.for([
    ['relative imports', { '__init__.py': '', '__main__.py': 'from .core import solve\nsolve()', 'core.py': CORE }],
    ['its own name', { '__main__.py': 'from planner.core import solve\nsolve()', 'core.py': CORE }],
    ['a name in __init__', { '__init__.py': CORE, '__main__.py': 'from planner import solve\nsolve()' }],
    [
      'a src folder',
      { 'src/p/__main__.py': 'from . import a\na.solve()', 'src/p/a.py': 'from p.b import *', 'src/p/b.py': CORE },
    ],
    ['a module above', { 'app/main.py': 'from lib.core import solve\nsolve()', 'lib/core.py': CORE }],
    [
      'a file named like an installed module',
      { 'main.py': 'from os.path import basename as b\nprint(b("/7"))', 'path.py': '' },
    ],
  ])('a package plays with %s', async ([, files], context) => {
    needs(context, 'python3');
    expect(await play(files)).toBe('7');
  });

  test("a missing library is not taken for the upload's own package", async (context) => {
    needs(context, 'python3');
    const files = { '__init__.py': '', 'main.py': 'from courselib import solve' };
    expect(await play(files)).toContain("No module named 'courselib'");
  });

  test("a notebook's code cells play, without what only Jupyter understands", async (context) => {
    needs(context, 'python3');
    const notebook = notebookOf(
      ['!pip install numpy\n', '%matplotlib inline\n', 'len?'],
      '%%writefile extra.py\nTWO = 2',
      '%%bash\nls',
      '%%time\nfrom utils import five\nimport extra\nn = (five()\n  % 100)\ntext = """\n%d"""\nif n:\n  !ls\ndisplay(n)',
      '  %time print((text % (n + extra.TWO)).strip())',
    );
    expect(await play({ 'Untitled1.ipynb': notebook, 'utils.py': 'def five():\n  return 5' })).toBe('7');
  });

  test.for([
    [{ 'hw.py': 'print(1)', 'hw.ipynb': notebookOf('input()') }, 'hw.py'],
    [{ 'b01.cpp': 'int main() {}', 'main.ipynb': notebookOf('input()') }, 'b01.cpp'],
    [{ 'b01.py': 'if __name__ == "__main__":\n  input()', 'try.ipynb': notebookOf('import b01\nb01.x()') }, 'b01.py'],
    [{ 'plot.py': 'print(1)', 'hw.ipynb': notebookOf('import matplotlib\ninput()') }, 'hw.ipynb.py'],
  ])('a notebook gives way to a program, but not to a plot: %#', async ([files, main]) => {
    expect(await prepared(files)).toMatchObject({ main, rejection: null });
  });

  test.for([
    ['{"cells": [', /is damaged/],
    ['{"cells": []}', /no code cells/],
    ['{"metadata": {"kernelspec": {"language": "R"}}}', /notebook in R/],
  ])('a notebook that cannot play says why: %s', async ([text, cause]) => {
    expect((await prepared({ 'a.ipynb': text })).rejection).toMatch(cause);
  });

  test("a NaN in a cell's output is no damage", () => {
    const text = '{"cells": [{"cell_type": "code", "outputs": [\nNaN,\n-Infinity\n], "source": "print(NaN)"}]}';
    expect(readNotebook(text)).toMatchObject({ fault: null, script: expect.stringContaining('print(NaN)') });
  });

  test('a cell keeps its number of lines, whatever it holds', () => {
    const piece = fc.constantFrom('%time x', '!ls', '(', ')', '"""', "'", '\\', '\n', '  ', '#', 'a?', 'x = 1');
    const property = fc.property(fc.array(piece), (pieces) => {
      const cell = pieces.join('');
      expect(readNotebook(notebookOf(cell)).script.split('\n')).toHaveLength(cell.split('\n').length + 2);
    });
    fc.assert(property, { seed: 3 });
  });
});

describe('the files that came with a program', () => {
  test.for(['required', 'off'])('can be read and written, anew in each run (sandbox %s)', async (sandbox, context) => {
    needs(context, 'python3', ...(sandbox === 'off' ? [] : ['bubblewrap']));
    const main = 'print(open("n.txt").read(), open("../Data\\\\M.txt").read())\nopen("n.txt", "w").write("changed")';
    const { program } = await prepared({ 'src/main.py': main, 'src/n.txt': '7', 'data/m.txt': '8' });
    const run = await openRunner(sandbox);
    for (const _ of [1, 2]) expect(String((await run(program)).stdout)).toBe('7 8\n');
  });

  test('are there for C too', async (context) => {
    needs(context, 'g++');
    const main = '#include <stdio.h>\nint main() { getchar(); putchar(fgetc(fopen("table.dat", "r"))); }';
    expect(await play({ 'a.c': main, 'table.dat': '7' })).toBe('7');
  });

  test('do not include a sample that would take the place of the instance', async (context) => {
    needs(context, 'python3');
    const main =
      'import os, sys\nif os.path.exists("mine.txt"):\n  sys.stdin = open("mine.txt")\nprint(input() == "sample")';
    const files = { 'a.py': main, 'mine.txt': 'sample' };
    expect(await play(files)).toBe('False');
    expect((await prepared(files)).notes.join()).toMatch(/not given to the program.*mine.txt/);
  });

  test.for([
    ['a.py', 'import sys\ntry:\n  f = open("data.txt")\nexcept OSError:\n  f = sys.stdin', ['data.txt']],
    ['a.cpp', 'int main() { std::ifstream f("data.txt"); std::istream &in = f ? f : std::cin; }', ['data.txt']],
    ['a.py', 'import sys\nweights = open("data.txt").read()\ninstance = sys.stdin.read()', []],
  ])('a file is withheld only where standard input is its fallback: %#', async ([path, text, withheld]) => {
    expect(withheldInputs((await prepared({ [path]: text, 'data.txt': '1' })).program)).toEqual(withheld);
  });

  test.for([
    ['a.py', 'import sys\nprint(open("input.txt").read())'],
    ['A.java', javaMain('A', '\nnew java.util.Scanner(new File("input.txt"));')],
    ['a.rs', 'fn main() {\nstd::fs::read_to_string("input.txt"); }'],
    ['a.cpp', 'int main() {\nstd::ifstream in("input.txt"); }'],
  ])('%s is told that it reads input.txt in place of standard input', async ([path, text]) => {
    const { program, notes } = await prepared({ [path]: text, 'input.txt': '1' });
    expect(english(findWrongStream(program))).toMatch(/:2: the program reads a file.*standard input/);
    expect(notes).toContain(english(findWrongStream(program)));
  });
});
