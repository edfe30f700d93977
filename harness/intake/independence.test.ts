import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MIB } from '../support/sizes.ts';
import { scratch } from '../testing/cli.ts';
import { CPP_37, zipOf } from '../testing/tournament.ts';
import { packed, readClass } from '../testing/uploads.ts';

const many = (count, pathOf) => Object.fromEntries(Array.from({ length: count }, (_, at) => [pathOf(at), '']));
const stored = (files) =>
  zipOf(files, { options: Object.fromEntries(Object.keys(files).map((path) => [path, { compress: false }])) });

/** Where each site puts a file that its `k`th student sent. */
const LAYOUTS = {
  plain: (k, name) => `b0500${k}${name.slice(name.indexOf('.'))}`,
  folders: (k, name) => `Midterm/team-${k}/${name}`,
  pdogs: (k, name) => `Q1/b0500${k}${name.slice(name.indexOf('.'))}`,
  canvas: (k, name) => `student${k}_100${k}_5000${k}_${name}`,
  moodle: (k, name) => `Student ${k}_200${k}_assignsubmission_file/${name}`,
  blackboard: (k, name) => `Midterm_b0500${k}_attempt_2017-05-07-22-10-00_${name}`,
};

test("adding any upload leaves the others' programs unchanged", async () => {
  const kinds = [
    ['main.cpp', CPP_37],
    ['a.py', 'print(input())'],
    ['a.zip', await zipOf({ 'p/main.cpp': `#include "Plan.h"\n${CPP_37}`, 'p/plan.h': '', 'p/plot.py': 'print()' })],
    ['a.7z', await packed('a.7z', { 'main.cpp': CPP_37 })],
    ['a.zip', await stored({ 'main.cpp': CPP_37, ...many(2000, (at) => `.git/objects/${at}`) })],
    ['a.zip', await stored(many(300, (at) => `${at}.cpp`))],
    [
      'a.zip',
      await zipOf({ 'main.cpp': CPP_37, 'x64/a.pdb': Buffer.alloc(30 * MIB), 'big.txt': Buffer.alloc(70 * MIB) }),
    ],
    ['a.zip', await packed('a.zip', { 'main.cpp': CPP_37 }, '-psecret')],
    ['a.zip', await zipOf({ 'QQ/a.cpp': CPP_37 }, { renames: { QQ: '..' } })],
    ['report.pdf', '%PDF'],
  ];
  const noise = fc.tuple(fc.constantFrom('a.zip', 'a.cpp', 'a.rar', 'a.h'), fc.uint8Array().map(Buffer.from));
  const upload = fc.oneof({ arbitrary: fc.constantFrom(...kinds), weight: 4 }, { arbitrary: noise, weight: 1 });
  const keysOf = async (pathOf, uploads, asZip) => {
    const files = Object.fromEntries(
      uploads.map(([k, [name, content]]) => [`${asZip ? '' : 'teams/'}${pathOf(k, name)}`, content]),
    );
    const { of } = await readClass(scratch(asZip ? { teams: await stored(files) } : files));
    return Object.fromEntries(Object.entries(of).map(([label, { key }]) => [label, key]));
  };
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(LAYOUTS)),
    fc.array(upload, { maxLength: 3 }),
    upload,
    fc.constantFrom(0, 9),
    fc.boolean(),
    async (pathOf, others, added, place, asZip) => {
      const before = [kinds[0], kinds[2], ...others].map((one, at) => [at + 1, one]);
      expect(await keysOf(pathOf, [...before, [place, added]], asZip)).toMatchObject(
        await keysOf(pathOf, before, asZip),
      );
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 60 });
});

test("20,000 entries of git and seventeen teams' build output leave every program readable", async () => {
  const built = await zipOf({
    'main.cpp': CPP_37,
    'Debug/a.ilk': Buffer.alloc(15 * MIB),
    'a.dat': Buffer.alloc(16 * MIB),
  });
  const folder = scratch({
    'teams/0.zip': await stored({ 'main.cpp': CPP_37, ...many(20_001, (at) => `.git/objects/${at}`) }),
    ...Object.fromEntries(Array.from({ length: 17 }, (_, at) => [`teams/${at + 1}.zip`, built])),
  });
  const { uploads } = await readClass(folder);
  expect(uploads.map(({ paths }) => paths)).toEqual(Array(18).fill(['main.cpp']));
  expect(uploads[0].unused.map(({ path }) => path)).toEqual(['0.zip/.git']);
});
