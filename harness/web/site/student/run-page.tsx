import type { JSX } from 'preact';
import type { SubmissionView } from '../../../server/shared/api.ts';
import { Aside } from '../../components/notices.tsx';
import { Output } from '../../components/output.tsx';
import { t } from '../../locale.ts';
import { linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { OtherDeliveries } from './deliveries.tsx';
import { RunEvidence, RunFigures } from './run-details.tsx';
import { useUpload } from './upload-page.tsx';

/** One upload on one instance, for its team and for staff. */
export function RunPage({ params: { id, instance } }: PageProps): JSX.Element {
  const live = useUpload(id);
  return (
    <Screen
      title={t('runs.title', { id: Number(id) || 0, instance })}
      actions={<a href={linkTo(['uploads', id])}>{t('home.details')}</a>}
    >
      <OtherDeliveries />
      <Loaded live={live}>{(upload) => <Run upload={upload} instance={instance} />}</Loaded>
    </Screen>
  );
}

function Run({ upload, instance }: { readonly upload: SubmissionView; readonly instance: string }): JSX.Element {
  const run = [...upload.runs, ...(upload.final?.runs ?? [])].find((each) => each.instance === instance);
  if (run === undefined) return <Aside>{t('refusal.no-run')}</Aside>;
  const isOpen = [...upload.instances, ...(upload.final?.instances ?? [])].some(
    ({ name, open }) => name === instance && open,
  );
  return (
    <section>
      <RunFigures run={run} valueName={upload.valueName} />
      {run.verdict === 'compile-error' && <Output title={t('upload.compiler')} text={upload.buildLog} />}
      {isOpen ? (
        // A regrade gives the run other evidence under the same address.
        <RunEvidence key={`${run.verdict} ${run.value} ${run.cpuMs}`} route={`submissions/${upload.id}`} run={run} />
      ) : (
        <p class="muted">{t('runs.secret')}</p>
      )}
    </section>
  );
}
