import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gradesOf } from '../report/sheets/grades.ts';
import { scoreForReport } from '../results/score-state.ts';
import { contentHash } from '../support/hash.ts';
import { exampleVariant } from '../testing/cli.ts';
import { scriptedClass, scriptedRunner } from '../testing/scripted-runs.ts';

const FINAL = contentHash(exampleVariant(2));
const runner = () =>
  scriptedRunner(({ name, input }) => ({ profit: (name === 'fitted') === (input === FINAL) ? 22 : 37 }));

function classDue(deadline) {
  const play = scriptedClass({ a: 'fitted', b: 'honest' }, 3);
  const [roster, uploads] = ['roster.csv', 'log.csv'].map((name) => join(play.cwd, name));
  writeFileSync(roster, 'team,member\na,a1\nb,b1\n');
  writeFileSync(uploads, 'member,time,file\na1,2020-01-01 10:00,a.py\nb1,2020-01-01 10:00,b.py\n');
  return (jobs, changes = {}) => play(jobs, { roster, uploads, deadline, final: ['2'], ...changes });
}

test('a batch after the deadline is graded on the final instances, beside its live ranks', async () => {
  const { standings, runs, round, outOf } = await classDue('2020-01-02 00:00')(runner());
  expect([round, outOf, runs.map(({ instance }) => instance)]).toEqual(['final', 3, ['2', '2']]);
  expect(standings).toMatchObject([
    { team: 'b', total: 3, liveRank: 2, liveTotal: 3 },
    { team: 'a', total: 1.5, liveRank: 1, liveTotal: 6 },
  ]);
});

test('a batch before the deadline runs none of them, and gives no grades', async () => {
  const jobs = runner();
  const { round, state } = await classDue('2999-01-01 00:00')(jobs);
  expect([round, jobs.jobs.filter(({ input }) => input === FINAL)]).toEqual(['live', []]);
  expect(() => gradesOf(scoreForReport(state), state.settings.roster)).toThrow('wait for the deadline');
});

test('a batch leaves out a team whose extension has not ended', async () => {
  const jobs = runner();
  const { state } = await classDue('2020-01-02 00:00')(jobs, { exceptions: { a: { deadline: '2999-01-01 00:00' } } });
  expect(new Set(jobs.jobs.filter(({ input }) => input === FINAL).map(({ name }) => name))).toEqual(
    new Set(['honest']),
  );
  expect(() => gradesOf(scoreForReport(state), state.settings.roster)).toThrow('the extension of a to end');
});

test.each([
  [{ final: ['finals-*'] }, '"finals-*" fits none of the instances'],
  [{ final: ['*'] }, 'every instance is final'],
  [{ ignore: ['2'] }, 'leaves no final instance'],
  [{ rubric: [{ name: 'design', points: 10 }], reportPoints: 25 }, 'the rubric adds up to 10, but report-points is 25'],
])('%j is refused', async (changes, message) => {
  await expect(classDue('2999-01-01 00:00')(runner(), changes)).rejects.toThrow(message);
});
