import { expect, test } from 'vitest';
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
