import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sealedLine, unseal } from '../store/seal.ts';
import { openClass } from '../testing/class-server.ts';
import { cli, scratch, writeFiles } from '../testing/cli.ts';

/** Test cases whose answer is their input. */
const cases = (folder, ...numbers) =>
  Object.fromEntries(numbers.flatMap((n) => ['in', 'ans'].map((end) => [`p/data/${folder}/${n}.${end}`, `${n}\n`])));
/** Copies its input, but for these numbers. */
const wrongOn = (...numbers) =>
  `#!/bin/sh\nread n\ncase $n in ${[...numbers, 'none'].join('|')}) echo no;; *) echo $n;; esac\n`;

const SUBTASKS = {
  'p/problem.yaml': 'type: scoring',
  'p/.timelimit': '5',
  'p/data/testdata.yaml': 'on_reject: continue\ngrader_flags: ignore_sample',
  'p/data/secret/testdata.yaml': 'grader_flags: accept_if_any_accepted',
  'p/data/secret/a/testdata.yaml': 'on_reject: break\ngrader_flags: min\naccept_score: 30',
  'p/data/secret/b/testdata.yaml': 'on_reject: break\ngrader_flags: min\naccept_score: 70',
  ...cases('secret/a', 1, 2),
  ...cases('secret/b', 10, 11, 12, 13, 14, 15, 16, 17, 18, 19),
};
/** It adds up the groups' scores, and its argument. */
const grader = (more = '') => `#!/bin/sh\nt=$1\nwhile read v s; do t=$((t + s)); done\n${more}\necho AC $t\n`;
const GRADED = {
  ...SUBTASKS,
  'p/data/secret/testdata.yaml': 'grading: custom\ngrader_flags: 5\nrange: 0 105',
  'p/data/secret/a/testdata.yaml': `grading: default\n${SUBTASKS['p/data/secret/a/testdata.yaml']}`,
  'p/data/secret/b/testdata.yaml': `grading: default\n${SUBTASKS['p/data/secret/b/testdata.yaml']}`,
  'p/graders/grade': grader(),
};
const TEAMS = { 'all.sh': wrongOn(), 'some.sh': wrongOn(11) };

async function play(cwd, ...args) {
  const result = await cli(['run', '--json', '--no-report', '--jobs', '1', '--out', 'out', ...args], { cwd });
  const json = result.stdout === '' ? { standings: [] } : JSON.parse(result.stdout);
  return { ...result, ...json, totals: Object.fromEntries(json.standings.map(({ team, total }) => [team, total])) };
}

const verify = (cwd) => cli(['verify', 'out', '--sandbox', 'auto'], { cwd });
const resultsIn = (folder) => readFileSync(join(folder, 'out/results.jsonl'), 'utf8');

test('a group stops at its first rejection, and another formula needs the runs that it left out', async () => {
  const folder = scratch({ ...SUBTASKS, ...TEAMS });
  const played = await play(folder, '--problem', 'p', 'all.sh', 'some.sh');
  expect(played).toMatchObject({ exitCode: 0, outOf: 100, unfinished: 0, totals: { all: 100, some: 30 } });
  expect(played.findings.filter(({ level }) => level === 'decide')).toEqual([]);
  expect(played.runs.filter(({ verdict }) => verdict === 'skipped')).toHaveLength(8);
  expect(resultsIn(folder)).not.toContain('"team":"some","instance":"b-19"');
  expect((await verify(folder)).exitCode).toBe(0);
  const { stdout } = await cli(['score', 'out', '--explain', 'some'], { cwd: folder });
  expect(stdout).toContain('  secret/b: 0 of 70, with 1 of 10 accepted; b-11 was not accepted, so the group fails');

  writeFiles(folder, { 'out/report.csv': 'kept' });
  expect((await play(folder)).stderr).not.toContain('no longer current');

  expect((await cli(['score', 'out', '--formula', '1'], { cwd: folder })).stderr).toContain('left some runs out');
  expect((await play(folder, '--formula', '1')).totals).toEqual({ all: 12, some: 11 });
});

