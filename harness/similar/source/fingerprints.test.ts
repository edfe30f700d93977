import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprintsOf } from './fingerprints.ts';
import { markPassages } from './passages.ts';

const printsOf = async (path, text) => new Set(await fingerprintsOf([{ path, text }]));

/** Each disguise renames everything, changes the layout and comments, swaps the functions and turns for into while. */
const DISGUISES = {
  'a.cpp': [
    `#include <cstdio>
int gain(int a, int b) { return a * b - a; }
int total(int n) { int s = 0; for (int i = 0; i < n; i++) if (w[i] > 3) s += gain(w[i], i); return s; }`,
    `#include <bits/stdc++.h>
using namespace std;
// my own work
long long sum(const long long count)
{
    long long k;
    long long acc = 0;
    k = 0;
    while (count > k) { if (3 < load[k]) { acc = acc + profit(load[k], k); } ++k; }
    return acc;
}
static long long profit(long long p, long long q) { return (p * q) - p; }`,
  ],
  'a.py': [
    `def gain(a, b):
    return a * b - a
def total(n):
    s = 0
    for i in range(n):
        if w[i] > 3: s += gain(w[i], i)
    return s`,
    `import sys
def add_up(count: int) -> int:
  """My own work."""
  acc = 0
  k = 0
  while k < count:
    if 3 < load[k]:
      acc = acc + profit(load[k], k)
    k += 1
  return acc
def profit(p, q): return p * q - p`,
  ],
  'A.java': [
    `class A { static int gain(int a, int b) { return a * b - a; }
static int total(int n) { int s = 0; for (int i = 0; i < n; i++) if (w[i] > 3) s += gain(w[i], i); return s; } }`,
    `import java.util.*;
public class B { /* mine */ private long sum(int count) { long acc = 0; int k = 0;
while (k < count) { if (3 < load[k]) { acc = acc + this.profit(load[k], k); } k += 1; } return acc; }
long profit(long p, long q) { return p * q - p; } }`,
  ],
  'a.js': [
    `function gain(a, b) { return a * b - a; }
function total(n) { let s = 0; for (let i = 0; i < n; i++) if (w[i] > 3) s += gain(w[i], i); return s; }`,
    `const sum = (count) => { var acc = 0, k = 0
while (k < count) { if (3 < load[k]) { acc = acc + profit(load[k], k) } ++k } return acc } // mine
const profit = function (p, q) { return p * q - p }`,
  ],
  'a.rs': [
    `fn gain(a: i32, b: i32) -> i32 { return a * b - a; }
fn total(n: usize) -> i32 { let mut s = 0; for i in 0..n { if w[i] > 3 { s += gain(w[i], i); } } return s; }`,
    `use std::io; // mine
pub fn sum(count: usize) -> i64 { let mut acc: i64 = 0; let mut k = 0;
while k < count { if 3 < load[k] { acc = acc + profit(load[k], k as i64); } k += 1; } return acc; }
fn profit(p: i64, q: i64) -> i64 { return p * q - p; }`,
  ],
};

test.each(Object.entries(DISGUISES))('a disguise changes no fingerprint of %s', async (path, [original, copy]) => {
  const expected = await printsOf('a.c', DISGUISES['a.cpp'][0]);
  expect(expected.size).toBeGreaterThan(50);
  expect(await printsOf(path, original)).toEqual(expected);
  expect(await printsOf(path, copy)).toEqual(expected);
});

test.each([
  ['which variable is used again', 'a = a * b + c;', 'a = c * b + b;'],
  ['a constant', 'a = b * 0.97;', 'a = b * 0.95;'],
  ['a library function', 'a = min(b, c);', 'a = max(b, c);'],
])('%s tells two programs apart', async (_, one, other) => {
  expect(await printsOf('a.c', `void f() { ${one} }`)).not.toEqual(await printsOf('a.c', `void f() { ${other} }`));
});

test('a language without a parser still matches after renaming', async () => {
  const prints = await printsOf('a.go', 'x := y[i] + 2*x');
  expect(prints.size).toBeGreaterThan(5);
  expect(await printsOf('b.go', 'sum:=load[k]\n + 2 * sum')).toEqual(prints);
});

test('nesting of any depth is read without a crash', async () => {
  expect((await printsOf('a.c', `int x = ${'1+'.repeat(20_000)}1;`)).size).toBeGreaterThan(0);
});

test('a moved function has one number on both sides, and lines that count for nothing are set apart', async () => {
  const [shared, own] = ['int f() { return a * b - a + 7; }', 'int g() { if (x) y(z); }'];
  const given = 'void read() { cin >> n >> m >> c >> d; }';
  const starter = await printsOf('a.cpp', given);
  const { files, passages } = await markPassages(
    [{ path: 'a.cpp', text: `// 註解 😀\n${shared}\n${given}\n${own}\n` }],
    [
      { path: 'b.h', text: given },
      { path: 'b.cpp', text: `\n\n${shared}` },
    ],
    (fingerprint) => Number(!starter.has(fingerprint)),
  );
  expect(passages).toBe(1);
  expect(files.a.map(({ marks }) => marks)).toEqual([[null, 1, 'common', null]]);
  expect(files.b.map(({ marks }) => marks)).toEqual([['common'], [null, null, 1]]);
});

test('broken code gives a mark for every line, and every passage is on both sides', async () => {
  const pieces = Object.values(DISGUISES).flatMap(([, copy]) => copy.split(/(?<=[ ;(\n])/));
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }).map((all) => all.join(''));
  const path = fc.constantFrom(...Object.keys(DISGUISES), 'a.ts');
  const property = fc.asyncProperty(path, text, text, async (path, one, other) => {
    const { files, passages } = await markPassages([{ path, text: one }], [{ path, text: other + one }], () => 1);
    for (const [{ lines, marks }] of [files.a, files.b]) {
      expect(marks).toHaveLength(lines.length);
      expect(new Set(marks.filter(Boolean)).size).toBe(passages);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
