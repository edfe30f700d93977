import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { english } from '../messages/english.ts';
import { isIgnored } from '../support/path-pattern.ts';
import { chooseSubmissions } from './choose-submissions.ts';
import { EXCEPTION } from './exceptions.ts';

const student = (team, id, name = '', ...otherIds) => ({ team, id, name, otherIds });
const ROSTER = [
  student('A', 'a1', '範例甲', '1001'),
  student('A', 'a2', 'Example Two', 'two@example.org'),
  student('B', 'b1', 'Three, Éxample'),
  student('B', 'b2', 'Same Name'),
  student('Team C', 'c1', 'Same Name'),
  student('', 'd1'),
];
const DEADLINE = '2017-05-08 01:00';

function upload(label, time = null, { ids = [], name = null, team = null, hash = undefined, ...rest } = {}) {
  const origin = `up/${label}${time ? `-${time.replace(':', '')}` : ''}.cpp`;
  const receipt = { source: 'class', origin, uploader: { label, ids, name, team }, sequence: null, markedLate: false };
  return {
    ...receipt,
    receivedAt: time && `2017-05-08T${time}`,
    files: [{ path: 'a.cpp', hash: hash ?? origin }],
    ...rest,
  };
}

function choose(uploads, rules = {}) {
  const all = { roster: ROSTER, deadline: null, timezone: null, ignore: [], exceptions: {}, ...rules };
  const { teams, questions } = chooseSubmissions(
    uploads.map((one, id) => ({ ...one, id })),
    all,
  );
  const counted = Object.fromEntries(teams.map((team) => [team.name, team.submission?.origin ?? team.absence]));
  return { teams, questions, counted };
}

test('the last upload up to the very moment of the deadline counts, and absences are told apart', () => {
  const uploads = [upload('A2', '01:00'), upload('a1', '00:10'), upload('a1', '01:00:01'), upload('b1', '09:00')];
  const { counted, teams, questions } = choose(uploads, { deadline: DEADLINE });
  expect(counted).toEqual({ A: 'up/A2-0100.cpp', B: 'late only', 'Team C': 'no upload' });
  expect(teams[0].notes.map(english)).toEqual([
    'counted: up/A2-0100.cpp by A2 at 2017-05-08 01:00',
    'superseded: up/a1-0010.cpp',
    'late, so not counted: up/a1-0100:01.cpp by a1 at 2017-05-08 01:00:01',
  ]);
  expect(questions).toEqual([]);
});

test.each([
  [{ ids: ['1001'], name: 'samename' }, 'A'],
  [{ ids: ['TWO'] }, 'A'],
  [{ ids: ['9999'], name: 'threeexample' }, 'B'],
  [{ name: 'Example Three' }, 'B'],
  [{ name: '甲 範例' }, 'A'],
  [{ name: '範例甲 (Example One)' }, 'A'],
  [{ name: 'teamc' }, 'Team C'],
  [{ ids: ['a1'], team: 'b' }, 'B'],
  [{ ids: ['d1'] }, 'd1 (no team)'],
])('an upload by %j is team %s', (uploader, team) => {
  const { counted, questions } = choose([upload('x', null, uploader)]);
  expect([counted[team], questions]).toEqual(['up/x.cpp', []]);
});

test.each([
  [{ deadline: '2017-05-09 01:00' }, 'up/a1-0900.cpp'],
  [{ deadline: '2017-05-08 02:00' }, 'up/a1-0030.cpp'],
  [{ late: 'allowed' }, 'up/a1-0900.cpp'],
  [{ upload: 'a1-0010.cpp' }, 'up/a1-0010.cpp'],
  [{ upload: 'a1-0900' }, 'up/a1-0900.cpp'],
])('the exception %j makes %s count', (exception, origin) => {
  const uploads = ['00:10', '00:30', '09:00'].map((time) => upload('a1', time));
  for (const key of ['a', 'a2']) {
    expect(choose(uploads, { deadline: DEADLINE, exceptions: { [key]: exception } }).counted.A).toBe(origin);
  }
});

test("a site's late mark and its numbering are used when there are no times", () => {
  const uploads = [
    upload('a2', null, { sequence: 2 }),
    upload('a1', null, { sequence: 1 }),
    upload('b1', null, { markedLate: true }),
  ];
  expect(choose(uploads)).toMatchObject({ counted: { A: 'up/a2.cpp', B: 'late only' }, questions: [] });
  expect(choose(uploads, { exceptions: { B: { late: 'allowed' } } }).counted.B).toBe('up/b1.cpp');
});