test('instances that are in none of the groups raise a finding', async () => {
  const folder = scratch({ ...SUBTASKS, ...TEAMS, 'other/1.in': '1\n', 'other/1.ans': '1\n' });
  const { findings } = await play(folder, '--problem', 'p', '--instances', 'other', 'all.sh');
  expect(findings).toContainEqual(expect.objectContaining({ code: 'groups-not-applied', level: 'decide' }));
});

test("a custom grader's failure is no team's zero, and verify asks the grader again", async () => {
  const folder = scratch({ ...GRADED, ...TEAMS, 'p/graders/grade': grader('[ $t = 35 ] && echo oops >&2 && exit 1') });
  const failed = await play(folder, '--problem', 'p', 'all.sh', 'some.sh');
  expect(failed).toMatchObject({ exitCode: 3, unfinished: 1 });
  expect(failed.findings).toContainEqual(
    expect.objectContaining({ code: 'judge-error', teams: ['some'], message: expect.stringContaining('oops') }),
  );

  writeFiles(folder, { 'p/graders/grade': grader() });
  expect(await play(folder, '--problem', 'p')).toMatchObject({ outOf: 105, totals: { all: 105, some: 35 } });
  expect((await verify(folder)).exitCode).toBe(0);
  const forged = resultsIn(folder).replace(/^.*"value":"35".*$/m, (line) =>
    sealedLine({ ...unseal(line).fields, value: '99' }).trim(),
  );
  writeFileSync(join(folder, 'out/results.jsonl'), forged);
  expect((await verify(folder)).stdout).toContain(
    'recorded as ok with score 99, but the grader gives ok with score 35',
  );
});

test('the server gives the score that run gives, and explains it to the student group by group', async () => {
  const problem = join(scratch(GRADED), 'p');
  const { a1, b1, staff, out, close } = await openClass({ problem, instances: undefined, samples: [] });
  const [some, all] = await Promise.all([a1.score(TEAMS['some.sh']), b1.score(TEAMS['all.sh'])]);
  expect([some.total, all.total, some.outOf]).toEqual([35, 105, 105]);
  expect(some.groups.map(({ name, points, detail }) => [name, points, detail])).toEqual([
    ['secret', 35, 'the problem’s grader gives this for the scores in it'],
    ['secret/a', 30, 'the lowest score in it'],
    ['secret/b', 0, 'b-11 was not accepted, so the group fails'],
  ]);
  expect((await a1.ask('GET', `submissions/${some.id}/evidence?instance=b-19`)).status).toBe(403);
  expect((await staff.ask('GET', `submissions/${some.id}/evidence?instance=b-19`)).status).toBeLessThan(500);
  await close();
  const { standings, unfinished } = JSON.parse((await cli(['score', out, '--json'])).stdout);
  expect([unfinished, ...standings.map(({ total }) => total)]).toEqual([0, 105, 35, 0]);
});

test('an interactive pass-fail package gives one point for passing every case, samples included', async () => {
  const folder = scratch({
    'p/problem.yaml': 'problem_format_version: 2025-09\ntype: interactive\nlimits: { time_limit: 5 }',
    'p/output_validator/run': 'cat "$1"; read n; [ "$n" = "$(cat "$2")" ] && exit 42; exit 43\n',
    ...cases('sample', 11),
    ...cases('secret', 1),
    ...TEAMS,
  });
  expect(await play(folder, '--problem', 'p', 'all.sh', 'some.sh')).toMatchObject({
    outOf: 1,
    totals: { all: 1, some: 0 },
  });
});

test('a submit-answer package scores files, and a group earns nothing without the one that it requires', async () => {
  const folder = scratch({
    'p/problem.yaml': 'problem_format_version: 2025-09\ntype: [scoring, submit-answer]',
    'p/data/secret/a/test_group.yaml': 'max_score: 40',
    'p/data/secret/b/test_group.yaml': 'max_score: 60\nscore_aggregation: sum\nrequire_pass: secret/a',
    ...cases('secret/a', 1),
    ...cases('secret/b', 2, 3),
    'teams/x/a-1.txt': '1',
    'teams/x/b-2.txt': '2',
    'teams/y/b-2.txt': '2',
  });
  expect((await play(folder, '--problem', 'p', '--teams', 'teams')).totals).toEqual({ x: 70, y: 0 });
});
