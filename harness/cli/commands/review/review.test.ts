import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, cli, scratch } from '../../../testing/cli.ts';

const printing = (text) => `#!/bin/sh\nread n\necho ${text}\n`;
/** It gives the output as the value, and 0 for "junk". */
const CHECKER = `#!/bin/sh\nread word < "$2"\ncase $word in no) exit 1;; junk) word=0;; esac\necho "Score = $word"\n`;

function classOf(keys, outputs, files = {}) {
  return scratch({
    'problem/assignment.yaml': `checker: check\nprotocol: score-line\n${keys}\n`,
    'problem/check': CHECKER,
    'problem/instances/one.in': '1\n',
    'problem/instances/two.in': '2\n',
    ...Object.fromEntries(Object.entries(outputs).map(([team, text]) => [`uploads/${team}/main`, printing(text)])),
    'roster.csv': `team,id\n${Object.keys(outputs)
      .map((team) => `${team},id-${team}\n`)
      .join('')}`,
    ...files,
  });
}

async function json(cwd, ...args) {
  const result = await cli([...args, '--json'], { cwd });
  return { ...result, ...(result.stdout && JSON.parse(result.stdout)) };
}

const PLAY = ['run', '--problem', 'problem', '--teams', 'uploads', '--roster', 'roster.csv', '--out', 'my run'];
const totals = ({ standings }) => Object.fromEntries(standings.map(({ team, total }) => [team, total]));
const questions = ({ findings }) => findings.filter(({ level }) => level === 'decide');

/** Does what a remedy prints: its first line for a file, if it has one, and then its first command with this word. */
async function follow(cwd, { remedy }, word = 'run') {
  const [, line, file] = /add `([^`]+)` to (\w+\.yaml)/.exec(remedy) ?? [];
  const [, words] = new RegExp(`\`depot-judge (${word} [^\`]+)\``).exec(remedy);
  if (line && remedy.indexOf(line) < remedy.indexOf(words))
    appendFileSync(join(cwd, file === 'assignment.yaml' ? 'problem' : '', file), `${line}\n`);
  const script = `'${process.execPath}' '${BIN}' ${words.replace('TEXT', 'why')}`;
  const { exitCode, stderr } = await execa('sh', ['-c', script], { cwd, reject: false });
  expect(exitCode, stderr).toBe(0);
}

test.for([
  {
    code: 'rejection-as-value',
    keys: 'objective: min\nformula: 100 * best / z',
    outputs: { good: 30, fair: 40, junk: 'junk' },
    right: { good: 200, fair: 150, junk: 0 },
  },
  {
    code: 'division-by-zero',
    keys: 'objective: min\ninvalid: -1\nformula: max(0, 100 - 100 * (z - best) / best)',
    outputs: { exact: 0, far: 5000 },
    right: { exact: 200, far: 100 },
  },
  {
    code: 'baseline-unbeaten',
    keys: 'objective: min\nbaseline: base\nformula: 3 * (baseline - z) / (baseline - best)',
    outputs: { poor: 23 },
    right: { poor: 0 },
    // A whole class with 0 is a question of its own.
    left: [{ code: 'flat-points' }],
  },
  {
    code: 'below-failure',
    keys: 'objective: max\nformula: 100 - (best - z)',
    outputs: { good: 300, poor: 100 },
    right: { good: 200, poor: 0 },
  },
  {
    code: 'unsolved-instance',
    keys: 'objective: max\nformula: 100 * z / best',
    outputs: { a: '$([ $n = 1 ] && echo 7 || echo no)' },
    right: { a: 100 },
  },
])('the remedy for $code works as printed', async ({ code, keys, outputs, right, left = [] }) => {
  const cwd = classOf(keys, outputs, { 'problem/base': printing(5) });
  const played = await json(cwd, ...PLAY, '--no-report');
  expect(played.exitCode).toBe(0);
  expect(questions(played)).toMatchObject([{ code }]);
  await follow(cwd, questions(played)[0]);
  const scored = await json(cwd, 'score', 'my run');
  expect([totals(scored), questions(scored)]).toMatchObject([right, left]);
});

