import { expect, test } from 'vitest';
import {
  clockQuestions,
  deadlineInstant,
  instantReader,
  isExtensionOvertaken,
  latenessTest,
  reportDueAt,
  timeQuestions,
  wallClock,
} from './lateness.ts';

const DEADLINE = '2017-05-08 01:00';
const rulesWith = (rules = {}) => ({ deadline: DEADLINE, timezone: null, exceptions: {}, ...rules });
const utc = (time) => Date.parse(`${time}Z`);

test.each([
  ['2017-05-08T01:00', null, '2017-05-08T01:00'],
  ['2017-05-08T01:00', 'UTC', '2017-05-08T01:00'],
  ['2017-05-08T01:00', 'Asia/Taipei', '2017-05-07T17:00'],
  ['2017-05-08T01:00', '+08:00', '2017-05-07T17:00'],
  ['2017-05-08T01:00', 'UTC+8', '2017-05-07T17:00'],
  ['2017-05-08T01:00', '-03:30', '2017-05-08T04:30'],
  ['2017-05-08T01:00+02:00', 'Asia/Taipei', '2017-05-07T23:00'],
  ['2017-05-08T01:00-0200', 'Asia/Taipei', '2017-05-08T03:00'],
  // Just before and after the clocks go forward.
  ['2017-03-12T01:30', 'America/New_York', '2017-03-12T06:30'],
  ['2017-03-12T03:30', 'America/New_York', '2017-03-12T07:30'],
  ['2017-03-26T01:30', 'Europe/Berlin', '2017-03-26T00:30'],
])('%s in the zone %s is %s in UTC', (iso, zone, expected) => {
  expect(instantReader(zone)(iso)).toBe(utc(expected));
});

test("an instant is shown on the named zone's clock", () => {
  expect(wallClock(utc('2017-05-07T17:00'), 'Asia/Taipei')).toBe('Mon 2017-05-08 01:00:00');
});

test('a deadline is read anew in each zone, and is null when absent or unclear', () => {
  expect([null, 'Asia/Taipei'].map((zone) => deadlineInstant(DEADLINE, zone))).toEqual([
    utc('2017-05-08T01:00'),
    utc('2017-05-07T17:00'),
  ]);
  for (const written of [null, 'tonight', '17/05/08 01:00']) expect(deadlineInstant(written, null)).toBeNull();
});

test.each([
  [DEADLINE, '2017-05-08 00:59', true],
  [DEADLINE, DEADLINE, false],
  [DEADLINE, '2017-05-08 01:01', false],
  [DEADLINE, 'tonight', false],
  [null, DEADLINE, true],
  [null, undefined, false],
])('under the deadline %s, whether an extension to %s is overtaken is %s', (deadline, own, expected) => {
  expect(isExtensionOvertaken(rulesWith({ deadline }), { deadline: own })).toBe(expected);
});

test("a report has its own deadline and its own extension, which never shortens the class's", () => {
  const settings = { reportDeadline: '2017-05-10 08:00', timezone: 'Asia/Taipei' };
  const common = utc('2017-05-10T00:00');
  expect(reportDueAt(settings, undefined)).toBe(common);
  expect(reportDueAt(settings, { deadline: '2017-05-12 08:00' })).toBe(common);
  expect(reportDueAt(settings, { 'report-deadline': '2017-05-09 08:00' })).toBe(common);
  expect(reportDueAt(settings, { 'report-deadline': '2017-05-11 08:00' })).toBe(utc('2017-05-11T00:00'));
  expect(reportDueAt({}, { 'report-deadline': '2017-05-11 08:00' })).toBeNull();
});

test("a site's late mark holds even before the deadline, unless the team has an extension", () => {
  const marked = { receivedAt: '2017-05-08T00:30', markedLate: true };
  const exceptions = [undefined, { penalty: 1 }, { deadline: '2017-05-08 02:00' }];
  expect(exceptions.map((exception) => latenessTest(rulesWith(), exception)(marked))).toEqual([true, true, false]);
});

test("an upload with no time, or under no deadline, is late only by a site's mark", () => {
  const extension = { deadline: '2017-05-08 02:00' };
  for (const markedLate of [true, false]) {
    expect(latenessTest(rulesWith(), extension)({ receivedAt: null, markedLate })).toBe(markedLate);
    const isLate = latenessTest(rulesWith({ deadline: null }), undefined);
    expect(isLate({ receivedAt: '2017-05-09T00:00', markedLate })).toBe(markedLate);
  }
});

test('a mix of times with and without a zone is asked about only if there are uploads and no zone is named', () => {
  const exceptions = { A: { deadline: '2017-05-09T01:00Z' } };
  const times = ['2017-05-08T00:10'];
  expect(timeQuestions(rulesWith({ exceptions }), times)).toEqual([expect.stringContaining('some do not')]);
  expect(timeQuestions(rulesWith({ exceptions }), [])).toEqual([]);
  expect(timeQuestions(rulesWith({ exceptions, timezone: 'UTC' }), times)).toEqual([]);
});

test.each([
  [{}, undefined, `"${DEADLINE}" names no time zone`],
  [{ deadline: null }, DEADLINE, 'names no time zone'],
  [{ deadline: null, exceptions: { A: { deadline: DEADLINE } } }, undefined, 'names no time zone'],
  [{ deadline: null, exceptions: { A: { 'report-deadline': DEADLINE } } }, undefined, 'names no time zone'],
  [{ deadline: 'tonight' }, undefined, '"tonight" is not a date'],
  [{ timezone: 'UTC' }, 'tonight', /"tonight" is not a date.*\n +report-deadline:/],
])('a server with %j and the report deadline %s asks: %s', (rules, reportDeadline, question) => {
  expect(clockQuestions(rulesWith(rules), reportDeadline)).toEqual([expect.stringMatching(question)]);
});

test('a server asks nothing when every deadline has a zone', () => {
  expect(clockQuestions(rulesWith({ timezone: 'UTC' }), DEADLINE)).toEqual([]);
  expect(clockQuestions(rulesWith({ deadline: `${DEADLINE}Z` }), `${DEADLINE}+08:00`)).toEqual([]);
  expect(clockQuestions(rulesWith({ deadline: null }), undefined)).toEqual([]);
});
