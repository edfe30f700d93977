import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { shownVerdict } from '../../../messages/shown-verdict.ts';
import { valueNameText } from '../../../messages/value-name.ts';
import type { Evidence, Excerpt, RunView } from '../../../server/shared/api.ts';
import { points, runRemarks, timeText, valueText } from '../../../server/shared/wording.ts';
import { capitalised } from '../../../support/capitalised.ts';
import { Figure, Figures } from '../../components/figures.tsx';
import { Output } from '../../components/output.tsx';
import { currentLocale, t, translate } from '../../locale.ts';
import { NEVER, useLive } from '../requests.ts';
import { Loaded } from '../screen.tsx';
import { reasonText, VerdictBadge } from './run-table.tsx';

export function RunFigures({ run, valueName }: { readonly run: RunView; readonly valueName: string }): JSX.Element {
  const { value, score, cpuMs, memoryKiB } = run;
  return (
    <>
      <Figures>
        <Figure name={t('runs.verdict')} value={<VerdictBadge verdict={shownVerdict(run)} />} />
        {value !== null && <Figure name={capitalised(translate(valueNameText(valueName)))} value={valueText(value)} />}
        {score !== undefined && <Figure name={t('upload.points')} value={points(score)} />}
        {cpuMs !== null && <Figure name={t('runs.time')} value={timeText(cpuMs)} />}
        {memoryKiB !== null && <Figure name={t('runs.memory')} value={`${(memoryKiB / 1024).toFixed(1)} MiB`} />}
      </Figures>
      <p class="reason">{reasonText(run)}</p>
      {runRemarks(run)
        .map(translate)
        .map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
    </>
  );
}

interface RunEvidenceProps {
  /** An upload's route, or the trial's. */
  readonly route: string;
  readonly run: RunView;
  /** Tells apart pictures that share an address, which a browser would otherwise take from its memory. */
  readonly version?: number;
}

/** What the program was given, and what it printed. */
export function RunEvidence({ route, run: { instance, cpuMs }, version }: RunEvidenceProps): JSX.Element {
  const routeOf = (part: string): string => `${route}/${part}?instance=${encodeURIComponent(instance)}`;
  const live = useLive<Evidence>(routeOf('evidence'), NEVER);
  const [isDrawn, setDrawn] = useState(true);
  const shown = ({ text, cut }: Excerpt): string => (cut ? `${text}\n…` : text);
  return (
    <Loaded live={live}>
      {({ input, output, outputName, isWhole, stderr, staffDetail, drawn }) => (
        <div class="evidence">
          {drawn && isDrawn && (
            <img
              src={`api/${routeOf('drawing')}&lang=${currentLocale()}&v=${version ?? cpuMs}`}
              alt={t('runs.drawing', { instance })}
              onError={() => setDrawn(false)}
            />
          )}
          <div>
            <Output title={t('runs.input')} text={shown(input)} />
            <Output title={t(`runs.${outputName}`)} text={shown(output)} />
            {outputName === 'transcript' && (
              <p class="muted small">{t(output.text ? 'runs.transcript-key' : 'runs.no-transcript')}</p>
            )}
            <Output title={t('runs.stderr')} text={stderr} />
            <Output title={t('runs.for-staff')} text={staffDetail} />
            <p class="links">
              <a href={`api/${routeOf('input')}`} download>
                {t('runs.download-input')}
              </a>
              {isWhole && output.text !== '' && (
                <a href={`api/${routeOf('output')}`} download>
                  {t('runs.download-output')}
                </a>
              )}
            </p>
          </div>
        </div>
      )}
    </Loaded>
  );
}
