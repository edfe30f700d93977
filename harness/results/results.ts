import { dataOf } from '../execution/data-lines.ts';
import type { Bound } from '../problems/problem.ts';
import { DEFAULT_EQUAL_WITHIN, type Rules } from '../scoring/formula.ts';
import { type Direction, gapOf, shortfallOf } from '../scoring/gap.ts';
import { fullPointsOf, pointsOf } from '../scoring/grade-groups.ts';
import { GROUPS_FORMULA } from '../scoring/groups.ts';
import { isLoss } from '../scoring/instance-scores.ts';
import { bestValue } from '../scoring/known-value.ts';
import { parseFormula } from '../scoring/parse-formula.ts';
import { type Adjustment, type Board, scoreValues } from '../scoring/score-values.ts';
import { weightsOf } from '../scoring/weights.ts';
import { NONE } from '../settings/choices.ts';
import type { Settings } from '../store/facts.ts';
import { hasFinals } from '../store/finals.ts';
import { type CountedResult, isDisturbed } from '../store/rulings.ts';
import { isUnjudged, type Player, type State, unfinishedRuns } from '../store/state.ts';
import { compareDecimals } from '../support/decimal.ts';
import { causeOf, HarnessError, InputError } from '../support/errors.ts';
import { mean } from '../support/sum.ts';
import type { GroupScore, JudgedRun, Measures, Results, ScoredRun } from './api.ts';
import type { ExplainedGroup } from './explained-group.ts';
import { groupScores } from './group-scores.ts';
import { livePlaces } from './live-places.ts';

/** A scoreboard with the tournament it came from, unless it came from a table. */
export interface Scored {
  readonly board: Board;
  readonly state?: State;
}

/** The rules that a reader may try in place of the stored ones. */
export interface TrialRules {
  readonly floor?: Rules['floor'];
  readonly tie?: number;
  /** `none` for the default. */
  readonly formula?: string;
  readonly fullMarks?: number;
  readonly equalWithin?: number;
}

type RunFacts = Pick<
  CountedResult,
  'verdict' | 'value' | 'cpuMs' | 'wallMs' | 'memoryKiB' | 'detail' | 'repeats' | 'disturbed' | 'overruled'
>;
type Values = ReadonlyArray<string | null>;

export function numberOf(value: string | null | undefined): number | null {
  return value == null ? null : Number(value);
}

/** The problem, with all that is needed to say which of two values is better. */
export function directionOf({ problem, equalWithin }: Settings): Settings['problem'] & Direction {
  return { ...problem, equalWithin };
}

/** Full marks belong to their formula, so they do not carry over to another. */
export function rulesWith(
  { objective, lossScoresZero }: Pick<Rules, 'objective' | 'lossScoresZero'>,
  own: TrialRules,
  trial: TrialRules,
): Rules {
  try {
    if (trial.formula !== undefined && trial.formula !== NONE) parseFormula(trial.formula);
  } catch (error) {
    throw new InputError(`--formula: ${causeOf(error)}`);
  }
  const formula = trial.formula ?? own.formula ?? NONE;
  return {
    objective,
    lossScoresZero,
    formula: formula === NONE ? null : formula,
    floor: trial.floor ?? own.floor ?? 'feasible',
    tie: trial.tie ?? own.tie,
    equalWithin: trial.equalWithin ?? own.equalWithin ?? DEFAULT_EQUAL_WITHIN,
    fullMarks: trial.fullMarks ?? (formula === (own.formula ?? NONE) ? own.fullMarks : undefined),
  };
}

/** Scores the current results under the tournament's own rules, or under those given. */
export function scoreState({ settings, teams, instances, baseline, lookup }: State, trial: TrialRules = {}): Board {
  const rules = rulesWith(settings.problem, settings, trial);
  const grouping = rules.formula?.trim() === GROUPS_FORMULA ? lookup.grouping : undefined;
  const valuesOf = ({ results }: Player): Values => results.map((result) => result?.value ?? null);
  const table = {
    teams: teams.map(({ name }) => name),
    instances: instances.map(({ name }) => name),
    values: teams.map(valuesOf),
    baseline: baseline && valuesOf(baseline),
    known: instances.map(({ bound, bestEver }, at) =>
      bestValue([bound?.best, bestEver, baseline?.results[at]?.value], settings.problem),
    ),
    weights: weightsOf(instances, settings.weights, settings.instances),
    grouped: grouping && {
      points: teams.map(({ results }) => pointsOf(grouping.grade(results))),
      full: fullPointsOf(grouping.root),
    },
    adjustments: teams.map(adjustmentOf),
  };
  return scoreValues(table, rules);
}

function adjustmentOf({ exception }: Player): Adjustment | undefined {
  if (exception === undefined) return undefined;
  const { disqualified: excluded, penalty } = exception;
  if (penalty === undefined) return { excluded };
  const amount = Number.parseFloat(String(penalty));
  return { excluded, penalty: String(penalty).endsWith('%') ? { percent: amount } : { points: amount } };
}

/** Scores a tournament for showing. A value past a bound means that the checker or the bound is wrong, so it throws. */
export function scoreForReport(state: State, trial: TrialRules = {}): Required<Scored> {
  const { problem } = state.settings;
  state.instances.forEach(({ name, bound }, at) => {
    for (const { name: team, results } of state.teams) {
      const value = results[at]?.value;
      if (!bound?.limit || !value || shortfallOf(bound.limit, value, problem) >= 0) continue;
      const side = compareDecimals(value, bound.limit) > 0 ? 'above its upper' : 'below its lower';
      throw new HarnessError(
        `internal error: "${team}" made ${value} on "${name}", ${side} bound of ${bound.limit}. ` +
          `The checker or the bound is wrong. Please report it, with ${state.folder}.`,
      );
    }
  });
  const board = scoreState(state, trial);
  if (trial.formula !== undefined && !state.baseline && board.provisional.includes(true)) {
    throw new InputError(
      `${state.folder}: the formula uses the baseline, and none played; add one with run --baseline`,
    );
  }
  const hasSkipped = state.teams.some(({ results }) => results.some((result) => result?.verdict === 'skipped'));
  if (hasSkipped && !board.grouped) {
    throw new InputError(
      `${state.folder}: the package's groups left some runs out, which another formula needs; give it to run --formula`,
    );
  }
  if (problem.groups && !board.grouped && trial.formula?.trim() === GROUPS_FORMULA)
    throw new InputError(
      `${state.folder}: under this formula the package's groups give the points; give it to run --formula`,
    );
  return { board, state };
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
