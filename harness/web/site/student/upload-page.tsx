import type { JSX } from 'preact';
import type { SubmissionView, TeamView } from '../../../server/shared/api.ts';
import { refreshMs } from '../../../server/shared/refresh.ts';
import { isStaff } from '../../../server/shared/roles.ts';
import { Card } from '../../components/card.tsx';
import { GroupTable } from '../../components/group-table.tsx';
import { t } from '../../locale.ts';
import { type Live, useLive } from '../requests.ts';
import { linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { Deliveries } from './deliveries.tsx';
import { FinalResultsCard } from './final-page.tsx';
import { HandInAgain, NextUpload } from './hand-in.tsx';
import { RunTable, VerdictCounts } from './run-table.tsx';
import { TeamScreen } from './team-screen.tsx';
import { UploadSummary } from './upload-summary.tsx';

/** For its team and for staff. */
export function UploadPage({ params: { id } }: Pick<PageProps, 'params'>): JSX.Element {
  const live = useUpload(id);
  const title = t('upload.title', { id: Number(id) || 0 });
  return isStaff(useSession()) ? (
    <Screen title={title}>
      <Loaded live={live}>{(upload) => <Upload upload={upload} />}</Loaded>
    </Screen>
  ) : (
    <TeamScreen title={title} sendsTo="submissions">
      {(team) => <Loaded live={live}>{(upload) => <Upload upload={upload} team={team} />}</Loaded>}
    </TeamScreen>
  );
}

export function useUpload(id: string): Live<SubmissionView> {
  return useLive<SubmissionView>(`submissions/${encodeURIComponent(id)}`, (upload) => refreshMs([upload]));
}

function Upload({ upload, team }: { readonly upload: SubmissionView; readonly team?: TeamView }): JSX.Element {
  return (
    <>
      <section>
        <UploadSummary upload={upload} team={team} />
        {team && !upload.counts && <HandInAgain id={upload.id} view={team} />}
        {team && <Deliveries to="submissions" />}
        {team && !upload.counts && <NextUpload view={team} />}
        {!team && (
          <p class="links">
            {!upload.isBaseline && (
              <a href={linkTo(['teams', upload.team])}>
                <bdi>{upload.team}</bdi>
              </a>
            )}
            <a href={linkTo(['uploads', upload.id, 'source'])}>{t('upload.source')}</a>
          </p>
        )}
      </section>
      <FinalResultsCard upload={upload} />
      {upload.groups && (
        <Card title={t('groups.title')}>
          <GroupTable groups={upload.groups} />
        </Card>
      )}
      <Card title={t('upload.results')} actions={<VerdictCounts runs={upload.runs} />}>
        <RunTable upload={upload} />
      </Card>
    </>
  );
}
