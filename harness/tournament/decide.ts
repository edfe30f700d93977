// What staff decide in a review, for the command line and the server alike.

import type { Finding } from '../results/api.ts';
import { reviewOf } from '../results/findings/review.ts';
import { UNJUDGED_CODES } from '../results/findings/rules/unjudged.ts';
import type { Scored } from '../results/score-state.ts';
import { shortfallOf } from '../scoring/gap.ts';
import { isLoss } from '../scoring/instance-scores.ts';
import { uploadsFor } from '../store/counted-uploads.ts';
import type { DecisionLog } from '../store/decision-log.ts';
import type { NewDecision } from '../store/decisions.ts';
import { asJudged, type CountedResult, type Ruling } from '../store/rulings.ts';
import type { Player, State } from '../store/state.ts';
import { parseDecimal } from '../support/decimal.ts';
import { InputError } from '../support/errors.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';

/** Who decides, and why. */
export interface Decider {
  readonly by: string;
  readonly reason: string;
}

export interface RulingRequest extends Decider {
  readonly team: Player;
  /** None means all. */
  readonly instances: readonly string[];
  /** `failed`, a value, or `judged` to take a ruling back. */
  readonly as: string;
}

const LONGEST_REASON = 1000;

/** Accepts open findings, or with `accepted` false opens accepted ones again. A wrong id stores nothing. */
export async function acceptFindings(
  log: DecisionLog,
  scored: Scored,
  request: Decider & { readonly ids: readonly string[]; readonly accepted: boolean },
): Promise<Finding[]> {
  const { by, ids, accepted } = request;
  const reason = reasonOf(request);
  const findings = [...new Set(ids)].map((id) => findingCalled(id, scored, accepted));
  for (const { id, message } of findings)
    await log.add({ kind: 'acceptance', by, finding: id, accepted, message, reason });
  return findings;
}

function findingCalled(id: string, scored: Scored, isToAccept: boolean): Finding {
  const { open, accepted } = reviewOf(scored);
  const isIt = (finding: Finding): boolean => finding.id === id.trim().toLowerCase();
  const finding = [...open, ...accepted].find(isIt);
  if (finding === undefined) {
    const known = (isToAccept ? open : accepted).map((each) => `${each.id} (${each.code})`);
    const others = known.length === 0 ? 'there are none' : `there are ${someNames(known)}`;
    throw new InputError(
      `there is no ${isToAccept ? 'open' : 'accepted'} finding "${id}"; ${others}. An id changes when its facts do.`,
    );
  }
  if (isToAccept && UNJUDGED_CODES.includes(finding.code))
    throw new InputError(
      `${finding.id} cannot be accepted, since that would leave runs without a score. ${finding.remedy}`,
    );
  return finding;
}

/** Stores what a team's runs count as, and gives the instances ruled on. A mistake stores nothing. */
export async function ruleOnRuns(log: DecisionLog, state: State, request: RulingRequest): Promise<string[]> {
  const rulings = rulingsFor(state, request);
  for (const ruling of rulings) await log.add(ruling);
  return [...new Set(rulings.map(({ instance }) => instance))];
}

export function rulingsFor(state: State, request: RulingRequest): Array<Extract<NewDecision, { kind: 'ruling' }>> {
  const { team, by } = request;
  const reason = reasonOf(request);
  if (team.submission === null) throw new InputError(`"${team.name}" has no upload that counts, so no run to rule on`);
  const isForAll = request.instances.length === 0;
  const places = isForAll ? [...state.instances.keys()] : request.instances.map((name) => placeOf(name, state));
  const rulings = [...new Set(places)].flatMap((at) => {
    const instance = state.instances[at].name;
    const ruled = outcomeOf(request.as, state, at);
    if (isForAll && places.length > 1 && ruled?.value != null)
      throw new InputError('a value belongs to one instance; name it');
    const counted = team.results[at];
    if (ruled !== null && counted?.verdict === 'skipped') {
      if (isForAll) return [];
      throw new InputError(
        `the run of "${team.name}" on "${instance}" is skipped: ${counted.detail}; rule on that one`,
      );
    }
    if (ruled !== null && counted === undefined)
      throw new InputError(`"${team.name}" has not been run on "${instance}" yet`);
    return competingResults(state, team, at)
      .filter((result) => ruled !== null || result.overruled)
      .map(asJudged)
      .map(({ program, input, parameters, verdict, value }) => {
        return { team: team.name, instance, program, input, parameters, judged: { verdict, value }, ruled };
      });
  });
  if (rulings.length === 0) throw new InputError(`there is no ruling on those runs of "${team.name}" to take back`);
  return rulings.map((ruling) => ({ kind: 'ruling', by, reason, ...ruling }));
}

/** Several uploads of answer files may hold an answer to one instance, and any that is not ruled on would count. */
function competingResults({ settings, instances, lookup }: State, team: Player, at: number): CountedResult[] {
  const instance = instances[at];
  return uploadsFor(settings, team, instance.name).flatMap(
    (upload) => lookup.median(team.name, upload, instance) ?? [],
  );
}

function placeOf(name: string, { instances }: State): number {
  const names = instances.map((instance) => instance.name);
  if (names.includes(name)) return names.indexOf(name);
  throw new InputError(`there is no instance "${name}"${didYouMean(name, names) || `; there are ${someNames(names)}`}`);
}

function outcomeOf(written: string, { settings: { problem }, instances }: State, at: number): Ruling['ruled'] {
  if (written === 'judged') return null;
  if (written === 'failed') return { verdict: 'infeasible', value: null };
  const value = parseDecimal(written);
  if (value === null)
    throw new InputError(`a run counts as "failed", as a number, or as "judged", not as "${written}"`);
  const { name, bound } = instances[at];
  if (bound?.limit && shortfallOf(bound.limit, value, problem) < 0)
    throw new InputError(`no output can have the value ${value} on "${name}", whose bound is ${bound.limit}`);
  return { verdict: isLoss(value, problem) ? 'negative' : 'ok', value };
}

function reasonOf({ reason }: Decider): string {
  const text = reason.trim();
  // Remedies are printed with this word in the reason's place.
  if (text === '' || text === 'TEXT') throw new InputError('give a reason, which is stored with the decision');
  if (text.length > LONGEST_REASON) throw new InputError(`a reason has at most ${LONGEST_REASON} characters`);
  return text;
}
