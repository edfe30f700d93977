import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface ScrollerProps {
  readonly title: string;
  readonly children: ComponentChildren;
}

/** A box whose content may not fit. An arrow marks each edge that hides more, since a phone shows no scroll bar. */
export function Scroller({ title, children }: ScrollerProps): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const [edges, setEdges] = useState('');
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const measure = (): void => setEdges(edgesWithMore(element));
    const observer = new ResizeObserver(measure);
    for (const each of [element, ...Array.from(element.children)]) observer.observe(each);
    element.addEventListener('scroll', measure, { passive: true });
    return () => observer.disconnect();
  }, []);
  return (
    <div class="scroller-frame" data-more={edges}>
      {/* A keyboard can scroll only what takes the focus. */}
      <figure ref={box} class="scroller" aria-label={title} tabIndex={edges === '' ? undefined : 0}>
        {children}
      </figure>
    </div>
  );
}

function edgesWithMore(box: HTMLElement): string {
  const hidden = {
    left: box.scrollLeft,
    right: box.scrollWidth - box.clientWidth - box.scrollLeft,
    above: box.scrollTop,
    below: box.scrollHeight - box.clientHeight - box.scrollTop,
  };
  return Object.entries(hidden)
    .flatMap(([edge, pixels]) => (pixels >= 1 ? edge : []))
    .join(' ');
}
