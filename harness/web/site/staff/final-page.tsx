import type { JSX } from 'preact';
import { message, type Text } from '../../../messages/message.ts';
import { t } from '../../locale.ts';
import { ask } from '../requests.ts';
import { useSession } from '../session.ts';
import { FinalScreen } from '../student/final-page.tsx';
import { ActionButton } from './action-button.tsx';

export function StaffFinalPage(): JSX.Element {
  const mayEnd = useSession().role === 'instructor';
  return (
    <FinalScreen
      whileWaiting={mayEnd && <ActionButton label={t('final.end-now')} warning={t('final.end-warning')} act={endNow} />}
    />
  );
}

async function endNow(): Promise<Text> {
  await ask('final', 'POST', {});
  return message('final.ended');
}
