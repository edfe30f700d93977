import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scoreForReport } from '../../results/score-state.ts';
import { readState } from '../../store/state.ts';
import { cli, scratch } from '../../testing/cli.ts';
import { exampleRun, PLANS } from '../../testing/example-run.ts';
import { play, printing, zipOf } from '../../testing/tournament.ts';
import { gradebookOf } from './gradebook.ts';

function gradebook(folder, marks = {}) {
  const state = readState(folder);
  const { sheets, warnings } = gradebookOf(
    scoreForReport(state),
    state.settings.roster,
    Object.entries(marks).map(([student, report]) => ({ team: '', members: [], student, marks: { report } })),
  );
  const titles = sheets[0].columns.map(({ title }) => title);
  const program = titles.findIndex((title) => title.startsWith('program'));
  const of = Object.fromEntries(sheets[0].rows.map((row) => [row[0], [row[program], row.at(-1)]]));
  return { titles, rows: sheets[0].rows, of, warnings };
}

const rosterOf = (...teams) => teams.map((team) => ({ id: team.toLowerCase(), name: '', team }));

test('every kind of zero is told apart, and exceptions are applied, stored and shown with their reason', async () => {
  const uploads = {
    'good.js': ['good', '00:10', printing()],
    'late.js': ['late', '09:00', printing()],
    'torn.zip': ['torn', '00:10', (await zipOf({ 'main.js': printing() })).subarray(0, 60)],
    'broken.js': ['broken', '00:10', 'let let let'],
    'first.js': ['wrong', '00:05', printing(PLANS.profit22)],
    'wrong.js': ['wrong', '00:10', printing(PLANS.overDemand)],
    'cheat.js': ['cheat', '00:10', printing(PLANS.empty)],
  };
  const log = Object.entries(uploads).map(([file, [member, time]]) => `${member},2017-05-08 ${time},${file}\n`);
  const teams = ['good', 'late', 'torn', 'broken', 'wrong', 'cheat', 'absent'];
  const cwd = scratch({
    ...Object.fromEntries(Object.entries(uploads).map(([file, [, , content]]) => [`up/${file}`, content])),
    'log.csv': `member,time,file\n${log.join('')}`,
    'roster.csv': `team,member\n${teams.map((team) => `${team},${team}\n`).join('')},alone\n`,
  });
  const rules = ['--uploads', 'log.csv', '--deadline', '2017-05-08 01:00', '--report-points', '0'];
  expect(await play(cwd, ['--teams', 'up', '--roster', 'roster.csv', ...rules])).toMatchObject({ exitCode: 0 });
  const flagged = (program, flags) => [program, expect.stringMatching(flags)];
  expect(gradebook(join(cwd, 'out')).of).toMatchObject({
    good: flagged(75, /^($|\d+ counted run)/),
    late: flagged(0, /^late only/),
    torn: flagged(0, /^unreadable: /),
    broken: flagged(0, /^did not compile: /),
    wrong: flagged(0, /^no points on any instance: 1 infeasible; it has 1 earlier upload/),
    absent: flagged(0, /^no upload/),
    alone: flagged(null, /^no team; no upload/),
  });

  const exceptions = [
    'late: { late: allowed, penalty: 10%, reason: overslept as good said }',
    'wrong: { upload: first.js }',
    'cheat: { disqualified: true, reason: copied }',
  ];
  writeFileSync(join(cwd, 'rules.yaml'), `exceptions: { ${exceptions.join(', ')} }`);
  await play(cwd, ['--config', 'rules.yaml']);
  await play(cwd, []);
  expect(gradebook(join(cwd, 'out')).of).toMatchObject({
    good: [75, expect.anything()],
    late: flagged(
      67.5,
      /^late, but counted; exception: .*10% \(overslept as good said\); the penalty took 7.50 of 75.00/,
    ),
    // With the empty plan gone, this is the lowest.
    wrong: flagged(37.5, /^exception: the upload first.js chosen/),
    cheat: flagged(0, /^exception: disqualified \(copied\)/),
  });
  for (const view of [
    ['score', 'out', '--explain', 'late'],
    ['report', 'out', '--team', 'late', '--out', '-'],
  ]) {
    expect((await cli(view, { cwd })).stdout).toContain('overslept as good said');
  }
});

test('the points of the program and the report are settings', async () => {
  const settings = { programPoints: 60, reportPoints: 40 };
  const { titles, rows } = gradebook(await exampleRun({ A: [PLANS.empty] }, { roster: rosterOf('A'), settings }), {
    a: 35,
  });
  expect(titles.slice(3, -1)).toEqual(['raw / 3', 'program / 60', 'report / 40', 'total / 100']);
  expect(rows[0].slice(3, -1)).toEqual([3, 60, 35, 95]);
});

test('every row says so while a counted run was outside the sandbox', async () => {
  const teams = { A: [{ output: PLANS.empty, sandboxed: false }], B: [PLANS.profit37] };
  const { of } = gradebook(await exampleRun(teams, { roster: rosterOf('A', 'B') }), { a: 1, b: 1 });
  expect(of.b).toEqual([75, '1 counted run was made outside the sandbox.']);
});

test('a team whose stored upload is out of the line-up has a blank, not a 0', async () => {
  const settings = { lineUp: [1], setAside: [{ team: 'B', submissions: [2] }] };
  const { of } = gradebook(
    await exampleRun({ A: [PLANS.empty], B: [PLANS.empty] }, { roster: rosterOf('A', 'B'), settings }),
  );
  expect(of.a).toEqual([75, expect.stringContaining('may move: teams-left-out')]);
  expect(of.b).toEqual([null, expect.stringMatching(/^its upload is left out/)]);
});
