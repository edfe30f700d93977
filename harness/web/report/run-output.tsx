import type { JSX } from 'preact';
import type { PageData, PageRun } from '../../report/html/page-data.ts';
import { Aside } from '../components/notices.tsx';
import { Output } from '../components/output.tsx';
import { t } from '../locale.ts';
import { useUnpacked } from './use-unpacked.ts';

const TITLES = { batch: 'report.printed', answers: 'runs.answer', interactive: 'runs.transcript' } as const;
const NOTHING = {
  batch: 'report.printed-nothing',
  answers: 'report.empty-answer',
  interactive: 'runs.no-transcript',
} as const;

/** What the program printed, or why the page does not hold it. */
export function RunOutput({ data, run }: { readonly data: PageData; readonly run: PageRun }): JSX.Element | null {
  const { output, outputFile } = run;
  const text = useUnpacked<string>(typeof output === 'number' ? data.outputs[output] : undefined);
  if (output === 'secret') return <p class="muted small">{t('report.printed-secret')}</p>;
  if (output === 'left-out') return <Aside>{t('report.printed-left-out', { path: outputFile ?? 'plans/' })}</Aside>;
  if (text === undefined) return null;
  const isTranscript = data.task === 'interactive';
  if (text === '') {
    return (
      <Aside>
        {t(NOTHING[data.task])} {isTranscript && !data.isFeedback && t('report.replay-transcript')}
      </Aside>
    );
  }
  return (
    <Output title={t(TITLES[data.task])} text={text} isClosed={run.verdict === 'ok' && !isTranscript}>
      {isTranscript && <p class="muted small">{t('runs.transcript-key')}</p>}
      {outputFile && <p class="muted small path">{outputFile}</p>}
    </Output>
  );
}
