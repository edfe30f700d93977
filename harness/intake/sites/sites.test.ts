import { expect, test } from 'vitest';
import { teamOf } from '../../course/match-uploader.ts';
import { scratch } from '../../testing/cli.ts';
import { CPP_37, play, printing, zipOf } from '../../testing/tournament.ts';
import { readClass } from '../../testing/uploads.ts';

const ROSTER = [
  { team: 'A', id: 'B05000001', name: '範例甲', otherIds: ['1001', 'example-one'] },
  { team: 'A', id: 'B05000002', name: '範例乙', otherIds: ['1002'] },
  { team: 'B', id: 'B05000003', name: 'Example Three', otherIds: ['1003', 'three'] },
];

/** Every file is a C++ program unless it is given with its text. */
async function read(files, options = {}) {
  const entries = files.map((file) => (Array.isArray(file) ? file : [file, CPP_37]));
  return await readClass(scratch({ 'export.zip': await zipOf(Object.fromEntries(entries)) }), {
    teams: 'export.zip',
    ...options,
  });
}

const labelsOf = ({ uploads }) => uploads.map(({ uploader }) => uploader.label);

test("Canvas's flat files are grouped by sender, with their own names", async () => {
  const { of, messages } = await read([
    '範例甲_1001_50001_main.cpp',
    '範例甲_1001_50007_main-1.cpp',
    ['範例甲_1001_50002_report.pdf', '%PDF'],
    'group_1_LATE_1003_50003_2017_05_part-1.cpp',
    ['group_1_LATE_1003_50004_2017_05_part-2.cpp', ''],
    'team_2_1004_50005_a.cpp',
    ['typed_1005_text.html', '<p>'],
    'ta-test.cpp',
  ]);
  expect(messages).toEqual(['export.zip is a Canvas download with 5 uploads']);
  expect(of.範例甲).toMatchObject({
    uploader: { ids: ['1001'] },
    paths: ['main-1.cpp'],
    sequence: 50007,
    markedLate: false,
  });
  expect(of.範例甲.unused.map(({ path }) => path)).toEqual(['report.pdf', '範例甲_1001_50001_main.cpp']);
  expect(of.group_1).toMatchObject({ markedLate: true, sources: ['2017_05_part-1.cpp', '2017_05_part-2.cpp'] });
  expect(of.team_2).toMatchObject({ uploader: { ids: ['1004'] }, paths: ['a.cpp'] });
  expect(of.typed.rejection).toMatch(/no program .*text.html/);
  expect(of['ta-test'].paths).toEqual(['ta-test.cpp']);
});

test("Canvas's mark of lateness holds where the ids look like a date", async () => {
  const { of } = await read(['a_1001_501_hw.cpp', 'b_LATE_2003_1015_hw.cpp']);
  expect(of.b).toMatchObject({ markedLate: true, uploader: { ids: ['2003'] } });
});

test("Canvas's last repeat of a file replaces all before it", async () => {
  const { of } = await read(['a_1001_501_hw.cpp', 'a_1001_502_hw-1.cpp', 'a_1001_503_hw-2.cpp']);
  expect(of.a.paths).toEqual(['hw-2.cpp']);
});

test("a file's name cannot change its sender or the site that is recognised", async () => {
  const names = ['a_1003_50009_a.cpp', 'a_1_assignsubmission_file_a.cpp', 'b_attempt_2017-05-07-22-10-00_a.cpp'];
  for (const name of names) {
    const { uploads } = await read([`範例甲_4077_50001_${name}`, 'three_1003_50003_main.cpp'], { roster: ROSTER });
    expect(uploads.map(({ uploader, paths }) => [uploader.ids, paths])).toEqual([
      [['1003'], ['main.cpp']],
      [['4077'], [name]],
    ]);
  }
});

