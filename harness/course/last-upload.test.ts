import { expect, test } from 'vitest';
import { english } from '../messages/english.ts';
import { meantAnswersTo } from '../problems/tasks/answer-files.ts';
import { chooseSubmissions } from './choose-submissions.ts';

const ROSTER = [
  { team: 'A', id: 'a1', name: '', otherIds: [] },
  { team: 'B', id: 'b1', name: '', otherIds: [] },
];
const DEADLINE = { deadline: '2017-05-08 01:00' };
const UPLOADER = { label: 'a1', ids: [], name: null, team: null };
const REPORT = { files: [] };

const upload = (origin, time = null, rest = {}) => ({
  source: 'class',
  origin,
  uploader: UPLOADER,
  receivedAt: time && `2017-05-08T${time}`,
  sequence: null,
  markedLate: false,
  files: [{ path: 'main.cpp', hash: origin }],
  fault: null,
  ...rest,
});
const holding = (files) => ({ files: Object.entries(files).map(([path, hash]) => ({ path, hash })) });
const answersIn = meantAnswersTo(['1', '2', '3', '1.b', 'big-1'].map((name) => ({ name, hash: 'input' })));
const origins = (uploads) => uploads.map(({ origin }) => origin);

/** What is decided for the first team. */
function choose(uploads, { exception = undefined, ...rules } = {}) {
  const exceptions = exception ? { A: exception } : {};
  const { teams, questions } = chooseSubmissions(
    uploads.map((one, id) => ({ id, ...one })),
    { roster: ROSTER, deadline: null, timezone: null, ignore: [], exceptions, ...rules },
  );
  const [team] = teams;
  return { team, teams, questions, counted: origins(team.counted), notes: team.notes.map(english) };
}

test.each([
  ['a report alone', REPORT, 'first'],
  ['an archive that cannot be read', { files: [], fault: 'damaged' }, 'last'],
  ['an upload that needs a decision', { files: [], question: 'Which file' }, 'last'],
  ['a program that is not unpacked yet', { source: 'server' }, 'last'],
  ['an unpacked program', { source: 'server', program: { files: ['a.cpp'], fault: null } }, 'last'],
  ['an unpacked report', { source: 'server', program: { files: [], fault: null } }, 'first'],
  ['one that failed to unpack', { source: 'server', program: { files: [], fault: 'damaged' } }, 'last'],
  ["a download's files, whatever was made of them", { program: { files: [], fault: null } }, 'last'],
])('when the last upload is %s, with %j, the %s counts', (_, rest, expected) => {
  expect(choose([upload('first', '00:10'), upload('last', '00:20', rest)]).counted).toEqual([expected]);
});

test('a report counts if nothing else is on time, and otherwise a note says why it does not', () => {
  expect(choose([upload('report', '00:20', REPORT), upload('late', '02:00')], DEADLINE).counted).toEqual(['report']);
  expect(choose([upload('program', '00:10'), upload('report', '00:20', REPORT)]).notes).toEqual([
    'counted: program by a1 at 2017-05-08 00:10',
    'holds no program, so not counted: report by a1 at 2017-05-08 00:20',
  ]);
});

test("uploads are ordered by time, then by a site's number, then as they were stored", () => {
  const { team } = choose([
    upload('fifth', '00:20', { id: 9, sequence: 2 }),
    upload('fourth', '00:20', { id: 7, sequence: 2 }),
    upload('third', '00:20', { id: 8, sequence: 1 }),
    upload('second', '00:10', { sequence: 3 }),
    upload('first', null, { sequence: 4 }),
  ]);
  expect(origins(team.submissions)).toEqual(['first', 'second', 'third', 'fourth', 'fifth']);
});

test.each([
  [[null, 1], [null, 2], 0],
  [['00:10', 1], ['00:10', 2], 0],
  [[null, 1], [null, 1], 1],
  [[null, null], [null, 2], 1],
  [[null, -1], [null, null], 1],
  [[null, 1], ['00:10', 2], 1],
])('the times and numbers %j and %j raise %i questions of order', (one, other, count) => {
  const uploads = [one, other].map(([time, sequence], at) => upload(`u${at}`, time, { sequence }));
  expect(choose(uploads).questions).toHaveLength(count);
});

test('a question of order offers each upload, and is not asked of the same files in another order', () => {
  expect(choose([upload('x'), upload('y'), upload('z', '00:10')]).questions).toEqual([
    expect.stringMatching(/has 3 uploads and no times.*upload: x.*upload: y.*upload: z/s),
  ]);
  const copies = [upload('x', null, holding({ a: '1', b: '2' })), upload('y', null, holding({ c: '2', d: '1' }))];
  expect(choose(copies).questions).toEqual([]);
});

