import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { MarkedFile, SideBySide } from '../../similar/api.ts';
import { Card } from '../components/card.tsx';
import { Badge } from '../components/notices.tsx';
import { t } from '../locale.ts';

const SIDES = ['a', 'b'] as const;
/** How far below a pane's top a passage is put, in pixels. */
const LEAD_IN = 60;

/** Both programs. They scroll apart, since a copier reorders; choosing a passage lines them up there. */
export function SourcePanes({ pair }: { readonly pair: SideBySide }): JSX.Element {
  const { passages, source, files } = pair;
  // An object, so that choosing the same passage again lines the panes up again.
  const [chosen, setChosen] = useState({ number: 1 });
  const choose = (number: number): void => setChosen({ number: ((number + passages - 1) % passages) + 1 });
  const panes = useRef<HTMLDivElement>(null);
  useEffect(() => {
    for (const pane of panes.current?.querySelectorAll('.listing') ?? []) {
      const line = pane.querySelector<HTMLElement>('.chosen');
      if (line) pane.scrollTo({ top: line.offsetTop - LEAD_IN });
    }
  }, [chosen]);
  const steps = passages > 1 && (
    <p class="passage-steps">
      <button type="button" onClick={() => choose(chosen.number - 1)}>
        {t('similar.previous')}
      </button>
      <span role="status">{t('similar.position', { number: chosen.number, count: passages })}</span>
      <button type="button" onClick={() => choose(chosen.number + 1)}>
        {t('similar.next')}
      </button>
    </p>
  );
  return (
    <Card title={t('similar.side-by-side')} actions={steps}>
      <p class="muted small">{t(passages > 0 ? 'similar.key' : 'similar.no-passages')}</p>
      <div class="panes" ref={panes}>
        {SIDES.map((side) => {
          const matched = source?.[side];
          return (
            <div key={side}>
              <h3>
                <bdi>{pair[side]}</bdi>{' '}
                {matched && <span class="muted">· {t('upload.title', { id: matched.upload })}</span>}{' '}
                {matched?.counts === false && <Badge>{t('similar.not-counted')}</Badge>}
              </h3>
              <p class="muted small">{matched?.since && t('similar.since', { time: matched.since })}</p>
              {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
              <figure class="listing" tabIndex={0} aria-label={pair[side]}>
                {files[side].length === 0 && <p class="muted">{t('similar.no-source')}</p>}
                {files[side].map((file) => (
                  <File key={file.path} file={file} chosen={chosen.number} choose={choose} />
                ))}
              </figure>
            </div>
          );
        })}
      </div>
    </Card>
  );
}

interface FileProps {
  readonly file: MarkedFile;
  readonly chosen: number;
  readonly choose: (passage: number) => void;
}

/** Line numbers are drawn by the style sheet, so that copying some lines does not take them along. */
function File({ file: { path, lines, marks }, chosen, choose }: FileProps): JSX.Element {
  let above: MarkedFile['marks'][number] = null;
  return (
    <div translate={false}>
      <h4>{path}</h4>
      {lines.map((line, at) => {
        const mark = marks[at];
        const isPassage = typeof mark === 'number';
        const starts = isPassage && mark !== above;
        above = mark ?? above;
        return (
          <div key={at} class={`line ${isPassage ? (mark === chosen ? 'chosen' : 'matched') : (mark ?? '')}`}>
            <span>
              {starts && (
                <button type="button" aria-label={t('similar.passage', { number: mark })} onClick={() => choose(mark)}>
                  {mark}
                </button>
              )}
            </span>
            <span data-number={at + 1} />
            <code>{line}</code>
          </div>
        );
      })}
    </div>
  );
}
