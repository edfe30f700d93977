import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { atPath } from '../input/errors.ts';
import type { Scored } from '../report/results.ts';
import type { ScoringRules } from '../scoring/formula.ts';
import { MANIFEST_FILE } from '../store/format.ts';
import { examples } from './options.ts';
import { print, printJson, warn } from './output.ts';
import { encodingOption, floorOption, tieOption } from './shared-options.ts';

interface ScoreFlags extends Partial<ScoringRules> {
  readonly encoding?: string;
  readonly json?: boolean;
}

export function addScore(program: Command): void {
  program
    .command('score')
    .description('score a run directory again, or a CSV of profits, without running anything')
    .argument('<source>', 'run directory, or CSV with team,instance,profit or a row per team')
    .addOption(floorOption())
    .addOption(tieOption())
    .addOption(encodingOption())
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['score midterm --floor nonnegative', 'see the standings under another ruling'],
        ['score profits.csv', 'score profits from elsewhere'],
      ),
    )
    .action(score);
}

async function score(source: string, flags: ScoreFlags): Promise<void> {
  const scored = await scoreSource(source, flags);
  if (!flags.json) {
    const { renderLeaderboard } = await import('../report/leaderboard.ts');
    print(renderLeaderboard(scored));
    return;
  }
  const { resultsOf } = await import('../report/results.ts');
  const results = resultsOf(scored);
  if (results.unfinished > 0) warn(`the standings are provisional: ${results.unfinished} of the runs are unfinished`);
  printJson(results);
}

async function scoreSource(source: string, flags: ScoreFlags): Promise<Scored> {
  const isFolder = atPath(source, () => statSync(source)).isDirectory();
  if (isFolder || basename(source) === MANIFEST_FILE) {
    const { readRun } = await import('../store/read-run.ts');
    const { scoreForReport } = await import('../report/results.ts');
    return scoreForReport(readRun(isFolder ? source : dirname(source)), flags);
  }
  const { readProfitTable } = await import('../course/profit-table.ts');
  const { scoreTable } = await import('../scoring/standings.ts');
  return { board: scoreTable(readProfitTable(source, warn, flags.encoding), flags) };
}
