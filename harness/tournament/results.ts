import { FULL_POINTS, type ScoringRules } from '../scoring/formula.ts';
import { gapTo } from '../scoring/gap.ts';
import { type Scoreboard, scoreTable } from '../scoring/standings.ts';
import type { Result } from '../store/facts.ts';
import { type State, unfinishedRuns } from '../store/state.ts';
import { HarnessError } from '../support/errors.ts';
import type { JudgedRun, Results, ScoredRun } from './api.ts';

/** A scoreboard with the tournament it came from, unless it came from a table. */
export interface Scored {
  readonly board: Scoreboard;
  readonly state?: State;
}

type RunFacts = Pick<Result, 'verdict' | 'value' | 'cpuMs' | 'wallMs' | 'memoryKiB' | 'detail'>;

export function numberOf(value: string | null | undefined): number | null {
  return value == null ? null : Number(value);
}

/** Scores the current results under the tournament's own rules, or under those given. */
export function scoreState({ settings, teams, instances }: State, rules: Partial<ScoringRules> = {}): Scoreboard {
  const table = {
    teams: teams.map(({ name }) => name),
    instances: instances.map(({ name }) => name),
    profits: teams.map(({ results }) => results.map((result) => numberOf(result?.value))),
  };
  return scoreTable(table, { floor: rules.floor ?? settings.floor, tie: rules.tie ?? settings.tie });
}

/** Scores a tournament for showing. A value past a bound means that the checker or the bound is wrong, so it throws. */
export function scoreForReport(state: State, rules: Partial<ScoringRules> = {}): Required<Scored> {
  for (const { name: team, results } of state.teams) {
    state.instances.forEach(({ name, bound }, at) => {
      const value = results[at]?.value;
      if (bound?.limit && value && Number(value) > Number(bound.limit)) {
        throw new HarnessError(
          `internal error: "${team}" made ${value} on "${name}", above its upper bound of ${bound.limit}. ` +
            `The checker or the bound is wrong. Please report it, with ${state.folder}.`,
        );
      }
    });
  }
  return { board: scoreState(state, rules), state };
}

export function resultsOf(scored: Scored): Results {
  const { board, state } = scored;
  const bounded = (state?.instances ?? []).flatMap(({ bound }, instance) => (bound ? [{ ...bound, instance }] : []));
  const meanGap = (team: string): number | null => {
    if (bounded.length === 0) return null;
    const profits = board.profits[board.teams.indexOf(team)];
    const gaps = bounded.map(({ limit, best, instance }) => gapTo(Number(limit ?? best), profits[instance]));
    return gaps.reduce((sum, gap) => sum + gap, 0) / bounded.length;
  };
  return {
    standings: board.standings.map((standing) => ({ ...standing, gap: meanGap(standing.team) })),
    runs: board.teams.flatMap((_, team) =>
      board.instances.flatMap((_, instance) => scoredRun(scored, team, instance) ?? []),
    ),
    rules: board.rules,
    outOf: FULL_POINTS * board.instances.length,
    unfinished: state ? unfinishedRuns(state) : 0,
    bounds: { known: bounded.length, proven: bounded.filter(({ limit, best }) => limit === best).length },
  };
}

export function judgedRunOf(team: string, instance: string, facts: RunFacts): JudgedRun {
  const { verdict, cpuMs, wallMs, memoryKiB, detail } = facts;
  const value = numberOf(facts.value);
  return { team, instance, verdict, value, profit: value, cpuMs, wallMs, memoryKiB, detail };
}

function scoredRun({ board, state }: Scored, team: number, instance: number): ScoredRun | undefined {
  const facts = state ? state.teams[team].results[instance] : tableFacts(board.profits[team][instance]);
  const score = board.scores[team][instance];
  return facts && Object.assign(judgedRunOf(board.teams[team], board.instances[instance], facts), { score });
}

/** A table does not say how a run failed; like an empty output, an empty cell is `malformed`. */
function tableFacts(profit: number | null): RunFacts {
  const facts = { value: profit === null ? null : String(profit), cpuMs: null, wallMs: null, memoryKiB: null };
  if (profit === null) return { ...facts, verdict: 'malformed', detail: 'the table has no profit for this run' };
  return { ...facts, verdict: profit < 0 ? 'negative' : 'ok', detail: profit < 0 ? 'the plan loses money' : '' };
}
