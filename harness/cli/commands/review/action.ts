import { describeAccepted, describeFindings, describeOutcome } from '../../../report/findings-text.ts';
import { needsDecision, reviewOf } from '../../../results/findings/review.ts';
import { scoreForReport } from '../../../results/score-state.ts';
import { readState } from '../../../store/state.ts';
import { InputError } from '../../../support/errors.ts';
import { EXIT } from '../../exit.ts';
import { print, printJson } from '../../output.ts';
import type { DecisionFlags } from './decide.ts';

export interface ReviewFlags extends DecisionFlags {
  readonly json?: boolean;
}

export async function review(folder: string, flags: ReviewFlags): Promise<void> {
  const { accept, reopen, rule, instance, as, reason, by } = flags;
  if (rule === undefined && (instance ?? as) !== undefined)
    throw new InputError('--instance and --as need --rule TEAM');
  if ((accept ?? reopen ?? rule) !== undefined) await (await import('./decide.ts')).decide(folder, flags);
  else if ((reason ?? by) !== undefined) throw new InputError('--reason and --by need --accept, --reopen or --rule');

  const { open, accepted } = reviewOf(scoreForReport(readState(folder)));
  if (flags.json) printJson({ findings: open, accepted });
  else
    print([...accepted.map(describeAccepted), ...describeFindings(open), describeOutcome(open, folder)].join('\n\n'));
  if (open.some(needsDecision)) process.exitCode = EXIT.rejected;
}
