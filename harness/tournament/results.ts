import type { Verdict } from '../problems/verdict.ts';
import { FULL_POINTS, type ScoringRules } from '../scoring/formula.ts';
import { gapTo } from '../scoring/gap.ts';
import type { Scoreboard, Standing } from '../scoring/standings.ts';
import { type StoredRun, scoreRun, unfinishedRuns } from '../store/stored-run.ts';
import { HarnessError } from '../support/errors.ts';

export interface TeamResult extends Standing {
  /** The mean gap to the upper bound, from 0 to 1, over the instances that have one; null if none has. */
  readonly gap: number | null;
}

export interface ScoredRun {
  readonly team: string;
  readonly instance: string;
  readonly verdict: Verdict;
  readonly profit: number | null;
  readonly score: number;
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly memoryKiB: number | null;
  readonly detail: string;
}

/** What `run --json` and `score --json` print. */
export interface Results {
  readonly standings: readonly TeamResult[];
  /** Team by team, in the order of play. A run that was never made is not listed. */
  readonly runs: readonly ScoredRun[];
  readonly rules: ScoringRules;
  /** The most that a team can score: 3 for each instance. */
  readonly outOf: number;
  /** Runs that are missing or ended in `judge-error`. Unless it is 0, the standings are provisional. */
  readonly unfinished: number;
  /** How many instances have an upper bound, and how many of those bounds are the proven optimum. */
  readonly bounds: { readonly known: number; readonly proven: number };
}

/** A scoreboard with the run it came from, unless it came from a table of profits. */
export interface Scored {
  readonly board: Scoreboard;
  readonly run?: StoredRun;
}

/** Scores a run for showing. A profit above a bound means that the checker or the bound is wrong, so it throws. */
export function scoreForReport(run: StoredRun, rules: Partial<ScoringRules> = {}): Required<Scored> {
  for (const row of run.records) {
    run.manifest.instances.forEach(({ name, bound }, instance) => {
      const record = row[instance];
      if (bound && record && record.profit !== null && record.profit > bound.upperBound) {
        throw new HarnessError(
          `internal error: "${record.team}" made ${record.profit} on "${name}", above its upper bound of ` +
            `${bound.upperBound}. The checker or the bound is wrong. Please report it, with ${run.folder}.`,
        );
      }
    });
  }
  return { board: scoreRun(run, rules), run };
}

export function resultsOf(scored: Scored): Results {
  const { board, run } = scored;
  const bounded = (run?.manifest.instances ?? []).flatMap(({ bound }, instance) =>
    bound ? [{ ...bound, instance }] : [],
  );
  const meanGap = (team: string): number | null => {
    if (bounded.length === 0) return null;
    const profits = board.profits[board.teams.indexOf(team)];
    return (
      bounded.reduce((sum, { upperBound, instance }) => sum + gapTo(upperBound, profits[instance]), 0) / bounded.length
    );
  };
  return {
    standings: board.standings.map((standing) => ({ ...standing, gap: meanGap(standing.team) })),
    runs: board.teams.flatMap((_, team) =>
      board.instances.flatMap((_, instance) => runResult(scored, team, instance) ?? []),
    ),
    rules: board.rules,
    outOf: FULL_POINTS * board.instances.length,
    unfinished: run ? unfinishedRuns(run) : 0,
    bounds: { known: bounded.length, proven: bounded.filter(({ proven }) => proven).length },
  };
}

function runResult({ board, run }: Scored, team: number, instance: number): ScoredRun | undefined {
  const profit = board.profits[team][instance];
  const record = run ? run.records[team][instance] : tableRecord(profit);
  if (!record) return undefined;
  const { verdict, cpuMs, wallMs, memoryKiB, detail } = record;
  const score = board.scores[team][instance];
  return {
    team: board.teams[team],
    instance: board.instances[instance],
    verdict,
    profit,
    score,
    cpuMs,
    wallMs,
    memoryKiB,
    detail,
  };
}

/** A table does not say how a run failed; like an empty output, an empty cell is `malformed`. */
function tableRecord(profit: number | null): Omit<ScoredRun, 'team' | 'instance' | 'profit' | 'score'> {
  const unmeasured = { cpuMs: null, wallMs: null, memoryKiB: null };
  if (profit === null) return { verdict: 'malformed', detail: 'the table has no profit for this run', ...unmeasured };
  return { verdict: profit < 0 ? 'negative' : 'ok', detail: profit < 0 ? 'the plan loses money' : '', ...unmeasured };
}
