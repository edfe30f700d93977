import { expect, onTestFinished, test, vi } from 'vitest';
import { english } from '../messages/english.ts';
import { messagesIn } from '../messages/message.ts';
import { openClass, selling } from '../testing/class-server.ts';
import { cli } from '../testing/cli.ts';

const NEEDS_LIBRARY = 'import courselib\n';

test('staff settle findings on the page and on the command line at once, and students see none', async () => {
  const { staff, a1, b1, out } = await openClass();
  await a1.score(NEEDS_LIBRARY, 'main.py');
  await b1.score(selling(3));
  const [finding] = (await staff.get('findings')).findings;
  expect(finding).toMatchObject({ code: 'missing-library', level: 'decide', teams: ['alpha'] });
  expect((await staff.get('staff')).findings).toContainEqual(finding);
  for (const route of ['team', 'standings', 'submissions', 'submissions/1'])
    expect((await a1.ask('GET', route)).text).not.toContain(finding.id);

  expect((await staff.post('findings/0000/accept', { reason: 'x' })).status).toBe(422);
  expect((await staff.post(`findings/${finding.id}/accept`, { reason: ' ' })).status).toBe(422);
  const { body } = await staff.post(`findings/${finding.id}/accept`, { reason: 'not allowed' });
  expect(body.accepted).toMatchObject([{ id: finding.id, accepted: { by: 'staff', reason: 'not allowed' } }]);
  expect((await cli(['review', out])).exitCode).toBe(0);

  expect((await cli(['review', out, '--reopen', finding.id, '--reason', 'it is allowed'])).exitCode).toBe(1);
  expect((await staff.get('findings')).findings).toContainEqual(finding);
});

test('a student without a team is asked about as soon as the deadline passes, until staff place them', async () => {
  const roster = 'id,name,team\na1,,alpha\ns9,Example Nine,\n';
  const { staff, a1 } = await openClass({ formTeams: true, deadline: '2999-01-01T00:00Z' }, { 'roster.csv': roster });
  await a1.score(selling(3));
  expect((await staff.get('findings')).findings).toEqual([]);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2999-02-01'), shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const [finding] = (await staff.get('findings')).findings;
  expect(finding).toMatchObject({ code: 'no-team', level: 'decide', message: expect.stringContaining('Example Nine') });
  expect((await staff.post('publish')).status).toBe(409);
  const rows = (await staff.ask('GET', 'staff/gradebook.csv')).text.split('\n');
  expect(rows.filter((row) => row.includes(finding.id))).toEqual([expect.stringContaining('s9')]);

  await staff.post('staff/roster', { action: 'move', id: 's9', team: 'alpha' });
  expect((await staff.get('findings')).findings).toEqual([]);
});

test("a remedy names the site's controls for a page, and commands in the finding itself", async () => {
  const { staff, a1, b1, c1 } = await openClass({ timeLimit: 0.2 });
  for (const [at, student] of [a1, b1, c1].entries()) await student.score(`#!/bin/sh\n# ${at}\nwhile :; do :; done\n`);
  const { findings, findingTexts } = await staff.get('findings');
  const { id, message, remedy } = findings.find(({ code }) => code === 'shared-failure');
  expect(remedy).toMatch(/`depot-judge replay .*`depot-judge serve .* --time-limit 0.8`/);
  const text = findingTexts[id];
  expect(english(text.message)).toBe(message);
  expect(english(text.remedy)).toBe(
    'To see one, open the run of alpha on open. If the statement allows more than 0.2, give that limit. ' +
      'For example, set “CPU seconds” to 0.8 on the Settings page (instructors only).',
  );
  expect(messagesIn(text.remedy).flatMap(({ args }) => args?.address ?? [])).toEqual([
    'uploads/1/runs/open',
    'settings',
  ]);
});

test("a ruling changes the standings and the team's own view at once", async () => {
  const { staff, b1, out } = await openClass();
  const { id } = await b1.score(selling(3));
  const total = async () => (await staff.get('standings')).standings.find(({ team }) => team === 'beta').total;
  expect(await total()).toBe(6);
  const ruling = { team: 'b1', instances: ['open'], as: 'failed', reason: 'the plan is hard-coded' };
  expect((await staff.post('rulings', ruling)).body.findings).toMatchObject([{ code: 'ruling', teams: ['beta'] }]);
  expect(await total()).toBe(3);
  expect((await b1.ask('GET', `submissions/${id}`)).text).toContain('the plan is hard-coded');

  await cli(['review', out, '--rule', 'beta', '--as', 'judged', '--reason', 'it is not']);
  expect(await total()).toBe(6);
});
