import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { shownVerdict } from '../../../messages/shown-verdict.ts';
import type { RunView, TeamView } from '../../../server/shared/api.ts';
import type { TrialView } from '../../../server/shared/task-api.ts';
import { valueText } from '../../../server/shared/wording.ts';
import { Card } from '../../components/card.tsx';
import { Alert, Aside } from '../../components/notices.tsx';
import { Output } from '../../components/output.tsx';
import { t, translate } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded } from '../screen.tsx';
import { DropZone } from './drop-zone.tsx';
import { trialParcel } from './parcels.ts';
import { RunEvidence, RunFigures } from './run-details.tsx';
import { reasonText, VerdictBadge } from './run-table.tsx';
import { TeamScreen } from './team-screen.tsx';

const RUNNING_MS = 700;

export function TrialPage(): JSX.Element {
  return (
    <TeamScreen title={t('trial.heading')} sendsTo="trial">
      {(view) => <Trying view={view} />}
    </TeamScreen>
  );
}

function Trying({ view }: { readonly view: TeamView }): JSX.Element {
  const live = useLive<{ trial: TrialView | null }>('trial', ({ trial }) =>
    trial?.status === 'running' ? RUNNING_MS : null,
  );
  return (
    <>
      <section>
        <DropZone
          label={t('trial.drop')}
          hint={t('trial.hint')}
          mostMiB={view.course.mostUploadMiB}
          to="trial"
          parcelOf={trialParcel}
        />
      </section>
      <Loaded live={live}>{({ trial }) => trial && <Trial key={trial.id} trial={trial} />}</Loaded>
    </>
  );
}

function Trial({ trial }: { readonly trial: TrialView }): JSX.Element {
  const { file, status, runs, samples } = trial;
  const unbuilt = runs.find(({ verdict }) => verdict === 'compile-error');
  const opened = runs.find(({ verdict }) => verdict !== 'ok') ?? runs[0];
  return (
    <Card title={t('trial.result', { file })}>
      <p role="status" class="links">
        <strong>{t(status === 'running' ? 'upload.running' : 'trial.not-handed-in')}</strong>
        {status === 'done' && <a href={linkTo([])}>{t('trial.to-hand-in')}</a>}
      </p>
      {status === 'running' && <progress aria-label={t('upload.progress')} value={runs.length} max={samples.length} />}
      <Alert>{status === 'failed' && t('trial.failed')}</Alert>
      {trial.remarks.map((remark) => (
        <Aside key={JSON.stringify(remark)}>{translate(remark)}</Aside>
      ))}
      {unbuilt && (
        <p class="reason">
          <VerdictBadge verdict={shownVerdict(unbuilt)} /> {reasonText(unbuilt)}
        </p>
      )}
      <Output title={t('upload.compiler')} text={trial.buildLog} />
      {!unbuilt &&
        runs.map((run) => <TriedRun key={run.instance} trial={trial} run={run} startsOpen={run === opened} />)}
    </Card>
  );
}

interface TriedRunProps {
  readonly trial: TrialView;
  readonly run: RunView;
  readonly startsOpen: boolean;
}

function TriedRun({ trial, run, startsOpen }: TriedRunProps): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details class="tried" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <bdi>{run.instance}</bdi> <VerdictBadge verdict={run.verdict} /> {run.value !== null && valueText(run.value)}
      </summary>
      {isOpen && <RunFigures run={run} valueName={trial.valueName} />}
      {isOpen && <RunEvidence route="trial" run={run} version={trial.id} />}
    </details>
  );
}
