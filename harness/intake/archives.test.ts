import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { findTool } from '../execution/find-tool.ts';
import { english } from '../messages/english.ts';
import { decodeNames } from '../programs/listing/names.ts';
import { fallbackUnpacker, systemUnpacker } from '../programs/listing/unpackers.ts';
import { prepareProgram } from '../programs/prepare/prepare-program.ts';
import { MIB } from '../support/sizes.ts';
import { scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { zipOf } from '../testing/tournament.ts';
import { packed, prepared, rar4Of, rar5Of, readClass } from '../testing/uploads.ts';

const MAIN = '#include "功能.h"\nint main() {}\n';
const FILES = { 'p/main.cpp': MAIN, 'p/功能.h': `// ${'ab'.repeat(40)}\n`, 'p/report.pdf': '%PDF', 'p/.git/HEAD': 'x' };
const SOURCES = { 'main.cpp': MAIN, '功能.h': FILES['p/功能.h'] };
const tarIn = async (name) => await packed(name, { 'a.tar': await packed('a.tar', FILES) });

async function nested(depth) {
  return await zipOf(depth === 1 ? FILES : { 'inner.zip': await nested(depth - 1), 'README.txt': 'see inside' });
}

test.for([
  ['a.zip', () => zipOf(FILES)],
  ['four-deep.zip', () => nested(4)],
  ['deflate64.zip', () => packed('a.zip', FILES, '-mm=Deflate64')],
  ['bzip2.zip', () => packed('a.zip', FILES, '-mm=BZip2')],
  ['lzma.zip', () => packed('a.zip', FILES, '-mm=LZMA')],
  ['a.7z', () => packed('a.7z', FILES)],
  ['renamed-7z.zip', () => packed('a.7z', FILES)],
  ['a.tar', () => packed('a.tar', FILES)],
  ['a.tgz', () => tarIn('a.gz')],
  ['a.tar.bz2', () => tarIn('a.bz2')],
  ['a.tar.xz', () => tarIn('a.xz')],
  ['rar4.rar', () => rar4Of(FILES)],
  ['rar5.rar', () => rar5Of({ 'p/latest': { link: 'main.cpp' }, ...FILES })],
  [
    '7z-in.zip',
    async () => zipOf({ 'code.7z': await packed('a.7z', FILES), 'data.zip': await zipOf({ 'in.txt': '1' }) }),
  ],
])('%s gives the program inside it', async ([name, make]) => {
  const { texts, fault, notes } = await prepared({ [name]: await make() });
  expect([fault, texts]).toEqual([null, SOURCES]);
  expect(notes.join()).toContain('report.pdf');
});

test('an archive under another name is opened, and a doubled extension is not part of the team name', async () => {
  const zip = await zipOf(FILES);
  const teams = { 'a.cpp': zip, b: zip, 'c.zip.txt': zip, 'd.zip.zip': zip, 'e.exe': 'MZ\0', 'd.exe': 'MZ\0' };
  const { uploads } = await readClass(scratch(teams), { teams: '.' });
  const mains = Object.fromEntries(uploads.map(({ uploader, main, rejection }) => [uploader.label, rejection ?? main]));
  expect(mains).toEqual({
    a: 'main.cpp',
    b: 'main.cpp',
    c: 'main.cpp',
    d: 'main.cpp',
    e: expect.stringContaining('e.exe'),
  });
});

const torn = (bytes) => bytes.subarray(0, bytes.length / 2);
const STORED = { 'a.cpp': { compress: false } };

test.for([
  ['a.zip', () => packed('a.zip', FILES, '-psecret'), /main.cpp is locked with a password/],
  ['a.zip', () => packed('a.zip', FILES, '-psecret', '-mem=AES256'), /locked with a password/],
  ['a.7z', () => packed('a.7z', FILES, '-psecret'), /a.7z is locked with a password/],
  ['a.7z', () => packed('a.7z', FILES, '-psecret', '-mhe'), /a.7z is locked with a password/],
  ['a.zip', async () => torn(await zipOf(FILES)), /a.zip is not a readable zip/],
  ['a.zip', () => '', /a.zip is not a readable zip/],
  ['a.zip', () => zipOf({ 'a.cpp': 'QQQ' }, { renames: { QQQ: 'xyz' }, options: STORED }), /a.cpp is damaged/],
  ['a.7z', async () => torn(await packed('a.7z', FILES)), /a.7z is damaged/],
  ['a.tar.xz', async () => torn(await tarIn('a.xz')), /a.tar.xz is damaged/],
  ['a.rar', () => Buffer.from(rar4Of(FILES).toString('latin1').replace('int', 'INT'), 'latin1'), /damaged/],
  ['a.zip', () => nested(5), /inner.zip is within 4 other archives/],
  ['a.zip', () => zipOf({ 'QQ/a.cpp': MAIN }, { renames: { QQ: '..' } }), /leaves the folder/],
  [
    'a.zip',
    () => zipOf({ 'a.cpp': 'b', 'plot.py': '' }, { options: { 'a.cpp': { mode: 0o120777 } } }),
    /a.cpp is a link/,
  ],
  ['a.zip', () => zipOf({ 'main.cpp': Buffer.alloc(9 * MIB), 'b.cpp': MAIN }), /main.cpp is larger than 8 MiB/],
  ['a.tgz', () => Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(MIB)))), /larger than 256 MiB/],
])('an unreadable %s says why: %#', async ([name, make, cause]) => {
  const { fault, rejection } = await prepared({ [name]: await make() });
  expect(fault).toMatch(cause);
  expect(rejection).toBe(fault);
});

