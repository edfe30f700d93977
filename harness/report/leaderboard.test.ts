import { expect, test } from 'vitest';
import { scoreForReport } from '../results/score-state.ts';
import { scoreValues } from '../scoring/score-values.ts';
import { readState } from '../store/state.ts';
import { cli } from '../testing/cli.ts';
import { exampleRun, PLANS } from '../testing/example-run.ts';
import { renderLeaderboard } from './leaderboard.ts';

function leaderboardOf(profits: Record<string, Array<number | null>>): string {
  const rows = Object.values(profits);
  const instances = rows[0].map((_, at) => `i${at}`);
  const values = rows.map((row) => row.map((profit) => (profit === null ? null : String(profit))));
  const rules = { objective: 'max', formula: null, lossScoresZero: true, floor: 'feasible' } as const;
  return renderLeaderboard({ board: scoreValues({ teams: Object.keys(profits), instances, values }, rules) });
}

test('Chinese names line up, escapes stay text, and NO_COLOR turns colour off', async () => {
  const folder = await exampleRun({
    第一組: [PLANS.profit37],
    '\x1b[2J\nx': [{ verdict: 'crashed', detail: 'It said: \x1b]0;title\x07\u202e' }],
  });
  const { stdout } = await cli(['score', folder], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } });
  const rows = stdout.split('\n').filter((line: string) => line.startsWith('│'));
  expect(rows.map((row: string) => row.replace(/\p{sc=Han}/gu, '..').length)).toEqual(Array(3).fill(rows[0].length));
  expect(stdout).toContain('\\x1b[2J\\x0ax\n  crashed on case-1: It said: \\x1b]0;title\\x07\\u202e');
  expect(stdout).not.toContain('\x1b');
  const coloured = await cli(['score', folder], { env: { FORCE_COLOR: '1', NO_COLOR: '' } });
  expect(coloured.stdout).toContain('\x1b[32m第一組');
  expect(coloured.stdout).not.toContain('\x1b[2J');
});

test('the floor rule is mentioned only where it would change a rank', () => {
  expect(leaderboardOf({ a: [5, 9], b: [null, 1] })).not.toContain('Note:');
  expect(leaderboardOf({ a: [5, 1], b: [null, 9] })).toContain('Note: --tie 0 would change the rank of b, a.');
  expect(leaderboardOf({ a: [100, 9], b: [0, 10], c: [-1000, 0] })).toContain(
    'Note: --floor nonnegative would change the rank of a, b.',
  );
});

test('totals get the decimals that tell their ranks apart', () => {
  expect(leaderboardOf({ a: [100_000], b: [99_990], c: [0] })).toMatch(/3\.0000 .*\n.* 2\.9998 /);
});

test('the gap is to the bound, and a profit above it is never shown', async () => {
  const scoredUnder = async (upperBound: number) => {
    const bounds = { 'case-1': { upperBound, bestProfit: upperBound, proven: true } };
    return scoreForReport(readState(await exampleRun({ a: [PLANS.profit37], b: [PLANS.overDemand] }, { bounds })));
  };
  expect(renderLeaderboard(await scoredUnder(108))).toMatch(/Gap to optimum.*65\.7%.*100\.0%/s);
  await expect(scoredUnder(36)).rejects.toThrow('above its upper bound of 36');
});