test("Moodle's folders and flat files are read, and its number is not taken for an id", async () => {
  const { uploads } = await read(
    [
      'Example Three_1001_assignsubmission_file_/src/main.cpp',
      ['Example Three_1001_assignsubmission_onlinetext_/onlinetext.html', 'hi'],
      'Group A-範例甲_7_assignsubmission_file_main.cpp',
      ['Group A-範例甲_7_assignsubmission_file_plan.h', ''],
    ],
    { roster: ROSTER },
  );
  expect(uploads).toMatchObject([
    { uploader: { name: 'Example Three', ids: ['Participant 1001'] }, paths: ['main.cpp'], unused: [{}] },
    { uploader: { name: '範例甲' }, paths: ['main.cpp', 'plan.h'] },
  ]);
});

test("Blackboard's attempts are uploads with times", async () => {
  const { uploads } = await read([
    'Mid_term_s_01_attempt_2017-05-07-22-10-00_main.cpp',
    ['Mid_term_s_01_attempt_2017-05-07-22-10-00_notes.txt', ''],
    ['Mid_term_s_01_attempt_2017-05-07-22-10-00.txt', 'Name: Example One (s_01)\r\n'],
    'Mid_term_t_02_attempt_2017-05-08-09-30-00_my_main.cpp',
  ]);
  expect(uploads).toMatchObject([
    {
      uploader: { ids: ['s_01'], name: 'Example One' },
      receivedAt: '2017-05-07T22:10:00',
      paths: ['main.cpp', 'notes.txt'],
    },
    { uploader: { ids: ['t_02'] }, receivedAt: '2017-05-08T09:30:00', paths: ['my_main.cpp'] },
  ]);
});

test("Gradescope's list gives ids with their zeros, and times with their zone", async () => {
  const metadata = `---
submission_91:
  :submitters:
  - :name: Example One
    :sid: 00123
    :email: one@example.edu
  - :name: Example Two
    :sid:
  :created_at: 2017-05-07 09:10:00.123456000 -07:00
  :results:
    output: "{ unclosed
  :history:
  - :created_at: 2017-05-01 00:00:00.000000000 Z
    :results:
      output: "{ unclosed

        :created_at: 1999-01-01 00:00:00 Z
  - :results:
    - "{ unclosed
    :created_at: 2017-05-02 00:00:00.000000000 Z
submission_92:
  :submitters:
  - :name: Example Three
`;
  const { uploads } = await read(['x_export/submission_91/main.cpp', ['x_export/submission_metadata.yml', metadata]]);
  expect(uploads).toMatchObject([
    {
      uploader: { label: '00123', ids: ['00123', 'one@example.edu'] },
      receivedAt: '2017-05-07T09:10:00.123-07:00',
      earlierAttempts: ['2017-05-01T00:00:00Z', '2017-05-02T00:00:00Z'],
    },
    { uploader: { label: 'Example Three' }, question: expect.stringContaining('no such folder') },
  ]);
});

test.for([
  [['mid-term-example-one/main.cpp', 'mid-term-three/main.cpp'], ROSTER, ['example-one', 'three']],
  [['all/hw-a/main.cpp', 'all/hw-a/.git/HEAD', 'all/hw-b-c/main.cpp', 'all/hw-b-c/.git/HEAD'], [], ['a', 'b-c']],
  [['hw-team-1/a.cpp', 'hw-team-1/.git/x', 'hw-team-2/a.cpp', 'hw-team-2/.git/x'], [], ['team-1', 'team-2']],
  [['team-1/main.cpp', 'team-1/.git/x', 'team-2/main.cpp', 'team-2/.git/x'], [], ['team-1', 'team-2']],
  [['pd-a/main.cpp', 'pd-b/main.cpp'], [], ['pd-a', 'pd-b']],
  [['t1/b05000001.cpp', 't1/b05000002.cpp', 't2/b05000003.cpp'], [], ['t1', 't2']],
  [['P1/main.cpp', 'P1/plan.cpp', 'P2/main.cpp'], [], ['P1', 'P2']],
  [['a_2017_0508_final.cpp', 'b_1_2_final.cpp'], [], ['a_2017_0508_final', 'b_1_2_final']],
  [['Midterm/main.cpp', 'Midterm/alice.cpp', 'Midterm/bob.cpp'], [], ['alice', 'bob', 'main']],
  [['A/solve.cpp'], ROSTER, ['A']],
  [['A.cpp', 'A.pdf', 'B.java', 'list.csv'].map((path) => [path, '']), ROSTER, ['A', 'B']],
])('teams are told from folders that only look like a site: %#', async ([files, roster, labels]) => {
  expect(labelsOf(await read(files, { roster }))).toEqual(labels);
});

