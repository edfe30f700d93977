import type { JSX } from 'preact';
import type { PageFinding } from '../../report/html/page-data.ts';
import { plural } from '../../support/plural.ts';
import { Card } from '../components/card.tsx';
import { FindingItem } from '../components/finding.tsx';

export function Findings({ findings }: { readonly findings: readonly PageFinding[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  const open = findings.filter(({ level }) => level === 'decide').length;
  return (
    <Card id="review" title={open > 0 ? `Review: ${plural(open, 'finding')} to decide` : 'Review: nothing to decide'}>
      <ul class="findings" lang="en">
        {findings.map((finding) => (
          <FindingItem key={finding.id} finding={finding} />
        ))}
      </ul>
      {open > 0 && (
        <p class="aside">
          Where the grades are right as they are, run <code>depot-judge review DIR --accept ID --reason TEXT</code>.
        </p>
      )}
    </Card>
  );
}