test('a note is added when the log and the roster name different teams', () => {
  const { teams } = choose([upload('a1', '00:10', { ids: ['a1'], team: 'B' })]);
  expect(teams[1].notes.map(english)).toContain('the roster puts a1, who made the counted upload, in another team');
});

test('identical uploads raise no question about their order', () => {
  expect(choose([upload('a1', null, { hash: 'x' }), upload('a2', null, { hash: 'x' })]).questions).toEqual([]);
});

test('wall clocks are read in the named zone, summer time included', () => {
  const rules = { deadline: '2017-05-08 01:00', timezone: 'America/New_York' };
  expect(choose([upload('a1', '05:00Z'), upload('b1', '05:01Z')], rules).counted).toMatchObject({
    A: 'up/a1-0500Z.cpp',
    B: 'late only',
  });
});

const SEATS = [student('1', '2'), student('2', '1')];

test.each([
  ['is neither a member nor a team.*did you mean "a1"', [upload('a11')], {}],
  ['has two uploads and no times', [upload('a1'), upload('a2')], {}],
  ['has two uploads and no times', [upload('a1'), upload('a2', '00:10')], {}],
  ['at the same time', [upload('a1', '00:10'), upload('a2', '00:10')], {}],
  ['fits the teams "B" and "Team C"', [upload('x', null, { name: 'samename' })], {}],
  ['fits the teams "A" and "B"', [upload('x', null, { ids: ['a1', 'b1'] })], {}],
  ['fits the teams "A" and "Team C"', [upload('teamc', null, { ids: ['1001'], name: 'teamc' })], {}],
  ['fits the teams "1" and "2"', [upload('1')], { roster: SEATS }],
  [
    'fits the teams "2" and "A"',
    [upload('x', null, { ids: ['1'], name: '範例甲' })],
    { roster: [...SEATS, ...ROSTER] },
  ],
  ['has no upload "b1.cpp"', [upload('a1'), upload('b1')], { exceptions: { A: { upload: 'b1.cpp' } } }],
  ['has an extension', [upload('a1', null, { markedLate: true })], { exceptions: { A: { deadline: DEADLINE } } }],
  ['file times are not evidence', [upload('a1')], { deadline: DEADLINE }],
  ['"tonight" is not a date', [upload('a1', '00:10')], { deadline: 'tonight' }],
  ['could have the year, day or month first', [upload('a1', '00:10')], { deadline: '17/05/08 01:00' }],
  ['some do not', [upload('a1', '00:10Z')], { deadline: DEADLINE }],
  ['not a time zone', [upload('a1', '00:10')], { timezone: 'Mars/Olympus' }],
  ['two teams are called "a"', [upload('a1'), upload('a', null, { source: 'named' })], {}],
])('"%s" is asked, and the suggested line answers it', (cause, uploads, rules) => {
  const { questions } = choose(uploads, rules);
  expect(questions).toEqual([expect.stringMatching(cause)]);
  const answer = parse(questions[0].split('\n')[1].replace('TEAM', 'A').replace('none', 'null'));
  expect(choose(uploads, { ...rules, ...answer }).questions).toEqual([]);
});

test('all questions are asked together', () => {
  const { questions } = choose([upload('a1'), upload('a2'), upload('zz')], {
    exceptions: { 'Team D': { late: 'allowed' } },
  });
  expect(questions).toEqual(
    [/"zz"/, /no team "Team D"; did you mean "Team C"/, /two uploads/].map((text) => expect.stringMatching(text)),
  );
});

test("without a roster each uploader is a team, or the log's team is; entrants follow as given", () => {
  const named = ['z', 'm'].map((label) => upload(label, null, { source: 'named' }));
  const logged = [upload('1', '00:20', { team: 'T' }), upload('2', '00:10', { team: 'T' })];
  expect(Object.entries(choose([...named, upload('b'), ...logged], { roster: [] }).counted)).toEqual([
    ['T', 'up/1-0020.cpp'],
    ['b', 'up/b.cpp'],
    ['z', 'up/z.cpp'],
    ['m', 'up/m.cpp'],
  ]);
});

