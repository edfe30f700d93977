import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caller, openClass, pdfOf, selling } from '../testing/class-server.ts';
import { cli, writeFiles } from '../testing/cli.ts';

const STUDENTS = { 'roster.csv': 'id,name\ns1,Example One\ns2,Example Two\ns3,Example Three\ns4,Example Four\n' };

const totalsFor = async (who) =>
  Object.fromEntries((await who.get('standings')).standings.map(({ team, total }) => [team, total]));
const teamOf = async (who) => (await who.get('session')).team;
const move = (staff, id, team, more) => staff.post('staff/roster', { action: 'move', id, team, ...more });

test("a registrar's list with other columns will do, and has no gradebook until a team is made", async () => {
  const roster = { 'roster.csv': 'id,name,Remarks\ns1,Example One,checked\ns2,Example Two,checked\n' };
  const { s2, out } = await openClass({ formTeams: true }, roster);
  expect(await s2.get('session')).toMatchObject({ role: 'student', team: null });
  expect((await cli(['report', out, '--gradebook'])).stderr).toContain('no student has made a team yet');
});

test('students make a team and join it by its code, up to its size, and the gradebook and accounts follow', async () => {
  const { s1, s2, s3, s4, out, again } = await openClass({ formTeams: true, teamSize: 2 }, STUDENTS);
  expect(await s1.get('session')).toMatchObject({ role: 'student', team: null });
  expect([(await s1.upload(selling(3))).status, (await s1.ask('GET', 'staff')).status]).toEqual([409, 403]);
  const { team, code } = (await s1.post('teams', { name: '  範例   Team ' })).body;
  expect(team).toBe('範例 Team');
  await s1.score(selling(3));
  expect((await s2.ask('GET', 'submissions/1')).status).toBe(404);

  const racing = await Promise.all([s2, s3].map((who) => who.post('teams/join', { code: ` ${code.toLowerCase()}` })));
  expect(racing.map(({ status }) => status)).toEqual([200, 409]);
  expect(racing[0].body).toEqual({ team, code });
  expect((await s2.judged(1)).total).toBe(6);
  for (const name of ['範例 TEAM', 'S3', '', '..', 'a\u202eb', 'x'.repeat(41)])
    expect((await s4.post('teams', { name })).status, name).toBeGreaterThanOrEqual(400);
  expect((await s4.post('teams/join', { code: 'WRONG' })).status).toBe(404);
  expect((await s2.post('teams', { name: 'second' })).status).toBe(409);

  expect(await teamOf((await again()).s2)).toBe(team);
  const book = (await cli(['report', out, '--gradebook', '--format', 'md'])).stdout;
  expect(book).toMatch(/s2 .*範例 Team.* 75/);
  expect(book).not.toMatch(/s3 .* 75/);
  const { accounts } = JSON.parse((await cli(['accounts', out, '--reset', 's2', '--json'])).stdout);
  expect(accounts).toMatchObject([{ id: 's2', team, role: 'student' }]);
});

test('a student may leave only before the team hands in, and cannot come back by the old code', async () => {
  const { s1, s2, s3, staff } = await openClass({ formTeams: true }, STUDENTS);
  const { code } = (await s1.post('teams', { name: 'first' })).body;
  await s2.post('teams/join', { code });
  expect((await s2.post('teams/leave')).status).toBe(200);
  expect((await s2.post('teams/join', { code })).status).toBe(404);
  const fresh = (await s1.get('teams/mine')).code;
  await s2.post('teams/join', { code: fresh });
  await s1.upload(selling(3));
  expect([(await s2.post('teams/leave')).status, await teamOf(s2)]).toEqual([409, 'first']);
  await staff.post('staff/settings', { deadline: '2001-01-01T00:00Z' });
  expect((await s3.post('teams/join', { code: fresh })).body.error).toMatch(/deadline has passed/);
});

test('what a team handed in, and its exception, stay with it even when most of its members are moved', async () => {
  const roster = 'team,member\nalpha,a1\nalpha,a2\nalpha,a3\nbeta,b1\n';
  const exceptions = { a1: { penalty: 1 } };
  const { a1, b1, staff, out, again } = await openClass({ exceptions }, { 'roster.csv': roster });
  await b1.score(selling(2));
  await a1.score(selling(3));
  await a1.report(pdfOf(1));
  for (const id of ['a1', 'a2']) expect((await move(staff, id, 'BETA')).status).toBe(200);

  const expectKept = async ({ a1, a3, b1 }) => {
    expect(await totalsFor(b1)).toEqual({ alpha: 5, beta: 3 });
    for (const who of [a1, b1]) expect((await who.ask('GET', 'submissions/2/file')).status).toBe(404);
    expect(await a1.get('team')).toMatchObject({ team: 'beta', submissions: [{ id: 1 }], reports: [] });
    expect(await a3.get('team')).toMatchObject({ submissions: [{ id: 2, counts: true }], reports: [{ member: 'a1' }] });
  };
  await expectKept(await again());
  await expectKept(await again());
  const { standings } = JSON.parse((await cli(['score', out, '--json'])).stdout);
  expect(standings).toMatchObject([{ team: 'alpha', total: 5 }, { total: 3 }]);
});

