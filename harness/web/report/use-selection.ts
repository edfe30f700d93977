import { useEffect, useState } from 'preact/hooks';
import type { PageData } from '../../report/html/page-data.ts';
import { volumeOf } from './chart-points.ts';
import { linkedRun, linkTo } from './run-link.ts';
import type { ControlProps, Selection } from './selection.ts';

/** The run on show, kept in the page's address. Back returns from a run that the page has scrolled to. */
export function useSelection(data: PageData): Omit<ControlProps, 'data'> & { readonly isLinkBroken: boolean } {
  const [opening] = useState<Selection>(() => ({ team: 0, instance: openingInstance(data) }));
  const [link, setLink] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setLink(location.hash);
    addEventListener('hashchange', follow);
    if (typeof linkedRun(data, location.hash) === 'object') revealRun();
    return () => removeEventListener('hashchange', follow);
  }, []);

  const select: ControlProps['select'] = (next, reveal) => {
    const address = linkTo(data, next);
    setLink(address);
    history[reveal ? 'pushState' : 'replaceState'](null, '', address);
    // Only once the run is drawn is its height known.
    if (reveal) requestAnimationFrame(revealRun);
  };
  const linked = linkedRun(data, link);
  return { selection: typeof linked === 'object' ? linked : opening, select, isLinkBroken: linked === 'unknown' };
}

function revealRun(): void {
  document.getElementById('run-title')?.focus({ preventScroll: true });
  document.getElementById('run')?.scrollIntoView({ block: 'start' });
}

/** The page opens on the first team's run that has the most to tell: one with a plan, then the weakest, then the largest. */
function openingInstance({ teams: [{ runs }], instances }: PageData): number {
  const candidates = runs.flatMap((run, at) => {
    if (run === null) return [];
    const isDrawn = (run.plan ?? run.picture) !== undefined;
    return { at, drawn: Number(isDrawn), score: run.score, volume: volumeOf(instances[at].size) };
  });
  return candidates.sort((a, b) => b.drawn - a.drawn || a.score - b.score || b.volume - a.volume)[0]?.at ?? 0;
}
