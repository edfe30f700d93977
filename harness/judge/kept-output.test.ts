import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBlob } from '../store/blobs.ts';
import { cli, EXAMPLE_PLAN, scratch, writeFiles } from '../testing/cli.ts';
import { play, storedRecords, verdictsOf } from '../testing/tournament.ts';

const DEBUG = 'seq -f "step %g" 100000';
const PLAN = `printf '${EXAMPLE_PLAN.replaceAll('\n', '\\n')}'`;
const BLANKS = "yes '' | head -n 300000";
const script = (...lines) => `#!/bin/sh\n${lines.join('\n')}\n`;

function storedOutputs(cwd) {
  const outputOf = ({ plan }) => readBlob(join(cwd, 'out'), 'plans', plan).toString();
  return Object.fromEntries(storedRecords(cwd).map((result) => [result.team, outputOf(result)]));
}

test('the middle of a long output is dropped only if the verdict does not rest on it', async () => {
  const programs = {
    debugs: script(DEBUG, PLAN),
    crashes: script(DEBUG, 'exit 1'),
    padded: script(BLANKS, PLAN, BLANKS),
    late: script(PLAN, BLANKS, 'echo 1 2', BLANKS),
  };
  const cwd = scratch(programs);
  const played = await play(
    cwd,
    Object.keys(programs).map((name) => `./${name}`),
  );
  expect(verdictsOf(played)).toEqual({ debugs: 'malformed', crashes: 'crashed', padded: 'ok', late: 'malformed' });
  const { debugs, crashes, padded, late } = storedOutputs(cwd);
  expect(crashes).toMatch(/^step 1\n.*\n\[… \d+ bytes cut …\]\n.*step 100000\n$/s);
  expect([debugs, crashes, padded, late].map(({ length }) => Math.round(length / 1000))).toEqual([66, 66, 600, 600]);
  expect((await cli(['verify', 'out'], { cwd })).exitCode).toBe(0);
  const replayed = await cli(['replay', 'out', 'debugs', played.runs[0].instance], { cwd });
  expect(replayed.stdout).toContain('The stored result is the same.');
});

test('a corrected answer file is compared with the whole output, and never an excerpt', async () => {
  const lines = Array.from({ length: 100_000 }, (_, at) => `step ${at + 1}\n`).join('');
  const cwd = scratch({
    'own/assignment.yaml': 'checker: tokens\n',
    'own/instances/one.in': '1\n',
    'own/instances/one.ans': 'wrong\n',
    long: script(DEBUG),
  });
  const verdict = async () =>
    verdictsOf(await play(cwd, ['./long', '--problem', 'own', '--instances', 'own/instances'])).long;
  expect(await verdict()).toBe('wrong-answer');
  expect(storedOutputs(cwd).long).toContain('bytes cut');
  writeFiles(cwd, { 'own/instances/one.ans': lines });
  expect(await verdict()).toBe('ok');
});

test("a course's own checker may not say where the fault is, so its whole output is kept", async () => {
  const cwd = scratch({
    'own/assignment.yaml': 'objective: max\nchecker: check\nprotocol: cms\n',
    'own/check': script('echo 0', 'echo wrong >&2'),
    'own/instances/one.in': '1\n',
    long: script(DEBUG),
  });
  const { of } = await play(cwd, ['./long', '--problem', 'own', '--instances', 'own/instances']);
  expect(of.long.value).toBeNull();
  expect(storedOutputs(cwd).long).toContain('step 50000\n');
});
