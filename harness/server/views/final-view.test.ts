import { expect, test } from 'vitest';
import { finalResultsOf, finalsFor, finalView } from './final-view.ts';

const STUDENT = { id: 'a1', role: 'student', team: 'alpha' };
const LONER = { ...STUDENT, team: null };
const STAFF = { id: 'ta', role: 'assistant', team: null };
const FAR = '2999-01-01T00:00:00.000Z';
const FREEZE = { kind: 'freeze', board: { at: '2017-05-07T00:00Z' } };
const PUBLISHED = { kind: 'publication', grades: [] };
const CRASH = { verdict: 'crashed', value: null, detail: 'demand 731', cpuMs: 1, wallMs: 1, memoryKiB: 1 };

/** A class in its final round. Alpha's upload 2 counts and its upload 1 does not; beta has none. */
function classWith({ settings: changes = {}, state: facts = {}, alpha: own = {}, beta = {}, unfinished = 0 } = {}) {
  const settings = { served: true, deadline: '2017-05-08T01:00Z', timezone: 'UTC', leaderboard: 'shown', ...changes };
  const alpha = { name: 'alpha', submission: { id: 2 }, counted: [{ id: 2 }], results: [CRASH], ...own };
  const teams = [alpha, { name: 'beta', submission: null, ...beta }];
  const snapshot = {
    state: { round: 'final', settings, decisions: [], teams, instances: [{ name: 'zebra' }], ...facts },
    standings: teams.map(({ name }, at) => ({ rank: at + 1, team: name, total: 0, liveRank: 2 - at })),
    board: { outOf: 3 },
    unfinished,
    owned: new Map([1, 2].map((id) => [id, { submission: { id }, team: alpha }])),
    teamNamed: (name) => teams.find((team) => team.name === name),
    scoreOf: () => ({ scores: [0], total: 0 }),
  };
  return { settings, live: { now: () => snapshot }, graded: { now: () => snapshot } };
}

test.each([
  ['once it has begun', {}, [STUDENT, STAFF]],
  ['before it begins', { state: { round: 'live' } }, []],
  ['while the team has more time', { alpha: { isWaiting: true } }, [STAFF]],
  ['during a freeze', { state: { decisions: [FREEZE] } }, [STAFF]],
  ['during a freeze, with the grades out', { state: { decisions: [FREEZE, PUBLISHED] } }, [STUDENT, STAFF]],
])('who sees the final round %s', (_, changes, readers) => {
  expect([STUDENT, LONER, STAFF].filter((me) => finalsFor(classWith(changes), me))).toEqual(readers);
});

test("a student who may not see it is told only when the team's time ends", () => {
  const extended = classWith({ alpha: { isWaiting: true, exception: { deadline: FAR } } });
  expect(finalView(extended, STUDENT)).toEqual({ status: 'waiting', opensAt: expect.objectContaining({ at: FAR }) });
  expect(finalView(extended, LONER).status).toBe('withheld');
  const endless = classWith({ settings: { deadline: undefined }, state: { round: 'live' } });
  expect(finalView(endless, STUDENT)).toEqual({ status: 'waiting', opensAt: null });
  expect(finalResultsOf(extended, STUDENT, 2)).toBeNull();
});

test("only staff are told of a team's extension and of its upload", () => {
  const classroom = classWith({ beta: { isWaiting: true } });
  const standings = [
    { rank: 1, team: 'alpha', total: 0, liveRank: 2 },
    { rank: 2, team: 'beta', total: 0, liveRank: 1 },
  ];
  expect(finalView(classroom, STUDENT)).toEqual({ status: 'open', outOf: 3, provisional: true, standings, upload: 2 });
  expect(finalView(classroom, STAFF)).toMatchObject({
    standings: [{ isWaiting: false, upload: 2 }, { isWaiting: true }],
    upload: null,
  });
  expect(finalView(classWith(), { ...STUDENT, team: 'beta' }).upload).toBeNull();
});

test('the standings are provisional while a run is missing, and a hidden leaderboard hides them from students', () => {
  expect([0, 1].map((unfinished) => finalView(classWith({ unfinished }), STUDENT).provisional)).toEqual([false, true]);
  const hidden = classWith({ settings: { leaderboard: 'hidden' } });
  expect(finalView(hidden, STUDENT).standings).toBeNull();
  expect(finalView(hidden, STAFF).standings).toHaveLength(2);
});

test('a final instance stays secret from students, and so does the cause of a failure on it', () => {
  const [student, staff] = [STUDENT, STAFF].map((me) => finalResultsOf(classWith(), me, 2));
  expect(student).toMatchObject({ runs: [{ verdict: 'crashed' }], instances: [{ open: false }], total: 0 });
  expect(JSON.stringify(student)).not.toContain('731');
  expect(staff).toMatchObject({ runs: [{ detail: 'demand 731' }], instances: [{ open: true }] });
});

test('only the upload that counts has final results, and no total until they are all in', () => {
  for (const id of [1, 3]) expect(finalResultsOf(classWith(), STAFF, id)).toBeNull();
  expect(finalResultsOf(classWith({ alpha: { isWaiting: true } }), STAFF, 2)).toBeNull();
  expect(finalResultsOf(classWith({ alpha: { results: [] } }), STUDENT, 2)).toMatchObject({ runs: [], total: null });
});
