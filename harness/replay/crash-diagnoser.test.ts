import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inspectHost } from '../execution/host.ts';
import { english } from '../messages/english.ts';
import { languageTable } from '../programs/build/languages.ts';
import { scratch } from '../testing/cli.ts';
import { jobFor, programFrom } from '../testing/local-runs.ts';
import { needs } from '../testing/tools.ts';
import { CrashDiagnoser } from './crash-diagnoser.ts';

/** One program with many faults, so that it is built once. Its input chooses the case. */
const FAULTS = `#include <cassert>
#include <cstdio>
#include <cstdlib>
#include <vector>
#include "lib/divide.h"
int table[10];
int deeper(int n) { return n < 0 ? 0 : deeper(n + 1) + 1; } // recursion
int forgets(int n) { if (n < 0) return 1; } // missing-return
int main() {
  int fault, n;
  scanf("%d %d", &fault, &n);
  std::vector<int> three(3), none;
  int *heap = new int[3], *nothing = nullptr;
  switch (fault) {
    case 0: return table[n]; // out-of-range
    case 1: return three[n]; // out-of-range
    case 2: return three.at(n); // out-of-range
    case 3: return none.back(); // empty-container
    case 4: return *nothing; // null-pointer
    case 5: return deeper(n);
    case 6: return forgets(n);
    case 7: throw n; // exception
    case 8: assert(n < 0); // assertion
    case 9: none.resize(-n); // large-allocation
    case 10: return heap[1000000L * n]; // bad-address
    case 11: return heap[3]; // out-of-range
    case 12: delete[] heap; return heap[0]; // freed-memory
    case 13: delete[] heap; delete[] heap; // bad-delete
    case 14: return divide(n, 0);
    case 15: fprintf(stderr, "/program/main.cpp:%d:1: runtime error: x\\n/program/%d.cpp:1\\n", n, n); return 1;
  }
}`;
const FILES = { 'main.cpp': FAULTS, 'lib/divide.h': '\ninline int divide(int a, int b) { return a / b; }' };
const LINES = [15, 16, 17, 18, 19, 7, 8, 22, 23, 24, 25, 26, 27, 28];
const marked = (line) => `main.cpp:${line} ${FAULTS.split('\n')[line - 1].split('// ')[1]}`;
const briefly = (crash) => crash && `${crash.file}:${crash.line} ${crash.kind}`;

async function open(sandbox = 'auto') {
  const diagnoser = new CrashDiagnoser(await inspectHost(sandbox), 2);
  onTestFinished(() => diagnoser.close());
  return diagnoser;
}

const faulting = (program, fault) => jobFor(program, { memoryLimitMiB: 32 }, `${fault} 4321`);

describe('with sanitizers', () => {
  test('each kind of crash is traced to its file and line', async (context) => {
    needs(context, 'g++', 'linux');
    const diagnoser = await open();
    const crashOn = async (fault) => (await diagnoser.examine(faulting(programFrom(FILES), fault))).crash;
    const crashes = await Promise.all([...LINES.keys(), 14].map(crashOn));
    expect(crashes.map(briefly)).toEqual([...LINES.map(marked), 'lib/divide.h:2 division-by-zero']);
    expect(english(crashes[0].reason)).toMatch(
      /^In main.cpp, line 15: .*index outside an array.*is 4321.*from 0 to 9\)\.$/,
    );
    expect(crashes.map(({ publicReason }) => english(publicReason)).join()).not.toContain('4321');
    expect(JSON.stringify(await crashOn(15))).not.toContain('4321');
  });

  test('a 400 MB local array is not blamed on an index, in C either', async (context) => {
    needs(context, 'g++', 'linux');
    const program = programFrom({
      'a.c': '#include <stdio.h>\nint main() {\n  int a[100000000];\n  scanf("%d", a);\n}',
    });
    expect(await (await open()).diagnose(jobFor(program))).toMatchObject({ file: 'a.c', kind: 'large-local' });
  });

  test('a diagnosis is made once, and a sound program or a script has none', async (context) => {
    needs(context, 'g++', 'linux');
    const [first, second] = [await open(), await open()];
    const job = faulting(programFrom(FILES), 0);
    const crash = await first.diagnose(job);
    await second.close();
    expect([briefly(crash), await second.diagnose(job)]).toEqual([marked(15), crash]);
    expect(await first.diagnose(jobFor(programFrom({ 'a.c': 'int main() { return 1; }' })))).toBeNull();
    expect(await first.diagnose(jobFor(programFrom({ 'a.py': '1 / 0' })))).toBeNull();
  });
});

test('without sanitizers, the file and line are still found', async (context) => {
  needs(context, 'g++', 'linux');
  const folder = scratch({
    cxx: '#!/bin/sh\ncase "$*" in *=address*) echo "cannot find -lasan"; exit 1;; esac\nexec g++ "$@"',
  });
  chmodSync(join(folder, 'cxx'), 0o755);
  const program = programFrom(FILES, languageTable([join(folder, 'cxx'), '-O2', '-w']));
  const diagnoser = await open('off');
  const found = await Promise.all([0, 1, 5, 8, 10, 14].map((fault) => diagnoser.examine(faulting(program, fault))));
  expect(found.map(({ sanitized }) => sanitized)).not.toContain(true);
  expect(found.map(({ crash }) => briefly(crash))).toEqual([
    'main.cpp:15 invalid-operation',
    ...[16, 7, 23, 25].map(marked),
    'lib/divide.h:2 invalid-operation',
  ]);
});
