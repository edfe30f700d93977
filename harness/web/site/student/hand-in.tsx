import type { JSX } from 'preact';
import type { TeamView } from '../../../server/shared/api.ts';
import { quotaRefusal, quotaWarnings } from '../../../server/shared/quota.ts';
import { Card } from '../../components/card.tsx';
import { Aside } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
import { linkTo } from '../router.ts';
import { clockText, hasPassed, useServerTime } from './clock.ts';
import { DropZone } from './drop-zone.tsx';
import { post } from './outbox.ts';
import { againParcel, uploadParcel } from './parcels.ts';

interface Props {
  readonly view: TeamView;
}

export function HandInCard({ view }: Props): JSX.Element {
  const { course, uploading } = view;
  const now = useServerTime(course);
  return (
    <Card title={t('hand-in.title')}>
      <DropZone
        label={t(uploading.counts === 'last' ? 'hand-in.drop' : 'hand-in.drop-answers')}
        hint={effectOfUpload(view, now)}
        refusal={quotaRefusal(uploading.usage)}
        mostMiB={course.mostUploadMiB}
        to="submissions"
        parcelOf={(file) => uploadParcel(file, view)}
      />
      <NextUpload view={view} />
      <QuotaWarnings view={view} />
      {uploading.hasSamples && (
        <p class="small">
          <a href={linkTo(['try'])}>{t('hand-in.try-first')}</a>
        </p>
      )}
    </Card>
  );
}

/** Offered only while the copy would count. The page must show the deliveries to `submissions`. */
export function HandInAgain({ id, view }: Props & { readonly id: number }): JSX.Element | null {
  const now = useServerTime(view.course);
  if (whyNotCounted(view, now) || quotaRefusal(view.uploading.usage, true)) return null;
  return (
    <p class="links">
      <button type="button" onClick={() => post(againParcel(id, view))}>
        {t('upload.hand-in-again', { id })}
      </button>
      <span class="muted small">{t('upload.again-hint')}</span>
    </p>
  );
}

export function NextUpload({ view }: Props): JSX.Element | null {
  const now = useServerTime(view.course);
  const { next, isLateAllowed } = view.uploading;
  if (next === null || hasPassed(next, now) || quotaRefusal(view.uploading.usage, true)) return null;
  const at = Date.parse(next.at);
  const { deadline } = view.course;
  return (
    <Aside>
      {t('hand-in.next-at', { time: clockText(next), seconds: Math.ceil((at - now) / 1000) })}{' '}
      {hasPassed(deadline, at) && !hasPassed(deadline, now) && !isLateAllowed && t('hand-in.next-is-late')}
    </Aside>
  );
}

export function QuotaWarnings({ view }: Props): JSX.Element {
  return <Aside>{quotaWarnings(view.uploading.usage).map(translate).join(' ')}</Aside>;
}

/** What an upload made at this instant would do. */
function effectOfUpload(view: TeamView, now: number): string {
  const rule = t(`hand-in.${view.uploading.counts}-counts`);
  return (
    whyNotCounted(view, now) ?? (hasPassed(view.course.deadline, now) ? `${t('hand-in.late-allowed')} ${rule}` : rule)
  );
}

function whyNotCounted({ course, uploading }: TeamView, now: number): string | undefined {
  if (uploading.isDisqualified) return t('hand-in.disqualified');
  if (uploading.isPinned) return t('hand-in.pinned');
  return hasPassed(course.deadline, now) && !uploading.isLateAllowed ? t('hand-in.closed') : undefined;
}
