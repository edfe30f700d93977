import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { selling } from '../../testing/class-server.ts';
import { cli, EXAMPLE, scratch } from '../../testing/cli.ts';

/** The teams that a finding of this code names. */
async function doubted(code, uploads, flags = [], files = {}) {
  const programs = uploads.map((name, at) => [`up/${name}`, selling(2 + (at % 2), `# ${at}`)]);
  const cwd = scratch({ 'example.txt': EXAMPLE, ...Object.fromEntries(programs), ...files });
  const args = ['run', '--teams', 'up', '--instances', 'example.txt', '--out', 'out', '--json', ...flags];
  const { findings } = JSON.parse((await cli(args, { cwd })).stdout);
  return findings
    .filter((finding) => finding.code === code && finding.level === 'decide')
    .flatMap(({ teams }) => teams);
}

const attempt = (user, day) => `Mid_${user}_attempt_2024-05-0${day}-10-00-00_main`;
const DEADLINE = ['--deadline', '2024-05-05 00:00'];
const CANVAS = ['one_1001_501_main', 'two_LATE_1002_502_main'];

test.each([
  ["Canvas's late attempt", CANVAS, [], {}, ['two']],
  [
    'a late attempt that staff allowed',
    CANVAS,
    [],
    { 'tournament.yaml': 'exceptions: { two: { late: allowed } }' },
    [],
  ],
  ["Blackboard's last attempts", [attempt('a', 1), attempt('b', 9)], DEADLINE, {}, ['b']],
  ['every attempt on Blackboard', [attempt('a', 1), attempt('a', 2), attempt('b', 9)], DEADLINE, {}, []],
])('whether an attempt on time may be missing behind %s', async (_, uploads, flags, files, teams) => {
  expect(await doubted('attempt-not-downloaded', uploads, flags, files)).toEqual(teams);
});

test('ten late attempts are one finding that names them all, and one more is asked about again', async () => {
  const late = (at) => [`up/late${at}_LATE_${3000 + at}_${60000 + at}_main`, selling(3, `# ${at}`)];
  const onTime = (at) => [`up/good${at}_${1000 + at}_${50000 + at}_main`, selling(2 + (at % 2), `# good ${at}`)];
  const uploads = Array.from({ length: 31 }, (_, at) => (at < 10 ? late(at) : onTime(at)));
  const cwd = scratch({ 'example.txt': EXAMPLE, ...Object.fromEntries(uploads) });
  const run = ['run', '--teams', 'up', '--instances', 'example.txt', '--out', 'out', '--json'];
  const findings = async () => JSON.parse((await cli(run, { cwd })).stdout).findings;

  const [finding, ...others] = await findings();
  expect(others).toEqual([]);
  expect(finding.teams).toHaveLength(10);
  expect(finding.message).toContain(`${finding.teams.join(', ')} get 0.`);
  const accept = ['review', 'out', '--accept', finding.id, '--reason', 'none was on time'];
  expect((await cli(accept, { cwd })).exitCode).toBe(0);

  writeFileSync(join(cwd, late(10)[0]), late(10)[1]);
  expect((await findings()).find(({ code }) => code === finding.code).teams).toHaveLength(11);
});

const MIXED = 'Mon,G1,1001\nTue,G1,1002\nMon,G2,1003\nTue,G3,1004';

test.each([
  ['numbering starts again', 'Mon,G1,1001\nMon,G1,1002\nTue,G1,1003\nTue,G1,1004', ['a_1001_501_main'], ['G1']],
  ['both sections upload', MIXED, ['a_1001_501_main', 'b_1002_502_main'], ['G1']],
  ['the site has two groups of the name', ',G1,1001\n,G1,1002', ['g1_1001_501_main', 'g1_1002_502_main'], ['G1']],
  ['one team merely spans two sections', MIXED, ['a_1001_501_main'], []],
])('whether two groups were merged where %s', async (_, rows, uploads, teams) => {
  const files = { 'roster.csv': `section,team,member\n${rows}\n` };
  expect(await doubted('merged-groups', uploads, ['--roster', 'roster.csv'], files)).toEqual(teams);
});

test('identical uploads get a note, from any folder, unless they are the starter', async () => {
  const [starter, copied] = [selling(2), selling(3)];
  const cwd = scratch({
    'example.txt': EXAMPLE,
    'tournament.yaml': 'starter: kit',
    'kit/main': starter,
    'up/a/main': starter,
    'up/b/main': starter,
    'up/c/main': copied,
    'up/d/renamed': copied,
    'up/e/main': selling(3, '# our own'),
  });
  await cli(['run', '--teams', 'up', '--instances', 'example.txt', '--out', 'out'], { cwd });
  const { findings } = JSON.parse((await cli(['review', join(cwd, 'out'), '--json'], { cwd: scratch() })).stdout);
  expect(findings.filter(({ code }) => code === 'identical-uploads')).toMatchObject([
    { level: 'note', teams: ['c', 'd'], remedy: expect.stringContaining('depot-judge similar') },
  ]);
});
