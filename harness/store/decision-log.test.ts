import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { EXAMPLE_PATH, scratch } from '../testing/cli.ts';
import { storeRun } from '../testing/store-run.ts';
import { verifyRun } from '../verify/verify.ts';
import type { NewDecision } from './decisions.ts';
import { DECISIONS_FILE } from './files.ts';
import { readFacts } from './read-facts.ts';
import { readState, stateOf } from './state.ts';
import { DirectoryWriter } from './writer.ts';

const instances = { example: readFileSync(EXAMPLE_PATH, 'utf8') };
const stored = () => storeRun(scratch(), { instances, teams: { a: [{ verdict: 'crashed' }] } });
const acceptance = (reason: string): NewDecision => ({
  kind: 'acceptance',
  by: 'ta1',
  finding: 'id',
  accepted: true,
  message: '',
  reason,
});

test('several may decide at once while a writer holds the directory, and the writer sees it', async () => {
  const folder = await stored();
  const writer = await DirectoryWriter.open(folder);
  onTestFinished(() => writer.close());
  expect(stateOf(writer, 'drop').decisions).toEqual([]);
  await Promise.all([...'abcdef'].map((reason) => readFacts(folder).decisions.add(acceptance(reason))));
  expect(stateOf(writer, 'drop').decisions.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a line torn by a crash is ignored, and the next decision replaces it', async () => {
  const folder = await stored();
  await readFacts(folder).decisions.add(acceptance('first'));
  appendFileSync(join(folder, DECISIONS_FILE), '{"number":2,"by":"t');
  await readFacts(folder).decisions.add(acceptance('second'));
  expect(readState(folder).decisions).toMatchObject([{ reason: 'first' }, { reason: 'second' }]);
  expect((await verifyRun(folder)).differences).toEqual([]);
});

test.each([
  ['edited', (text: string) => text.replace('first', 'other'), 'line 1: altered since it was written'],
  ['removed', (text: string) => text.replace(/.*\n/, ''), 'line 1: decision 1 should stand here'],
])('a decision that was %s is refused, and verify names it', async (_, edit, message) => {
  const folder = await stored();
  for (const reason of ['first', 'second']) await readFacts(folder).decisions.add(acceptance(reason));
  const path = join(folder, DECISIONS_FILE);
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
  expect(() => readState(folder)).toThrow(message);
  expect((await verifyRun(folder)).differences).toEqual([{ file: DECISIONS_FILE, message }]);
});