test('unused files are listed, are not read and cause no error', async () => {
  const folder = scratch({
    'teams/a/main.cpp': MAIN,
    'teams/a/huge.bin': '',
    'teams/a/x64/a.pdb': '',
    'teams/a/.git/objects/1': '',
    'teams/a/old.zip': 'PK torn',
    'teams/b.zip': await zipOf({ 'code.zip': await zipOf(FILES), 'report.zip': 'PK torn' }),
    'teams/notes.txt': 'hello',
  });
  truncateSync(join(folder, 'teams/a/huge.bin'), 70 * MIB);
  truncateSync(join(folder, 'teams/a/x64/a.pdb'), 3000 * MIB);
  symlinkSync('main.cpp', join(folder, 'teams/a/latest.cpp'));
  symlinkSync('a/main.cpp', join(folder, 'teams/c.cpp'));
  const { of, skipped } = await readClass(folder);
  expect(of.a).toMatchObject({ fault: null, paths: ['main.cpp'] });
  expect(of.a.unused.map(({ path }) => path)).toEqual(['.git', 'huge.bin', 'latest.cpp', 'old.zip', 'x64/a.pdb']);
  expect(of.a.notes.join()).toMatch(
    /skipped huge.bin, which is larger than 64 MiB.*skipped latest.cpp, which is a link/,
  );
  expect(of.b).toMatchObject({ fault: null, main: 'main.cpp' });
  expect(of.c.fault).toMatch(/c.cpp is a link/);
  expect(skipped).toEqual([{ path: join(folder, 'teams/notes.txt'), reason: 'not a program in a known language' }]);
});

test('a large file is kept if a source names it', async () => {
  const large = Buffer.alloc(MIB, ' ');
  const files = {
    'a.cpp': '#include "table.dat"\nint main() {}',
    'table.dat': large,
    'input.txt': large,
    README: 'hi',
  };
  expect(Object.keys((await prepared({ 'a.zip': await zipOf(files) })).texts)).toEqual([
    'README',
    'a.cpp',
    'table.dat',
  ]);
});

