// A board → the results that JSON and the library give.
import { dataOf } from '../execution/data-lines.ts';
import type { Bound } from '../problems/problem.ts';
import type { Rules } from '../scoring/formula.ts';
import { gapOf, shortfallOf } from '../scoring/gap.ts';
import { isLoss } from '../scoring/instance-scores.ts';
import type { Board } from '../scoring/score-values.ts';
import { hasFinals } from '../store/finals.ts';
import { type CountedResult, isDisturbed } from '../store/rulings.ts';
import { isUnjudged, unfinishedRuns } from '../store/state.ts';
import { mean } from '../support/sum.ts';
import type { GroupScore, JudgedRun, Measures, Results, ScoredRun } from './api.ts';
import type { ExplainedGroup } from './explained-group.ts';
import { groupScores } from './group-scores.ts';
import { livePlaces } from './live-places.ts';
import { type Scored, scoreState } from './score-state.ts';

type RunFacts = Pick<
  CountedResult,
  'verdict' | 'value' | 'cpuMs' | 'wallMs' | 'memoryKiB' | 'detail' | 'repeats' | 'disturbed' | 'overruled'
>;
type Values = ReadonlyArray<string | null>;

export function numberOf(value: string | null | undefined): number | null {
  return value == null ? null : Number(value);
}

/** The points of the team at this index, group by group. Undefined where the formula scores each instance apart. */
export function groupsOf({ board, state }: Scored, team: number): ExplainedGroup[] | undefined {
  return board.grouped && state && groupScores(state, state.teams[team].results);
}

/** As JSON gives them. */
function plainGroupsOf(scored: Scored, team: number): { groups: GroupScore[] } | undefined {
  const groups = groupsOf(scored, team)?.map(({ reason, ...group }) => group);
  return groups && { groups };
}

export function resultsOf(scored: Scored): Results {
  const { board, state } = scored;
  const bounds = boundsOf(scored);
  const known = (state?.instances ?? []).flatMap(({ bound }) => bound ?? []);
  const provisional = board.instances.filter((_, at) => board.provisional[at]);
  const rows = new Map(board.teams.map((team, index) => [team, board.values[index]]));
  const { floor, formula } = board.rules;
  const worst = worstValues(board);
  const live = livePlaces(state, (round) => scoreState(round).standings);
  return {
    ...(state && hasFinals(state.settings) && { round: state.round }),
    standings: board.standings.map((standing) => ({
      ...standing,
      ...live.get(standing.team),
      ...measuresOf(rows.get(standing.team) ?? [], bounds, worst, board.rules),
      ...(board.grouped && plainGroupsOf(scored, board.teams.indexOf(standing.team))),
    })),
    baseline: board.baseline && {
      ...measuresOf(board.baseline, bounds, worst, board.rules),
      runs: baselineRuns(scored),
    },
    runs: board.teams.flatMap((_, team) =>
      board.instances.flatMap((_, instance) => scoredRun(scored, team, instance) ?? []),
    ),
    rules: { floor, tie: board.tie, formula: formula ?? undefined },
    outOf: board.outOf,
    unfinished: (state ? unfinishedRuns(state) : 0) + failedBaselineRuns(scored).length,
    provisional: provisional.length > 0 ? provisional : undefined,
    bounds: { known: known.length, proven: known.filter(({ limit, best }) => limit === best).length },
  };
}

/** The instances that cannot be scored because the baseline ran and has no value on them. */
export function failedBaselineRuns({ board, state }: Scored): number[] {
  return [...board.instances.keys()].filter((at) => {
    return board.provisional[at] && !(state?.baseline && isUnjudged(state.baseline.results[at]));
  });
}

/** Each instance's bound. A team that beats the search's own plan narrows it; a published best value stays as given. */
export function boundsOf({ board, state }: Scored): Array<Bound | null> {
  return board.ranges.map((range, at) => {
    const bound = state?.instances[at].bound ?? null;
    const isBeaten = bound?.limit && range && shortfallOf(bound.best, range.best, board.rules) < 0;
    return isBeaten ? { limit: bound.limit, best: range.best } : bound;
  });
}

/** Per instance, the worst value of the teams and the baseline. */
function worstValues({ ranges, baseline, rules }: Board): Values {
  return ranges.map((range, at) => {
    const own = baseline?.[at] ?? null;
    return range && (own === null || shortfallOf(range.worst, own, rules) < 0) ? range.worst : own;
  });
}

function measuresOf(values: Values, bounds: ReadonlyArray<Bound | null>, worst: Values, rules: Rules): Measures {
  const meanOrNull = (figures: readonly number[]): number | null => (figures.length > 0 ? mean(figures) : null);
  const meanGap = (target: (bound: Bound) => string): number | null => {
    return meanOrNull(bounds.flatMap((bound, at) => (bound ? gapOf(target(bound), values[at], rules, worst[at]) : [])));
  };
  return {
    gap: meanGap(({ limit, best }) => limit ?? best),
    gapToBest: meanGap(({ best }) => best),
    meanValue: meanOrNull(values.flatMap((value) => numberOf(value) ?? [])),
  };
}

export function judgedRunOf(team: string, instance: string, facts: RunFacts): JudgedRun {
  const { verdict, cpuMs, wallMs, memoryKiB, detail } = facts;
  const value = numberOf(facts.value);
  return Object.assign(
    { team, instance, verdict, value, profit: value, cpuMs, wallMs, memoryKiB, detail },
    facts.repeats && { repeats: facts.repeats.map((repeat) => numberOf(repeat.value)) },
    (facts.repeats ?? [facts]).some(isDisturbed) && { disturbed: true as const },
  );
}

/** With the program's `[DATA]`, which is not for students: it could tell them of a secret instance. */
export function reportedRunOf(team: string, instance: string, facts: RunFacts & { stderr?: string }): JudgedRun {
  const data = dataOf(facts.stderr ?? '');
  return Object.assign(judgedRunOf(team, instance, facts), data && { data });
}

function scoredRun({ board, state }: Scored, team: number, instance: number): ScoredRun | undefined {
  const facts = state
    ? state.teams[team].results[instance]
    : tableFacts(board.measured.values[team][instance], board.rules);
  const score = board.scores[team][instance];
  return facts && Object.assign(reportedRunOf(board.teams[team], board.instances[instance], facts), { score });
}

function baselineRuns({ board, state }: Scored): JudgedRun[] {
  return board.instances.flatMap((instance, at) => {
    const facts = state ? state.baseline?.results[at] : tableFacts(board.measured.baseline?.[at] ?? null, board.rules);
    return facts ? reportedRunOf(state?.baseline?.name ?? 'baseline', instance, facts) : [];
  });
}

/** A table does not say how a run failed; like an empty output, an empty cell is `malformed`. */
function tableFacts(value: string | null, rules: Rules): RunFacts {
  const facts = { value, cpuMs: null, wallMs: null, memoryKiB: null };
  if (value === null)
    return { ...facts, verdict: 'malformed', detail: `the table has no ${tableValueName(rules)} for this run` };
  if (isLoss(value, rules)) return { ...facts, verdict: 'negative', detail: 'the plan loses money' };
  return { ...facts, verdict: 'ok', detail: '' };
}

/** What the problem calls its objective. */
export function valueNameOf({ board, state }: Scored): string {
  return state?.settings.problem.valueName ?? tableValueName(board.rules);
}

function tableValueName({ lossScoresZero }: Rules): string {
  return lossScoresZero ? 'profit' : 'value';
}
