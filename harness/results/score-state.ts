// A state → its board: the scores and standings.
import { DEFAULT_EQUAL_WITHIN, type Rules } from '../scoring/formula.ts';
import { type Direction, shortfallOf } from '../scoring/gap.ts';
import { fullPointsOf, pointsOf } from '../scoring/grade-groups.ts';
import { GROUPS_FORMULA } from '../scoring/groups.ts';
import { bestValue } from '../scoring/known-value.ts';
import { parseFormula } from '../scoring/parse-formula.ts';
import { type Adjustment, type Board, scoreValues } from '../scoring/score-values.ts';
import { weightsOf } from '../scoring/weights.ts';
import { NONE } from '../settings/choices.ts';
import type { Settings } from '../store/facts.ts';
import type { Player, State } from '../store/state.ts';
import { compareDecimals } from '../support/decimal.ts';
import { causeOf, HarnessError, InputError } from '../support/errors.ts';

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
  const valuesOf = ({ results }: Player): Array<string | null> => results.map((result) => result?.value ?? null);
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