test("which upload counts depends neither on their order nor on another team's", () => {
  const times = fc.uniqueArray(fc.integer({ min: 10, max: 59 }));
  fc.assert(
    fc.property(times, times, (own, others) => {
      const by = (label, minutes) => minutes.map((minute) => upload(label, `00:${minute}`));
      const rules = { deadline: '2017-05-08 00:40' };
      const mixed = [...by('b1', others), ...by('a1', own).reverse(), ...by('unknown', others)];
      expect(choose(mixed, rules).counted.A).toBe(choose(by('a1', own), rules).counted.A);
    }),
    { seed: 1 },
  );
});

test('10,000 submissions are assigned to teams quickly', () => {
  const roster = Array.from({ length: 400 }, (_, team) => student(`t${team}`, `s${team}`));
  const uploads = Array.from({ length: 10_000 }, (_, sequence) => upload(`s${sequence % 400}`, '00:10Z', { sequence }));
  const before = process.cpuUsage();
  expect(choose(uploads, { roster, deadline: DEADLINE, timezone: 'UTC', ignore: ['x/'] }).questions).toEqual([]);
  expect(process.cpuUsage(before).user).toBeLessThan(2e6);
});

test.each([
  ['ta-test.cpp', 'export.zip/Q1/TA-Test.cpp', true],
  ['ta-test', 'up\\ta-test.tar.gz', true],
  ['Q2/', 'export.zip/Q2/a.cpp', true],
  ['large-*', 'large-01.txt', true],
  ['Q2/', 'export.zip/Q22/a.cpp', false],
  ['test', '/home/test/teams/a.cpp', false],
  ['a.cpp', 'up/ba.cpp', false],
  ['input.1', 'input.10', false],
  ['', 'a', false],
])('whether %j ignores %j is %s', (pattern, path, expected) => {
  expect(isIgnored(path, [pattern])).toBe(expected);
});

test('a penalty is points or a share of at most all', () => {
  const accepts = (penalty) => EXCEPTION.safeParse({ penalty }).success;
  expect([5, '10%', '2.5 points', '100%'].every(accepts)).toBe(true);
  expect([-1, '110%', 'half', ''].some(accepts)).toBe(false);
});

test.each([DEADLINE, null])('an extension never leaves a team less time than the class deadline %s', (deadline) => {
  const exceptions = { A: { deadline: '2017-05-08 00:10' } };
  const { counted, teams } = choose([upload('a1', '00:05'), upload('a1', '00:30')], { deadline, exceptions });
  expect(counted.A).toBe('up/a1-0030.cpp');
  expect(teams[0].notes.map(english)).toContainEqual(expect.stringContaining('extension is not applied'));
});

test('an earlier attempt that is not in the download is asked about only if it would count', () => {
  const late = upload('a1', '09:00', { earlierAttempts: ['2017-05-08T00:20', '2017-05-08T08:00'] });
  const asked = (uploads, rules = {}) => choose(uploads, { deadline: DEADLINE, ...rules }).questions;
  expect(asked([late])).toEqual([expect.stringContaining('uploaded on time at 2017-05-08T00:20')]);
  expect(asked([late, upload('a2', '00:10')])).toHaveLength(1);
  expect(asked([late, upload('a2', '00:30')])).toEqual([]);
  expect(asked([late], { deadline: '2017-05-08 00:15' })).toEqual([]);
  expect(asked([late], { deadline: '2017-05-08 10:00' })).toEqual([]);
  expect(asked([late], { exceptions: { A: { deadline: '2017-05-08 08:30' } } })[0]).toContain('T08:00');
  for (const line of asked([late])[0].split('\n').slice(1)) expect(asked([late], parse(line))).toEqual([]);
});

test.each([
  ['a group whose number is a participant of another', 'Red', 12, 'Red'],
  ['a participant numbered for another assignment', 'Example One', 12, 'Red'],
  ['one of two participants with the same name', 'Same Name', 13, 'Green'],
  ['a group that is not on the roster', 'Purple', 12, undefined],
])("Moodle's upload by %s", (_, name, number, team) => {
  const roster = [
    student('Red', 'r', 'Example One', 'Participant 10'),
    student('Blue', 'b', 'Same Name', 'Participant 12'),
    student('Green', 'g', 'Same Name', 'Participant 13'),
  ];
  const { teams, questions } = choose([upload(name, null, { name, ids: [`Participant ${number}`] })], { roster });
  expect([teams.find(({ submission }) => submission)?.name, questions.length]).toEqual([team, team ? 0 : 1]);
});