test('the uploads of a team that loses its last member count for nobody, until someone is moved back', async () => {
  const { b1, c1, staff, again } = await openClass();
  await c1.score(selling(2));
  await b1.score(selling(3));
  expect((await move(staff, 'b1', 'gamma', { preview: true })).body).toEqual({
    orphans: 1,
    people: [{ id: 'b1', name: '', from: 'beta', to: 'gamma', before: 6, after: 6 }],
    changes: [
      { team: 'gamma', before: 3, after: 6 },
      { team: 'beta', before: 6, after: null },
    ],
  });
  await move(staff, 'b1', 'gamma');
  const later = await again();
  expect((await later.c1.get('team')).submissions).toMatchObject([{ id: 1, counts: true }]);
  expect((await later.c1.ask('GET', 'submissions/2/file')).status).toBe(404);
  expect((await move(later.staff, 'b1', 'alpha', { from: 'beta' })).status).toBe(409);
  await move(later.staff, 'b1', 'beta', { from: 'gamma' });
  expect(await totalsFor(later.staff)).toEqual({ alpha: 0, beta: 6, gamma: 3 });
});

test("a move outlasts a renumbering of the roster's file, and yields when the file moves that student", async () => {
  const { a2, staff, cwd } = await openClass();
  await move(staff, 'a2', 'beta');
  const load = async (rows) => {
    writeFiles(cwd, { 'roster.csv': `team,member\n${rows.replaceAll(' ', '\n')}\n` });
    expect((await staff.post('staff/roster/read')).status).toBe(200);
    return await teamOf(a2);
  };
  expect(await load('beta,a1 beta,a2 gamma,b1 alpha,c1')).toBe('gamma');
  expect(await load('beta,a1 alpha,a2 gamma,b1 alpha,c1')).toBe('alpha');
});

describe('a roster that staff upload', () => {
  const ROWS = 'team,member,name\nalpha,a1,\nbeta,a2,\nbeta,b1,\ndelta,d1,Example New\n';
  const read = (who, rows, query = '') => who.send(`staff/roster/read${query}`, rows, 'spring.csv');

  test('is previewed, loaded as previewed, and logged', async () => {
    const { a1, a2, b1, c1, staff } = await openClass();
    await a1.score(selling(2));
    await b1.score(selling(3));
    const { body: preview } = await read(staff, ROWS, '?preview');
    expect(preview.people).toEqual([
      { id: 'a2', name: '', from: 'alpha', to: 'beta', before: expect.closeTo(3, 5), after: 6 },
      { id: 'c1', name: '', from: 'gamma', before: 0, after: null },
      { id: 'd1', name: 'Example New', to: 'delta', before: null, after: 0 },
    ]);
    expect(await teamOf(a2)).toBe('alpha');
    expect((await read(staff, ROWS, `?expected=${preview.version}`)).status).toBe(200);
    expect([await teamOf(a2), (await c1.ask('GET', 'team')).status]).toEqual(['beta', 401]);
    expect((await staff.get('log')).log.at(-1)).toMatchObject({
      file: 'spring.csv',
      changes: [{ name: 'roster', before: ['a2 (alpha)', 'c1 (gamma)'], after: ['a2 (beta)', 'd1 (delta)'] }],
      moved: preview.changes,
    });
  });

  test('tells of names that it would change or erase', async () => {
    const { staff } = await openClass({}, { 'roster.csv': ROWS });
    const { body } = await read(staff, 'team,member\nalpha,a1\nbeta,a2\nbeta,b1\ndelta,d1\n', '?preview');
    expect([body.people, body.edited]).toEqual([undefined, 1]);
  });

  test("is not loaded if a colleague's change or an edit of the file came after the preview", async () => {
    const { staff, cwd } = await openClass();
    const { version } = (await read(staff, ROWS, '?preview')).body;
    await move(staff, 'b1', 'gamma');
    expect((await read(staff, ROWS, `?expected=${version}`)).status).toBe(409);
    const { body: own } = await staff.post('staff/roster/read?preview');
    expect(own).toMatchObject({ changes: [], staying: ['b1'] });
    writeFiles(cwd, { 'roster.csv': ROWS });
    expect((await staff.post(`staff/roster/read?expected=${own.version}`)).status).toBe(409);
  });

  test('is refused with the line of a mistake, when too large, or when it lacks a team that has handed in', async () => {
    const { c1, staff } = await openClass();
    expect((await read(staff, `${ROWS}alpha,b1,\n`)).body.error).toMatch(
      /spring.csv: line 6: "b1" is already on line 4/,
    );
    expect((await read(staff, ROWS.padEnd(1_100_000))).status).toBe(413);
    const crowd = Array.from({ length: 5000 }, (_, at) => `t${at},s${at},\n`).join('');
    expect((await read(staff, ROWS + crowd)).body.error).toMatch(/more than 5000 students/);
    await c1.score(selling(3));
    expect((await read(staff, ROWS, '?preview')).body.error).toMatch(/no member of these teams.*gamma/);
    await staff.post('staff/roster', { action: 'remove', id: 'c1' });
    expect((await read(staff, ROWS)).status).toBe(200);
  });

  test("outlasts a restart and `run`, until the server's file is edited", async () => {
    const { staff, cwd, again, close } = await openClass();
    writeFiles(cwd, { 'roster.csv': ROWS.replace('beta,a2', 'early,a2') });
    await read(staff, ROWS);
    await staff.post('staff/settings', { interval: 5 });
    await close();
    writeFiles(cwd, { 'tournament.yaml': 'out: out\nroster: roster.csv\n' });
    expect((await cli(['run', '--no-report'], { cwd })).stderr).toContain('stands over the older roster.csv');
    const restarted = await again();
    expect([await teamOf(restarted.a2), (await restarted.staff.get('staff/roster')).uploaded]).toEqual([
      'beta',
      'spring.csv',
    ]);
    writeFiles(cwd, { 'roster.csv': ROWS.replace('beta,a2', 'later,a2') });
    const edited = await again();
    expect([await teamOf(edited.a2), (await edited.staff.get('staff/roster')).uploaded]).toEqual(['later', null]);
  });
});

