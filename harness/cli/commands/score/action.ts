import { statSync } from 'node:fs';
import { DEFAULT_PROBLEM, openProblem } from '../../../built-in/open-problem.ts';
import { readProfitTable } from '../../../course/profit-table.ts';
import { describeExplanation, explainScore } from '../../../report/explain.ts';
import { findTeam, findTeamOrMember } from '../../../report/find-team.ts';
import { describeBriefly } from '../../../report/findings-text.ts';
import { rankedColumn, renderLeaderboard } from '../../../report/leaderboard.ts';
import { provisionalReasons } from '../../../report/leaderboard-notes.ts';
import { openFindings } from '../../../results/findings/review.ts';
import { resultsOf } from '../../../results/results.ts';
import { rulesWith, type Scored, scoreForReport, type TrialRules } from '../../../results/score-state.ts';
import type { Interval } from '../../../scoring/bootstrap.ts';
import type { Objective } from '../../../scoring/formula.ts';
import { rankIntervals } from '../../../scoring/rank-intervals.ts';
import { resolveRules, scoreValues } from '../../../scoring/score-values.ts';
import { unusedWeights, weightsOf } from '../../../scoring/weights.ts';
import { readState } from '../../../store/state.ts';
import { atPath, InputError } from '../../../support/errors.ts';
import { formatRanks } from '../../../support/numbers.ts';
import { print, printJson, warn } from '../../output.ts';

export interface ScoreFlags extends TrialRules {
  readonly explain?: string;
  readonly intervals?: boolean;
  readonly problem?: string;
  readonly objective?: Objective;
  readonly baseline?: string;
  readonly encoding?: string;
  readonly json?: boolean;
}

export async function score(source: string, flags: ScoreFlags): Promise<void> {
  const isDirectory = atPath(source, () => statSync(source)).isDirectory();
  const scored = isDirectory ? scoreDirectory(source, flags) : await scoreTable(source, flags);
  if (flags.explain !== undefined) {
    const { board, state } = scored;
    const team = state ? findTeamOrMember(state, flags.explain) : findTeam(board.teams, flags.explain, source);
    const explanation = explainScore(scored, team);
    return flags.json ? printJson(explanation) : print(describeExplanation(scored, explanation));
  }
  const ranks = flags.intervals ? likelyRanks(scored) : undefined;
  const findings = openFindings(scored);
  if (!flags.json) {
    const columns = ranks ? [rankedColumn('Likely rank', ({ team }) => formatRanks(ranks(team)))] : [];
    return print([renderLeaderboard(scored, columns), ...describeBriefly(findings, scored.state?.folder)].join('\n\n'));
  }
  const results = resultsOf(scored);
  for (const reason of provisionalReasons(scored)) warn(`the standings are provisional: ${reason}`);
  const standings = results.standings.map((row) => ({ ...row, rankInterval: ranks?.(row.team) }));
  printJson({ ...results, standings, findings });
}

function likelyRanks({ board }: Scored): (team: string) => Interval {
  const intervals = rankIntervals(
    board.scores,
    board.adjustments?.map((adjustment) => adjustment?.penalty),
  );
  return (team) => intervals[board.teams.indexOf(team)];
}

function scoreDirectory(folder: string, flags: ScoreFlags): Scored {
  if (flags.problem !== undefined || flags.objective !== undefined) {
    throw new InputError(`${folder}: a run directory knows its problem; --problem and --objective are for a table`);
  }
  const state = readState(folder);
  if (flags.baseline === undefined || flags.baseline === state.baseline?.name) return scoreForReport(state, flags);
  const names = state.teams.map(({ name }) => name);
  const at = findBaseline(names, flags.baseline, folder);
  return scoreForReport({ ...state, teams: state.teams.toSpliced(at, 1), baseline: state.teams[at] }, flags);
}

/** With no word of its problem, a table holds the default one's whole profits. */
async function scoreTable(path: string, flags: ScoreFlags): Promise<Scored> {
  const problem = await openProblem(flags.problem ?? DEFAULT_PROBLEM, { strict: false, warn });
  await problem.close();
  const direction = flags.objective ? { objective: flags.objective, lossScoresZero: false } : problem;
  const rules = rulesWith(direction, problem.defaults ?? {}, flags);
  const isWhole = rules.lossScoresZero && rules.formula === null;
  const table = await readProfitTable(path, { warn, encoding: flags.encoding, isWhole });
  const { teams, instances, values } = table;
  // A table's columns have names and no paths.
  const columns = instances.map((name) => ({ name, origin: name }));
  const written = problem.defaults?.weights ?? {};
  for (const pattern of unusedWeights(columns, written))
    warn(`weights: "${pattern}" fits no column of ${path}, so it changes nothing`);
  const weights = weightsOf(columns, written);
  const needsBaseline = resolveRules(rules).formula.uses.includes('baseline');
  const name = flags.baseline ?? teams.find((team) => !isWhole && team.toLowerCase() === 'baseline');
  if (name === undefined) {
    if (needsBaseline)
      throw new InputError(`${path}: the formula uses the baseline; name its row with --baseline TEAM`);
    return { board: scoreValues({ ...table, weights }, rules) };
  }
  const at = findBaseline(teams, name, path);
  const ranked = {
    teams: teams.toSpliced(at, 1),
    instances,
    values: values.toSpliced(at, 1),
    baseline: values[at],
    weights,
  };
  return { board: scoreValues(ranked, rules) };
}

function findBaseline(teams: readonly string[], name: string, source: string): number {
  const at = findTeam(teams, name, source);
  if (teams.length === 1)
    throw new InputError(`${source}: "${name}" is its only team, so as the baseline it leaves nobody to rank`);
  return at;
}
