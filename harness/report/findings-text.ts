import type { AcceptedFinding, Finding } from '../results/api.ts';
import { needsDecision } from '../results/findings/review.ts';
import { command } from '../results/findings/wording.ts';
import { inert } from '../support/inert-text.ts';
import { plural } from '../support/plural.ts';

/** One line, for a warning or a sheet's notes. */
export function findingLine(finding: Finding): string {
  return needsDecision(finding) ? `To decide (${finding.id}): ${finding.message} ${finding.remedy}` : finding.message;
}

/** Every open finding with its remedy. */
export function describeFindings(findings: readonly Finding[]): string[] {
  return findings.map(({ id, level, code, message, remedy }) =>
    [`${level === 'decide' ? 'DECIDE' : 'note'} ${id} (${code})`, `  ${inert(message)}`, `  ${inert(remedy)}`].join(
      '\n',
    ),
  );
}

export function describeAccepted({ id, code, message, accepted: { by, at, reason } }: AcceptedFinding): string {
  const when = `${at.slice(0, 16).replace('T', ' ')} UTC`;
  return [`accepted ${id} (${code})`, `  ${inert(message)}`, `  ${inert(`By ${by} on ${when}: ${reason}`)}`].join('\n');
}

/** What is left to do. A table has no directory to store a decision in. */
export function describeOutcome(findings: readonly Finding[], folder: string | undefined): string {
  const open = findings.filter(needsDecision);
  if (open.length === 0) return 'Nothing is left to decide.';
  const count = `${plural(open.length, 'finding')} to decide before these are grades.`;
  if (folder === undefined) return count;
  const accept = command('review', folder, '--accept', open.length === 1 ? open[0].id : 'ID', '--reason', 'TEXT');
  return inert(`${count} If the grades are right as they are: ${accept}`);
}

/** What `run` and `score` end with: notes in a line each, and then what must be decided. Empty if there is nothing. */
export function describeBriefly(findings: readonly Finding[], folder: string | undefined): string[] {
  const notes = findings.filter((finding) => !needsDecision(finding)).map(({ message }) => `Note: ${inert(message)}`);
  const open = findings.filter(needsDecision);
  return [
    ...(notes.length > 0 ? [notes.join('\n')] : []),
    ...(open.length > 0 ? [...describeFindings(open), describeOutcome(open, folder)] : []),
  ];
}
