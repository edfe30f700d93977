// The review looks at the outcome for grades that may be wrong. docs/review.md lists the rules.
import { english } from '../../messages/english.ts';
import { decisionsOf } from '../../store/decisions.ts';
import { contentHash } from '../../support/hash.ts';
import type { AcceptedFinding, Finding } from '../api.ts';
import type { Scored } from '../score-state.ts';
import type { Doubt } from './rule.ts';
import { BOARD_RULES, CLASS_RULES, RUN_RULES } from './rules.ts';
import { Steps } from './steps.ts';
import { playedSubjectOf, subjectOf, takesUploads } from './subject.ts';

export interface Review {
  /** Those of level `decide` first. */
  readonly open: readonly Finding[];
  readonly accepted: readonly AcceptedFinding[];
  /** By a finding's id, for a page that puts it in its own words. */
  readonly doubts: ReadonlyMap<string, Doubt>;
}

const ID_DIGITS = 8;

/** Several views of one board each ask for its findings. A server's board may outlast the deadline, which adds some. */
const reviews = new WeakMap<Scored['board'], { readonly isEarly: boolean; readonly review: Review }>();

/** For staff only: a finding names other teams, and instances that may be secret. */
export function reviewOf(scored: Scored): Review {
  const isEarly = scored.state !== undefined && takesUploads(scored.state);
  const known = reviews.get(scored.board);
  const review = known?.isEarly === isEarly ? known.review : makeReview(scored);
  reviews.set(scored.board, { isEarly, review });
  return review;
}

export function openFindings(scored: Scored): readonly Finding[] {
  return reviewOf(scored).open;
}

export function needsDecision({ level }: Finding): boolean {
  return level === 'decide';
}

function makeReview(scored: Scored): Review {
  const programs = new Map(scored.state?.teams.map(({ name, submission }) => [name, submission?.program?.key]));
  const doubts = doubtsOf(scored);
  const steps = new Steps(scored);
  const findings = doubts.map((doubt) => findingOf(doubt, programs, steps));
  const decisions = decisionsOf(scored.state?.decisions ?? [], 'acceptance');
  const latest = new Map(decisions.map((decision) => [decision.finding, decision]));
  const isOpen = ({ id }: Finding): boolean => !latest.get(id)?.accepted;
  const isExplained = ({ causes = [] }: Doubt, effect: Finding): boolean =>
    findings.some((cause) => causes.includes(cause.code) && isOpen(cause) && overlaps(effect, cause));
  const open = findings.filter((finding, at) => isOpen(finding) && !isExplained(doubts[at], finding));
  const accepted = findings.flatMap((finding) => {
    const decision = latest.get(finding.id);
    if (!decision?.accepted) return [];
    return { ...finding, accepted: { by: decision.by, at: decision.at, reason: decision.reason } };
  });
  return {
    open: [...open.filter(needsDecision), ...open.filter((finding) => !needsDecision(finding))],
    accepted,
    doubts: new Map(findings.map(({ id }, at) => [id, doubts[at]])),
  };
}

function overlaps(effect: Finding, cause: Finding): boolean {
  const by = effect.instances.length > 0 ? 'instances' : 'teams';
  return effect[by].some((name) => cause[by].includes(name));
}

function doubtsOf(scored: Scored): Doubt[] {
  const subject = subjectOf(scored);
  const played = scored.state && playedSubjectOf(subject, scored.state);
  const rules = [...RUN_RULES, ...(played?.isClass ? CLASS_RULES : [])];
  return [...(played ? rules.flatMap((rule) => rule(played)) : []), ...BOARD_RULES.flatMap((rule) => rule(subject))];
}

/** The id leaves out the wording and the directory's path, so an acceptance outlasts an upgrade and a move. */
function findingOf(doubt: Doubt, programs: ReadonlyMap<string, string | undefined>, steps: Steps): Finding {
  const { code, level, teams = [], instances = [], message, remedy } = doubt;
  const facts = doubt.facts ?? [teams.toSorted().map((team) => [team, programs.get(team)]), instances.toSorted()];
  const id = contentHash(JSON.stringify([code, level, facts])).slice(0, ID_DIGITS);
  return { id, code, level, teams, instances, message: english(message), remedy: english(remedy(steps)) };
}