test("PDOGS's several problems are a question, which `ignore` answers", async () => {
  const files = { 'Q1/b05000001.js': printing(), 'Q1/ta.js': '', 'Q2/b05000001.js': '', 'Q2/b05000003.js': '' };
  const folder = scratch({ 'export.zip': await zipOf(files), 'settled.yaml': 'ignore: [Q2/, ta.js]' });
  const asked = await play(folder, ['--teams', 'export.zip']);
  expect([asked.exitCode, asked.stderr]).toEqual([2, expect.stringContaining('ignore: [Q2/]  # grades Q1')]);
  const { runs } = await play(folder, ['--teams', 'export.zip', '--config', 'settled.yaml']);
  expect(runs).toMatchObject([{ team: 'b05000001', profit: 37 }]);
});

test('problems whose names look like teams still raise a question', async () => {
  const paths = ['A/b05000001.js', 'A/b05000003.js', 'B/b05000001.js', 'B/b05000003.js'];
  const folder = scratch({
    'export.zip': await zipOf(Object.fromEntries(paths.map((path) => [path, printing()]))),
    'roster.csv': 'team,member\nA,b05000001\nB,b05000003\n',
  });
  const asked = await play(folder, ['--teams', 'export.zip', '--roster', 'roster.csv']);
  expect([asked.exitCode, asked.stderr]).toEqual([2, expect.stringContaining('ignore: [B/]  # grades A')]);
});

test("an id beside its student's name finds the team, and so does a single file with a Canvas name", async () => {
  const folder = scratch({
    'roster.csv': 'name,canvas_user_id,login_id,group_name\nExample One,1001,b001,A\n',
    'teams/B001_Example One.js': 'throw 1',
    'exampleone_1001_50009_main-1.js': printing(),
  });
  expect((await play(folder, ['--teams', 'teams', '--roster', 'roster.csv'])).of.A.verdict).toBe('crashed');
  const { runs } = await play(folder, ['exampleone_1001_50009_main-1.js', '--update']);
  expect(runs).toMatchObject([{ team: 'A', profit: 37 }]);
});

test("a Canvas class is graded, a report does not replace a program, and one team's download updates it", async () => {
  const folder = scratch({
    'roster.csv': 'name,canvas_user_id,login_id,group_name\nOne,1001,b1,A\nTwo,1002,b2,A\nThree,1003,b3,B\n',
    'export.zip': await zipOf({
      'one_1001_50001_main.js': printing(),
      'two_1002_50002_report.pdf': '%PDF',
      'three_1003_50003_main.js': 'throw 1',
    }),
    'fix.zip': await zipOf({ 'three_1003_50009_main-1.js': printing() }),
  });
  const first = await play(folder, ['--teams', 'export.zip', '--roster', 'roster.csv']);
  expect([first.of.A.profit, first.of.B.verdict]).toEqual([37, 'crashed']);
  expect(first.stderr).toMatch(/A: holds no program, so not counted: export.zip\/two_/);
  const { of } = await play(folder, ['--update', '--teams', 'fix.zip']);
  expect([of.A.profit, of.B.profit]).toEqual([37, 37]);
});

test('a logged file that is missing raises a question only where it would count', async () => {
  const log = 'member,time,file\nA,2017-05-07 20:00,gone.js\nA,2017-05-07 22:00,a.js\n';
  const folder = scratch({ 'up/a.js': printing(), 'log.csv': log });
  const args = ['--teams', 'up', '--uploads', 'log.csv', '--deadline'];
  expect((await play(folder, [...args, '2017-05-07 23:00'])).of.A.profit).toBe(37);
  const { exitCode, stderr } = await play(folder, ['--deadline', '2017-05-07 21:00']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('line 2: gone.js is not among the uploads')]);
});

