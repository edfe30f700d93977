import { statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { Column } from '../report/leaderboard.ts';
import type { Interval } from '../scoring/bootstrap.ts';
import type { ScoringRules } from '../scoring/formula.ts';
import { atPath } from '../support/errors.ts';
import type { Scored } from '../tournament/results.ts';
import { examples } from './options.ts';
import { print, printJson, warn } from './output.ts';
import { runFolder } from './run-folder.ts';
import { encodingOption, floorOption, tieOption } from './shared-options.ts';

interface ScoreFlags extends Partial<ScoringRules> {
  readonly explain?: string;
  readonly intervals?: boolean;
  readonly encoding?: string;
  readonly json?: boolean;
}

export function addScore(program: Command): void {
  program
    .command('score')
    .description('score a run directory again, or a CSV of profits, without running anything')
    .argument('<source>', 'run directory, or CSV with team,instance,profit or a row per team', runFolder)
    .option('--explain <team>', "print one team's arithmetic, instance by instance")
    .addOption(
      new Option('--intervals', 'add a 95% interval for each rank, by resampling the instances').conflicts('explain'),
    )
    .addOption(floorOption())
    .addOption(tieOption())
    .addOption(encodingOption())
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['score midterm --floor nonnegative', 'see the standings under another ruling'],
        ['score midterm --explain team07', 'answer an appeal'],
        ['score profits.csv', 'score profits from elsewhere'],
      ),
    )
    .action(score);
}

async function score(source: string, flags: ScoreFlags): Promise<void> {
  const scored = await scoreSource(source, flags);
  if (flags.explain !== undefined) return explain(scored, source, flags.explain, flags);
  const ranks = flags.intervals ? await likelyRanks(scored) : undefined;
  if (!flags.json) {
    const { renderLeaderboard } = await import('../report/leaderboard.ts');
    const { formatRanks } = await import('../support/numbers.ts');
    const column: Column | undefined = ranks && {
      title: 'Likely rank',
      align: 'right',
      cell: ({ team }) => formatRanks(ranks(team)),
    };
    print(renderLeaderboard(scored, column ? [column] : []));
    return;
  }
  const { resultsOf } = await import('../tournament/results.ts');
  const results = resultsOf(scored);
  if (results.unfinished > 0) warn(`the standings are provisional: ${results.unfinished} of the runs are unfinished`);
  printJson({ ...results, standings: results.standings.map((row) => ({ ...row, rankInterval: ranks?.(row.team) })) });
}

async function explain(scored: Scored, source: string, team: string, { json }: ScoreFlags): Promise<void> {
  const { describeExplanation, explainScore } = await import('../report/explain.ts');
  const { findTeam } = await import('../report/find-team.ts');
  const explanation = explainScore(scored, findTeam(scored.board.teams, team, source));
  if (json) printJson(explanation);
  else print(describeExplanation(explanation));
}

async function likelyRanks({ board }: Scored): Promise<(team: string) => Interval> {
  const { rankIntervals } = await import('../scoring/rank-intervals.ts');
  const intervals = rankIntervals(board.scores);
  return (team) => intervals[board.teams.indexOf(team)];
}

async function scoreSource(source: string, flags: ScoreFlags): Promise<Scored> {
  if (atPath(source, () => statSync(source)).isDirectory()) {
    const { readState } = await import('../store/state.ts');
    const { scoreForReport } = await import('../tournament/results.ts');
    return scoreForReport(readState(source), flags);
  }
  const { readProfitTable } = await import('../course/profit-table.ts');
  const { scoreTable } = await import('../scoring/standings.ts');
  return { board: scoreTable(await readProfitTable(source, warn, flags.encoding), flags) };
}
