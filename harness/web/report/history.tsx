import type { JSX } from 'preact';
import type { PageVersion } from '../../report/html/page-data.ts';
import { Card } from '../components/card.tsx';
import { Drawing } from './drawing.tsx';
import { historyPlot } from './plots.ts';

export function History({ versions }: { readonly versions: readonly PageVersion[] }): JSX.Element | null {
  if (versions.length === 0) return null;
  return (
    <Card id="history" title="History">
      <figure>
        <figcaption>Each version's mean gap to the best value that any has reached; higher up is better</figcaption>
        <Drawing draw={(width) => historyPlot(versions, width)} version="" />
      </figure>
      <p class="muted small">
        <code>depot-judge history</code> lists the versions, and takes an old one's source out.
      </p>
    </Card>
  );
}
