import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, scratch } from '../testing/cli.ts';
import { verifyRun } from '../verify/verify.ts';
import { readPapers } from './papers.ts';
import { readFacts } from './read-facts.ts';
import { DirectoryWriter } from './writer.ts';

const ACCEPTANCE = { kind: 'acceptance', by: 'ta1', finding: 'f', accepted: true, message: '', reason: 'seen' };
const PAPER = { team: 'example-a', member: 's001', file: 'b.pdf', receivedAt: '2026-01-01T00:00:00.000Z', pages: 1 };

function copyOf(name) {
  const folder = join(scratch(), 'out');
  cpSync(fixture(name), folder, { recursive: true });
  return folder;
}

const formatOf = (folder) => JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8')).formatVersion;
const differencesIn = async (folder) =>
  (await verifyRun(folder)).differences.map(({ file, message }) => `${file}: ${message}`);

test.for([
  ['run-v1', 1],
  ['run-v2', 2],
])('%s keeps its format while it is read, and a decision shuts older releases out', async ([name, format]) => {
  const folder = copyOf(name);
  const { decisions, settings } = readFacts(folder);
  (await DirectoryWriter.open(folder)).close();
  expect([await differencesIn(folder), formatOf(folder)]).toEqual([[], format]);

  await decisions.add(ACCEPTANCE);
  expect([await differencesIn(folder), formatOf(folder)]).toEqual([[], 3]);
  expect(readFacts(folder).settings).toEqual(settings);
});

test('a paper joins those of release 2, and raises the format', async () => {
  const folder = copyOf('run-v2');
  const writer = await DirectoryWriter.open(folder);
  writer.addPaper({ ...PAPER, notes: [] }, Buffer.from('%PDF-'));
  writer.close();
  expect([readPapers(folder).length, await differencesIn(folder), formatOf(folder)]).toEqual([2, [], 3]);
});

test('verify names a paper that is lost, and a receipt that was edited', async () => {
  const folder = copyOf('run-v2');
  const pdf = readdirSync(join(folder, 'reports')).find((name) => name.endsWith('.pdf'));
  rmSync(join(folder, 'reports', pdf));
  const journal = join(folder, 'reports/reports.jsonl');
  writeFileSync(journal, readFileSync(journal, 'utf8').replace(/"receivedAt":"\d{4}/, '"receivedAt":"1999'));
  expect(await differencesIn(folder)).toEqual([
    'reports/reports.jsonl: line 1: altered since it was written',
    expect.stringMatching(/^reports\/\w+\.pdf: missing \(the report .* of "example-a"\)$/),
  ]);
});
