import type { JSX } from 'preact';
import type { PageData } from '../../report/html/page-data.ts';
import { Card } from '../components/card.tsx';
import { Figure, Figures } from '../components/figures.tsx';
import { t } from '../locale.ts';
import { show } from './show.ts';

export function Rules({ data: { settings, notes, task } }: { readonly data: PageData }): JSX.Element {
  return (
    <Card id="rules" title={t('report.rules')}>
      <Figures>
        {task !== 'answers' && (
          <>
            <Figure name={t('report.cpu-time')} value={t('time.seconds', { seconds: settings.timeLimitSeconds })} />
            <Figure name={t('runs.memory')} value={`${settings.memoryLimitMiB} MiB`} />
          </>
        )}
        {task !== 'interactive' && (
          <Figure
            name={t(task === 'answers' ? 'runs.answer' : 'runs.output')}
            value={`${settings.outputLimitMiB} MiB`}
          />
        )}
        {settings.strict !== null && (
          <Figure name={t('report.spacing')} value={t(settings.strict ? 'report.strict' : 'report.lenient')} />
        )}
      </Figures>
      <ul class="notes">
        {notes.map(show).map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </Card>
  );
}