test('staff add a student with a link, rename a team and remove a student, without a restart', async () => {
  const { a1, a2, staff, address, again } = await openClass();
  await a1.score(selling(3));
  await staff.post('staff/exceptions', { team: 'alpha', exception: { penalty: '50%' } });
  expect((await staff.post('staff/roster', { action: 'add', id: 'A1' })).status).toBe(409);
  await staff.post('staff/roster', { action: 'add', id: 'n1', name: 'Example New', team: 'alpha' });
  const n1 = caller(address, (await staff.post('staff/tokens', { id: 'n1' })).body.token);
  await staff.post('staff/roster', { action: 'rename', from: 'alpha', team: 'omega' });
  await staff.post('staff/roster', { action: 'remove', id: 'a2' });
  expect(await n1.judged(1)).toMatchObject({ team: 'omega', total: 3 });
  expect((await a2.ask('GET', 'team')).status).toBe(401);

  const later = await again();
  expect(await later.staff.get('staff/team?team=omega')).toMatchObject({
    members: [{ id: 'a1' }, { id: 'n1' }],
    total: 3,
    form: { penalty: '50%' },
  });
  expect((await later.staff.get('log')).log.slice(1)).toMatchObject([
    { action: 'add', by: 'staff', to: 'alpha', moved: [] },
    { kind: 'new-token', people: ['n1'] },
    { action: 'rename', from: 'alpha', to: 'omega' },
    { action: 'remove', students: [{ id: 'a2' }] },
  ]);
});

test.for([1, 2, 3])('after any changes, a student sees just what their own team handed in (seed %i)', async (seed) => {
  let served = await openClass({ formTeams: true }, { 'roster.csv': 'team,id\nA,s1\nA,s2\nB,s3\n,s4\n,s5\n' });
  const teams = new Map(Object.entries({ s1: 'A', s2: 'A', s3: 'B', s4: null, s5: null }));
  const uploads = new Map();
  const step = fc.tuple(
    fc.constantFrom('upload', 'upload', 'move', 'move', 'move', 'rename', 'make', 'leave', 'amend', 'restart'),
    fc.constantFrom(...teams.keys()),
    fc.constantFrom('A', 'B', 'C', 'D', ''),
  );
  for (const [action, id, name] of fc.sample(step, { seed, numRuns: 40 })) {
    const { staff, [id]: student } = served;
    const from = teams.get(id);
    const isDone = async (request) => (await request).status === 200;
    if (action === 'restart') served = await served.again();
    if (action === 'amend') expect(await isDone(staff.post('staff/judge-again'))).toBe(true);
    if (action === 'upload' && from) uploads.set((await student.upload(selling(0))).body.id, from);
    if (action === 'move' && (await isDone(move(staff, id, name)))) teams.set(id, name || null);
    if (action === 'make' && (await isDone(student.post('teams', { name })))) teams.set(id, name);
    if (action === 'leave' && (await isDone(student.post('teams/leave')))) teams.set(id, null);
    if (action === 'rename' && from && (await isDone(staff.post('staff/roster', { action, from, team: name }))))
      for (const names of [teams, uploads]) for (const [key, team] of names) if (team === from) names.set(key, name);

    for (const [member, team] of teams) {
      const { team: shown = null, submissions = [] } = await served[member].get('team');
      const own = [...uploads].filter(([, owner]) => owner === team).map(([upload]) => upload);
      expect([shown, submissions.map((upload) => upload.id).reverse()], `${action} ${id} ${name}`).toEqual([team, own]);
    }
  }
});