test('the order of two different programs is asked about whatever their files are called', () => {
  const uploads = [upload('x', null, holding({ 'a.cpp': '1' })), upload('y', null, holding({ 'b.cpp': '2' }))];
  expect(choose(uploads).questions).toEqual([expect.stringContaining('has two uploads')]);
});

test('an upload with no time raises no question of time zones', () => {
  const untimed = upload('y', null, { uploader: { ...UPLOADER, label: 'b1' } });
  expect(choose([upload('x', '00:10Z'), untimed]).questions).toEqual([]);
});

test("an entrant may not take the name of a roster's team that has no upload", () => {
  const entrant = upload('x', null, { source: 'named', uploader: { ...UPLOADER, label: 'b' } });
  expect(choose([entrant]).questions).toEqual([expect.stringMatching(/two teams are called "b".*the roster/)]);
});

test('every upload of answers that is on time counts', () => {
  const uploads = [upload('x', '00:10'), upload('y', '00:20'), upload('z', '02:00')];
  for (const keep of ['best', 'last']) {
    const { counted, notes, questions } = choose(uploads, { ...DEADLINE, keep });
    expect([counted, questions]).toEqual([['x', 'y'], []]);
    expect(notes[0]).toMatch(/^counted: y by .* x by /);
  }
});

test.each([
  ['last', { '1.txt': 'new' }, 1],
  ['last', { 'out/v1.2/1.out': 'new', '3.txt': 'new' }, 1],
  ['last', { 1: 'new' }, 1],
  ['last', { '1.out.txt': 'new' }, 1],
  ['last', { '1 (1).txt': 'new' }, 1],
  ['last', { 'big/1.txt': 'new' }, 0],
  ['last', { '1.png': 'new', '2.in': 'input' }, 0],
  ['last', { '1.txt': 'old' }, 0],
  ['last', { '3.txt': 'new' }, 0],
  ['last', { '1.b.txt': 'new' }, 0],
  ['best', { '1.txt': 'new' }, 0],
])('keeping the %s answer, an unordered upload of %j raises %i questions', (keep, files, count) => {
  const uploads = [upload('x', null, holding({ '1.txt': 'old', '2.txt': 'old' })), upload('y', null, holding(files))];
  expect(choose(uploads, { keep, answersIn }).questions).toHaveLength(count);
});

test.each(['best', 'last'])('keeping the %s answer, a chosen upload comes last and the others still count', (keep) => {
  const answer = (hash) => holding({ '1.txt': hash });
  const unordered = [upload('x', null, answer('x')), upload('y', null, answer('y'))];
  expect(choose(unordered, { keep, answersIn, exception: { upload: 'x' } })).toMatchObject({
    counted: ['y', 'x'],
    questions: [],
  });
  const timed = [upload('x', '00:10'), upload('late', '02:00'), upload('later', '03:00')];
  expect(choose(timed, { ...DEADLINE, keep, exception: { upload: 'late' } }).counted).toEqual(['x', 'late']);
});

test("an upload's own question is asked only if the upload counts", () => {
  const unclear = upload('unclear', '00:20', { question: 'Which file' });
  expect(choose([unclear]).questions).toEqual([expect.stringMatching(/^Which file.*ignore: \[unclear\]/s)]);
  expect(choose([unclear, upload('clear', '00:30')]).questions).toEqual([]);
});

test('nothing is asked about the uploads of a disqualified team', () => {
  const late = upload('late', '02:00', { earlierAttempts: ['2017-05-08T00:30'] });
  const uploads = [upload('x', '00:10'), upload('y', '00:10'), late];
  expect(choose(uploads, DEADLINE).questions).toHaveLength(2);
  expect(choose(uploads, { ...DEADLINE, exception: { disqualified: true } }).questions).toEqual([]);
});

test('an exception that names a missing upload lists those that there are', () => {
  const rules = { exception: { upload: 'gone' } };
  expect(choose([upload('x', '00:10'), upload('y', '00:20'), upload('z', '00:30')], rules).questions).toEqual([
    expect.stringMatching(/it has x, y.* z\n.*upload: z /),
  ]);
  expect(choose([], rules).questions).toEqual([expect.stringMatching(/it has none\n.*upload: FILE /)]);
});

test('an extension leaves a late mark in doubt only if the upload has no time and nothing else decides', () => {
  const asked = (time, exception) =>
    choose([upload('x', time, { markedLate: true })], { exception }).questions.length > 0;
  expect(asked(null, DEADLINE)).toBe(true);
  expect(asked('02:00', DEADLINE)).toBe(false);
  expect(asked(null, { penalty: 1 })).toBe(false);
  expect(asked(null, { ...DEADLINE, upload: 'x' })).toBe(false);
  expect(asked(null, { ...DEADLINE, late: 'allowed' })).toBe(false);
});

