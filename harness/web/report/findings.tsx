import type { JSX } from 'preact';
import type { PageFinding } from '../../report/html/page-data.ts';
import { plural } from '../../support/plural.ts';
import { Card } from '../components/card.tsx';
import { FindingItem } from '../components/finding.tsx';

/** More notes than this start folded, so that the leaderboard stays near the top. */
const MOST_OPEN_NOTES = 2;

export function Findings({ findings }: { readonly findings: readonly PageFinding[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  const toDecide = findings.filter(({ level }) => level === 'decide');
  const notes = findings.filter(({ level }) => level === 'note');
  const open = toDecide.length;
  return (
    <Card id="review" title={open > 0 ? `Review: ${plural(open, 'finding')} to decide` : 'Review: nothing to decide'}>
      {open > 0 && <FindingList findings={toDecide} />}
      {open > 0 && (
        <p class="aside">
          Where the grades are right as they are, run <code>depot-judge review DIR --accept ID --reason TEXT</code>.
        </p>
      )}
      {notes.length > 0 && (
        <details open={notes.length <= MOST_OPEN_NOTES}>
          <summary>{plural(notes.length, 'note')}</summary>
          <FindingList findings={notes} />
        </details>
      )}
    </Card>
  );
}

function FindingList({ findings }: { readonly findings: readonly PageFinding[] }): JSX.Element {
  return (
    <ul class="findings" lang="en">
      {findings.map((finding) => (
        <FindingItem key={finding.id} finding={finding} />
      ))}
    </ul>
  );
}
