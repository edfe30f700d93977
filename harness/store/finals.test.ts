import { expect, test } from 'vitest';
import { currentRound, deadlinesPassed, instancesOfRound, timeEndsAt } from './finals.ts';
import { maySeeFinals } from './marking.ts';
import { samplesOf } from './samples.ts';

const DEADLINE = '2017-05-08T01:00Z';
const DUE = Date.parse(DEADLINE);
const settingsWith = (changes = {}) => ({
  instances: ['1', 'secret/1', 'secret/2', 'final/3'].map((name) => ({ name, origin: `in/${name}.txt` })),
  samples: [],
  final: ['final/'],
  ignore: [],
  exceptions: {},
  deadline: DEADLINE,
  ...changes,
});

test.each([
  [[], []],
  [['1'], ['1']],
  [['2.txt'], ['secret/2']],
  [['final/3'], []],
  [['*'], ['1', 'secret/1', 'secret/2']],
])('the samples %j open %j, and never a final instance', (samples, open) => {
  expect([...samplesOf(settingsWith({ samples }))]).toEqual(open);
});

test('each round has its own instances, less the ignored ones', () => {
  const settings = settingsWith({ ignore: ['2.txt'] });
  const names = (round) => instancesOfRound(settings, round).map(({ name }) => name);
  expect([names('live'), names('final')]).toEqual([['1', 'secret/1'], ['final/3']]);
});

test('the final round begins just after the deadline, if there are final instances', () => {
  expect([DUE, DUE + 1].map((now) => currentRound(settingsWith(), now))).toEqual(['live', 'final']);
  expect(currentRound(settingsWith({ final: [] }), DUE + 1)).toBe('live');
});

test('a server goes by the clock, and a batch by when it started', () => {
  const round = (changes) => currentRound(settingsWith({ startedAt: '2017-05-08T00:00Z', ...changes }));
  expect([round({ served: true }), round({})]).toEqual(['final', 'live']);
  expect([round({ served: true, deadline: undefined }), round({ deadline: undefined })]).toEqual(['live', 'final']);
});

test("an extension ends later than the class's time, in the class's zone", () => {
  const exceptions = { A: { deadline: '2017-05-08 10:00' } };
  const settings = settingsWith({ exceptions, timezone: 'Asia/Taipei' });
  const extended = DUE + 3_600_000;
  expect([timeEndsAt(settings), timeEndsAt(settings, exceptions.A)]).toEqual([DUE, extended]);
  expect([DUE, extended, extended + 1].map((now) => deadlinesPassed(settings, now))).toEqual([0, 1, 2]);
});

const LATE = { exception: { late: 'allowed' } };
const PUBLISHED = { kind: 'publication', grades: [] };
const WITHDRAWN = { kind: 'publication', grades: null };

test.each([
  ['after its deadline', true, {}, {}],
  ['with a penalty', true, {}, { exception: { penalty: 1 } }],
  ['in the live round', false, { round: 'live' }, {}],
  ['while it has more time', false, { decisions: [PUBLISHED] }, { isWaiting: true }],
  ['while its late uploads count', false, {}, LATE],
  ['once its late upload is chosen', true, {}, { exception: { late: 'allowed', upload: 'a.cpp' } }],
  ['with late uploads, in a batch', true, { settings: {} }, LATE],
  ['with late uploads, once grades are out', true, { decisions: [WITHDRAWN, PUBLISHED] }, LATE],
  ['with late uploads, once grades are withdrawn', false, { decisions: [PUBLISHED, WITHDRAWN] }, LATE],
])('whether a team may see the final round %s is %s', (_, expected, state, team) => {
  expect(maySeeFinals({ round: 'final', settings: { served: true }, decisions: [], ...state }, team)).toBe(expected);
});

test('a pattern of final fits an instance by its name as well as by its path', () => {
  const instances = [
    { name: 'final-1', origin: 'in/final/1.txt' },
    { name: 'final-2', origin: 'in/final-2.txt' },
    { name: 'open-1', origin: 'in/open/1.txt' },
  ];
  const finals = instancesOfRound(settingsWith({ instances, final: ['final-*'] }), 'final');
  expect(finals.map(({ name }) => name)).toEqual(['final-1', 'final-2']);
});

test('a folder above all the instances does not make them all final', () => {
  const instances = ['1', 'final/2'].map((name) => ({ name, origin: `final/in/${name}.txt` }));
  expect(instancesOfRound(settingsWith({ instances }), 'final').map(({ name }) => name)).toEqual(['final/2']);
  expect(instancesOfRound(settingsWith({ instances, final: ['in/'] }), 'final')).toHaveLength(2);
});