test('reading a slow archive does not block the main thread', async () => {
  const zip = await packed('a.7z', { 'main.cpp': `int main() {}\n${'""'.repeat(MIB)}` });
  const before = performance.eventLoopUtilization();
  const { main, program } = await prepared({ 'a.7z': zip }, undefined, prepareProgram);
  expect(performance.eventLoopUtilization(before).utilization).toBeLessThan(0.5);
  expect([main, program.files[0].content.toString('utf8', 0, 3)]).toEqual(['main.cpp', 'int']);
});

test("the system's 7-Zip and the fallback both run in the sandbox", async (context) => {
  needs(context, '7-Zip', 'bubblewrap');
  expect([await systemUnpacker(), await fallbackUnpacker()]).toMatchObject([
    { isSandboxed: true },
    { isSandboxed: true },
  ]);
});

test('with only the old p7zip, the fallback reads archives and finds damage and passwords', async (context) => {
  needs(context, 'linux');
  const folder = scratch();
  writeFileSync(join(folder, '7z'), '#!/bin/sh\necho "7-Zip [64] 16.02"\n', { mode: 0o755 });
  if (findTool('bwrap')) symlinkSync(findTool('bwrap'), join(folder, 'bwrap'));
  vi.stubEnv('PATH', folder);
  context.onTestFinished(() => vi.unstubAllEnvs());
  expect(await systemUnpacker()).toBeUndefined();
  expect((await prepared({ 'a.zip': await zipOf({ 'b.txz': await tarIn('a.xz') }) })).texts).toEqual(SOURCES);
  expect((await prepared({ 'a.7z': await packed('a.7z', FILES, '-psecret', '-mhe') })).fault).toMatch(/password/);
  expect((await prepared({ 'a.7z': torn(await packed('a.7z', FILES)) })).fault).toMatch(/damaged/);
});

test("one team's damaged entry costs no other team, though they are unpacked together", async () => {
  const zip = await zipOf({ 'main.cpp': MAIN.repeat(9) });
  const damaged = Buffer.from(zip).fill(0xff, 55, 60);
  const { of } = await readClass(scratch({ 'teams/a.zip': zip, 'teams/b.zip': damaged, 'teams/c.zip': zip }));
  expect([of.a.fault, of.b.fault, of.c.fault]).toEqual([null, 'b.zip/main.cpp is damaged', null]);
});

test('a whole class may come as a tar.gz', async () => {
  const tar = await packed('a.tar', { 'class/a.cpp': MAIN, 'class/b.zip': await zipOf(FILES) });
  const { uploads } = await readClass(scratch({ 'class.tgz': gzipSync(tar) }), { teams: 'class.tgz' });
  expect(uploads.map(({ main }) => main)).toEqual(['a.cpp', 'main.cpp']);
});

test.for([
  ['Big5', ['第三組.cpp']],
  ['Big5', ['成功/main.cpp', '王小明.cpp']],
  ['Big5', ['team乙.cpp']],
  ['GBK', ['第三组.cpp']],
  ['GBK', ['张伟.cpp', '李娜.cpp']],
  ['Shift-JIS', ['山田太郎.cpp']],
  ['Shift-JIS', ['チーム表.cpp']],
  ['EUC-KR', ['김철수.cpp', '1조.cpp']],
  ['CP437', ['Müller.cpp', 'José.cpp', 'Jörg_Peña.cpp']],
  ['CP437', ['Équipe é.cpp']],
])('names in %s are read, and the guess is reported: %s', ([codePage, names]) => {
  const notes = [`file names were read as ${codePage}, such as ${names[0]}`];
  const decoded = decodeNames(names.map((name) => iconv.encode(name, codePage)));
  expect([decoded.names, decoded.notes.map(english)]).toEqual([names, notes]);
});

test('--encoding overrules the guess', () => {
  expect(decodeNames([iconv.encode('Иван.cpp', 'cp866')], 'cp866').names).toEqual(['Иван.cpp']);
});
