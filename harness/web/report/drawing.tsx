import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

export interface DrawingProps {
  readonly draw: (width: number) => Element;
  /** It is drawn again when this or its width changes. */
  readonly version: string;
}

export function Drawing({ draw, version }: DrawingProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let drawnWidth = 0;
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      if (contentRect.width !== drawnWidth) target.replaceChildren(withoutMarkNames(draw(contentRect.width)));
      drawnWidth = contentRect.width;
    });
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [version]);
  return <div class="drawing" ref={holder} />;
}

/** Plot labels each group with its kind of mark, such as "dot", which tells a screen reader's user nothing. */
function withoutMarkNames(plot: Element): Element {
  plot.querySelectorAll('g[aria-label]').forEach((group) => void group.removeAttribute('aria-label'));
  return plot;
}
