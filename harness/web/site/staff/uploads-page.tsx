import type { JSX } from 'preact';
import type { SubmissionList } from '../../../server/shared/api.ts';
import { refreshMs } from '../../../server/shared/refresh.ts';
import { t } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { UploadTable } from './upload-table.tsx';

export function UploadsPage({ query }: PageProps): JSX.Element {
  const page = Math.max(1, Math.floor(Number(query.get('page'))) || 1);
  const live = useLive<SubmissionList>(`submissions?page=${page}`, ({ submissions }) => refreshMs(submissions));
  return (
    <Screen title={t('upload.list')}>
      <Loaded live={live}>
        {({ submissions, pages }) => (
          <section>
            {submissions.length === 0 ? (
              <p>{t('staff.no-uploads')}</p>
            ) : (
              <UploadTable title={t('upload.list')} uploads={submissions} />
            )}
            {pages > 1 && (
              <p class="controls">
                {page > 1 && <a href={linkTo(['uploads'], { page: page - 1 })}>{t('staff.newer')}</a>}
                <span>{t('staff.page-of', { page, pages })}</span>
                {page < pages && <a href={linkTo(['uploads'], { page: page + 1 })}>{t('staff.older')}</a>}
              </p>
            )}
          </section>
        )}
      </Loaded>
    </Screen>
  );
}