test('of the attempts that a download lacks, the last is asked about, unless one as recent or a chosen one counts', () => {
  const earlierAttempts = ['00:20', '00:40', '00:30'].map((time) => `2017-05-08T${time}`);
  const late = upload('late', '02:00', { earlierAttempts });
  expect(choose([late], DEADLINE).questions).toEqual([expect.stringContaining('on time at 2017-05-08T00:40')]);
  expect(choose([late, upload('x', '00:40')], DEADLINE).questions).toEqual([]);
  expect(choose([late, upload('x', '00:10')], { ...DEADLINE, exception: { upload: 'x' } }).questions).toEqual([]);
  const lateReport = { ...late, ...REPORT };
  const allowed = { ...DEADLINE, exception: { late: 'allowed' } };
  expect(choose([lateReport, upload('x', '00:10')], allowed).questions).toEqual([]);
});

test('the notes say what counts and why the rest does not', () => {
  const late = upload('late', '02:00');
  expect(choose([]).notes).toEqual(['no upload']);
  expect(choose([upload('x')]).notes).toEqual([]);
  expect(choose([upload('x', '00:10')]).notes).toEqual(['counted: x by a1 at 2017-05-08 00:10']);
  expect(choose(['x', 'y', 'z'].map((origin, sequence) => upload(origin, null, { sequence }))).notes).toEqual([
    'counted: z by a1',
    expect.stringMatching(/^superseded: y.* x$/),
  ]);
  expect(choose([late], DEADLINE).notes).toEqual([
    'no upload before the deadline',
    'late, so not counted: late by a1 at 2017-05-08 02:00',
  ]);
  const allowed = choose([late], { ...DEADLINE, exception: { late: 'allowed' } });
  expect(allowed.notes).toEqual(['late, but counted by an exception: late by a1 at 2017-05-08 02:00']);
  expect(origins(allowed.team.late)).toEqual(['late']);
});

test.each([
  [{ label: 'b1', ids: ['b1'] }, 1],
  [{ label: 'a1', ids: ['a1'] }, 0],
  [{ label: 'guest', ids: ['guest'] }, 0],
  [{ label: 'b1', ids: [] }, 0],
  [{ label: 'A', ids: ['b1'] }, 0],
])('an upload for team A by %j gets %i notes of a sender in another team', (sender, count) => {
  const { notes } = choose([upload('x', null, { uploader: { ...UPLOADER, team: 'A', ...sender } })]);
  expect(notes).toHaveLength(count);
});

test('an upload is ignored by its origin or its sender, and stays listed with its team', () => {
  const uploads = [upload('x', '00:10'), upload('y', '00:20')];
  const { counted, teams } = choose(uploads, { ignore: ['y'] });
  expect([counted, teams.map(({ ignored }) => ignored)]).toEqual([['x'], [['y'], []]]);
  expect(choose(uploads, { ignore: ['a1'] }).team).toMatchObject({ absence: 'no upload', ignored: ['x', 'y'] });
});

test('a named entrant counts whenever it came, and may have an exception', () => {
  const entrant = upload('x', '02:00', { source: 'named', uploader: { ...UPLOADER, label: 'guest' } });
  const { teams, questions } = choose([entrant], { ...DEADLINE, exceptions: { guest: { penalty: 1 } } });
  expect(questions).toEqual([]);
  const only = [{ origin: 'x' }];
  const expected = { counted: only, submissions: only, late: [], ignored: [], notes: [], exception: { penalty: 1 } };
  expect(teams.at(-1)).toMatchObject(expected);
});

test.each([
  ['a named program', [upload('x', null, { source: 'named' })], [], 1],
  ['a named program and a baseline', ['named', 'baseline'].map((source) => entrantFrom(source)), [], 1],
  ['a baseline alone', [entrantFrom('baseline')], [], 0],
  ['a roster and no uploads yet', [], ROSTER, 0],
  ['a timed upload among others', [upload('x', '00:10'), { ...entrantFrom('class') }], [], 0],
  ['an upload stored with its team', [upload('x', null, { uploader: { ...UPLOADER, team: 'A' } })], ROSTER, 0],
])('a deadline needs upload times or not: %s', (_, uploads, roster, count) => {
  const { questions } = choose(uploads, { ...DEADLINE, roster });
  expect(questions).toEqual(Array(count).fill(expect.stringContaining('the deadline needs --uploads')));
});

function entrantFrom(source) {
  return upload(source, null, { source, uploader: { ...UPLOADER, label: source } });
}
