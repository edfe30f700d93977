import { describeException } from '../../course/exceptions.ts';
import { english } from '../../messages/english.ts';
import { shownVerdict } from '../../messages/shown-verdict.ts';
import type { Submission } from '../../store/facts.ts';
import type { Player } from '../../store/state.ts';
import { plural, someNames } from '../../support/plural.ts';

interface Outcome {
  /** In the course's points: before any penalty, and what that took. */
  readonly earned: number;
  readonly deducted: number;
  /** Per instance. */
  readonly scores: readonly number[];
}

const LONGEST_CAUSE = 200;

/** What a person should know of a team's grade before handing it in. Every zero has a flag that tells its kind. */
export function teamFlags(team: Player, { earned, deducted, scores }: Outcome): string[] {
  const { submission, counted, submissions, exception, late, ignored } = team;
  const isZero = earned <= 0 && !exception?.disqualified;
  const uncounted = late.filter((upload) => !counted.includes(upload)).length;
  const earlier = submission ? submissions.indexOf(counted[0]) : 0;
  const decision = exception && describeException(exception);
  return [
    team.absence,
    isZero && submission && (scores.some((score) => score > 0) ? cancelledFlag(scores) : zeroFlag(team, submission)),
    isZero && earlier > 0 && `it has ${plural(earlier, 'earlier upload')}`,
    ignored.length > 0 && `ignored: ${someNames(ignored)}`,
    uncounted < late.length && 'late, but counted',
    submission && uncounted > 0 && `${plural(uncounted, 'late upload')} not counted`,
    decision && `exception: ${decision}`,
    deducted > 0 && `the penalty took ${deducted.toFixed(2)} of ${earned.toFixed(2)}`,
  ].filter((flag): flag is string => Boolean(flag));
}

/** A formula can give points below zero. */
function cancelledFlag(scores: readonly number[]): string {
  const [gains, losses] = [1, -1].map((sign) => scores.filter((score) => Math.sign(score) === sign).length);
  return `its points on ${plural(gains, 'instance')} are cancelled by points below 0 on ${losses}`;
}

function zeroFlag({ results }: Player, submission: Submission): string {
  const unreadable = submission.fault ?? submission.program?.fault;
  if (unreadable) return `unreadable: ${firstLine(english(unreadable))}`;
  const failure = results.find((result) => result?.verdict === 'compile-error');
  if (failure && shownVerdict(failure) === 'no-program') return 'no program in the upload';
  if (failure) return `did not compile: ${firstLine(failure.detail)}`;
  const verdicts = results.map((result) => result?.verdict);
  const counts = [...new Set(verdicts)].map(
    (verdict) => `${verdicts.filter((other) => other === verdict).length} ${verdict}`,
  );
  return `no points on any instance: ${counts.join(', ')}`;
}

function firstLine(text: string): string {
  const [line] = text.split('\n');
  return line.length > LONGEST_CAUSE ? `${line.slice(0, LONGEST_CAUSE)}…` : line;
}