test("a mistyped main file stops the command, and is not the team's zero", async () => {
  const folder = scratch({
    'teams/B.js': printing(),
    'teams/A/main.js': printing(),
    'teams/A/final.js': printing(),
    'tournament.yaml': 'exceptions: { A: { main: fnial.js } }',
  });
  const { exitCode, stderr } = await play(folder, ['--teams', 'teams']);
  expect([exitCode, stderr]).toEqual([
    2,
    expect.stringContaining("A: the exception's main file fnial.js is not among"),
  ]);
});

test("an exception's main file does not zero a later upload of one file with another name", async () => {
  const folder = scratch({ 'teams/A.js': printing(), 'tournament.yaml': 'exceptions: { A: { main: final.js } }' });
  const { of, stderr } = await play(folder, ['--teams', 'teams']);
  expect([of.A.profit, stderr]).toEqual([37, expect.stringContaining('final.js is not in this upload')]);
});

test('input.1 and input.2 are two instances', async () => {
  const instance = '1 1 1\n0 0\n0 0\n1\n1\n1\n1\n1\n';
  const folder = scratch({ 'a.js': '', 'in/input.1': instance, 'in/input.2': instance, 'in/other.1': instance });
  const { runs } = await play(folder, ['a.js', '--instances', 'in']);
  expect(runs.map(({ instance }) => instance)).toEqual(['input.1', 'input.2', 'other']);
});

test("Canvas's anonymous files are grouped by their code, which is no student's id", async () => {
  const { uploads } = await read(
    [
      'anon_q7RtP_50001_main.cpp',
      ['anon_q7RtP_50002_plan.h', ''],
      'LATE_anon_1001_50003_a.cpp',
      'anon_q7rtp_50004_b.cpp',
    ],
    { roster: ROSTER },
  );
  expect(uploads).toMatchObject([
    { uploader: { ids: ['anon_1001'], name: null }, paths: ['a.cpp'], markedLate: true },
    { uploader: { label: 'anon_q7RtP-1' }, paths: ['main.cpp', 'plan.h'], markedLate: false },
    { uploader: { label: 'anon_q7rtp-2' }, paths: ['b.cpp'] },
  ]);
  expect((await read(['anon_1001_50001_main.cpp'])).uploads[0].uploader).toMatchObject({ ids: ['1001'], name: 'anon' });
});

test("Moodle's anonymous participants are separate teams", async () => {
  const folders = [7, 8].map((number) => `Participant_${number}_assignsubmission_file/main.cpp`);
  expect(labelsOf(await read(folders))).toEqual(['Participant 7', 'Participant 8']);
});

test("Moodle's groups of one name are told apart by their numbers", async () => {
  const roster = [501, 502].map((id) => ({ team: `Group 1 (${id})`, id: `s${id}`, name: '', otherIds: [] }));
  const { uploads } = await read(['Group 1_502_assignsubmission_file/main.cpp'], { roster });
  expect(teamOf(uploads[0].uploader, { roster })).toBe('Group 1 (502)');
});

test("a Blackboard group's name is not taken for another team's student id", async () => {
  const roster = [
    { team: '1', id: '2', name: '', otherIds: [] },
    { team: '2', id: '1', name: '', otherIds: [] },
  ];
  const { uploads } = await read(['Mid_2_attempt_2017-05-07-22-10-00_main.cpp'], { roster });
  expect(teamOf(uploads[0].uploader, { roster })).toBeUndefined();
});

test('a fix from an anonymous Canvas download replaces the upload with its code', async () => {
  const folder = scratch({ 'up/anon_q7RtP_501_main.js': 'throw 1', 'anon_q7RtP_509_main.js': printing() });
  await play(folder, ['--teams', 'up']);
  expect((await play(folder, ['anon_q7RtP_509_main.js', '--update'])).runs).toMatchObject([
    { team: 'anon_q7RtP', profit: 37 },
  ]);
});