test('every view shows an open finding, and an acceptance holds until its facts change', async () => {
  const cwd = classOf(
    'objective: max',
    { a: 100, b: 110, c: 120, odd: 99_000 },
    { 'site.csv': 'id,hw\nid-a,\nid-odd,\n' },
  );
  const played = await cli(PLAY, { cwd });
  const review = await json(cwd, 'review', 'my run');
  const [{ id, code, teams }] = questions(review);
  expect([played.exitCode, review.exitCode, code, teams]).toEqual([0, 1, 'outlying-best', ['odd']]);
  expect(played.stdout.trimEnd()).toMatch(new RegExp(`--accept ${id} --reason TEXT\`$`));
  const page = () => readFileSync(join(cwd, 'my run/report.html'), 'utf8');
  const report = (...args) => cli(['report', 'my run', '--out', '-', ...args], { cwd });
  expect(page()).toContain(id);
  const rows = (await report('--gradebook', '--format', 'csv')).stdout.split('\n');
  expect(rows.filter((row) => row.includes(`TO DECIDE: outlying-best (${id})`))).toEqual([
    expect.stringMatching(/^id-odd/),
  ]);
  expect((await report('--fill', 'site.csv', '--column', 'hw')).stderr).toContain(id);
  expect((await report('--team', 'a')).stdout).not.toContain(id);

  const accept = (...args) => json(cwd, 'review', 'my run', '--accept', ...args);
  expect(await accept(id)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--reason') });
  expect(await accept('beef', '--reason', 'x')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(id) });
  expect(await accept(id, '--reason', 'checked', '--by', 'ta1')).toMatchObject({
    exitCode: 0,
    accepted: [{ id, accepted: { by: 'ta1', reason: 'checked', at: expect.any(String) } }],
  });
  expect(page()).not.toContain(id);
  cpSync(join(cwd, 'my run'), join(cwd, 'moved'), { recursive: true });
  expect(questions(await json(cwd, 'run', '--out', 'moved', '--no-report'))).toEqual([]);

  writeFileSync(join(cwd, 'uploads/odd/main'), printing(98_000));
  expect(questions(await json(cwd, ...PLAY, '--no-report'))).toMatchObject([{ code, teams }]);
});

test('a ruling on a run that the checker cannot judge frees the gradebook, and is asked about if the verdict changes', async () => {
  const cwd = classOf('objective: max', { a: 10, b: 20, odd: '$([ $n = 1 ] && echo nan || echo 15)' });
  const played = await json(cwd, ...PLAY, '--no-report');
  const [finding] = questions(played);
  expect([played.exitCode, finding]).toMatchObject([3, { code: 'judge-error', teams: ['odd'], instances: ['one'] }]);
  const gradebook = () => cli(['report', 'my run', '--gradebook', '--format', 'csv'], { cwd });
  expect((await gradebook()).exitCode).toBe(2);
  for (const mistake of [
    ['--accept', finding.id],
    ['--rule', 'odd', '--as', '12'],
    ['--rule', 'odd', '--instance', 'one', '--instance', 'three', '--as', 'failed'],
    ['--rule', 'odd', '--as', 'judged'],
  ])
    expect((await cli(['review', 'my run', ...mistake, '--reason', 'x'], { cwd })).exitCode).toBe(2);

  await follow(cwd, finding, 'review');
  expect((await gradebook()).stdout).toMatch(/id-odd.*ruled that odd counts as failed on one/);
  expect((await cli(['verify', 'my run'], { cwd })).exitCode).toBe(0);

  writeFileSync(join(cwd, 'problem/check'), CHECKER.replace('junk) word=0', 'nan) word=12'));
  const again = await json(cwd, ...PLAY, '--no-report');
  expect([again.exitCode, totals(again).odd, questions(again)]).toMatchObject([0, 2.25, [{ code: 'ruling-outdated' }]]);
  await follow(cwd, questions(again)[0], 'review');
  expect(totals(await json(cwd, 'score', 'my run')).odd).toBe(4.05);
});

test("a disqualified team's judge-error holds up nothing", async () => {
  const files = { 'tournament.yaml': 'exceptions: { odd: { disqualified: true } }\n' };
  const cwd = classOf('objective: max', { a: 10, b: 20, odd: 'nan' }, files);
  const played = await json(cwd, ...PLAY, '--no-report');
  expect([played.exitCode, played.unfinished, questions(played)]).toEqual([0, 0, []]);
  expect((await cli(['report', 'my run', '--gradebook'], { cwd })).exitCode).toBe(0);
  expect((await cli(['verify', 'my run'], { cwd })).exitCode).toBe(0);
});
