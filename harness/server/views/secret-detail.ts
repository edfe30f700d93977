import { reasonOf } from '../../messages/explained.ts';
import { en } from '../../messages/locales/en.ts';
import { type Code, type Message, message, messagesIn, type Text } from '../../messages/message.ts';
import type { Result } from '../../store/facts.ts';

type Outcome = Pick<Result, 'verdict' | 'detail' | 'reason'>;

/** Why a run ended as it did, as far as a student may know. */
export function reasonForStudents(outcome: Outcome, isSample: boolean): Text {
  const { verdict } = outcome;
  if (verdict === 'judge-error') return message('secret.judge-error');
  // The compiler never meets an instance.
  if (isSample || verdict === 'compile-error') return reasonOf(outcome);
  if (verdict === 'ok') return '';
  // The stored reason may quote the program or the instance, so nothing of it is passed on but its codes.
  const parts = messagesIn(outcome.reason);
  const signal = parts.find(({ code }) => code.startsWith('signal.'));
  const [kind] = parts.flatMap(kindOf);
  const general = message(`secret.${verdict}`);
  return signal ?? (kind ? message('secret.with-kind', { verdict: general, kind }) : general);
}

/** A message `X` may have a companion `X.kind`, which names the fault without any figure. */
function kindOf({ code }: Message): Message[] {
  const kind = `${code}.kind`;
  return Object.hasOwn(en, kind) ? [{ code: kind as Code }] : [];
}
