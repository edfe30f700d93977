import type { JSX } from 'preact';
import type { PageData } from '../../report/html/page-data.ts';
import { Card } from '../components/card.tsx';
import { Figure, Figures } from '../components/figures.tsx';

export function Rules({ data: { settings, notes } }: { readonly data: PageData }): JSX.Element {
  return (
    <Card id="rules" title="Rules and limits">
      <Figures>
        <Figure name="CPU time" value={`${settings.timeLimitSeconds} s`} />
        <Figure name="Memory" value={`${settings.memoryLimitMiB} MiB`} />
        <Figure name="Output" value={`${settings.outputLimitMiB} MiB`} />
        {settings.strict !== null && <Figure name="Spacing" value={settings.strict ? 'strict' : 'lenient'} />}
      </Figures>
      <ul class="notes">
        {notes.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </Card>
  );
}
