import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface HeatHeadingsProps {
  readonly names: readonly string[];
  /** The table, in its `Scroller`. */
  readonly children: ComponentChildren;
}

/**
 * Keeps the instances' names at the top of the window. Nothing in a box that scrolls sideways can stick to the window,
 * so they stand above that box and follow it. Screen readers skip them, since each cell's label names its instance.
 */
export function HeatHeadings({ names, children }: HeatHeadingsProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const strip = useRef<HTMLDivElement>(null);
  const align = (): void => {
    const [box, teamName] = ['.scroller', 'th'].map((part) => frame.current?.querySelector(part));
    if (!strip.current || !box || !teamName) return;
    strip.current.style.marginLeft = `${teamName.getBoundingClientRect().width}px`;
    strip.current.style.textIndent = `${-box.scrollLeft}px`;
  };
  useLayoutEffect(() => {
    align();
    addEventListener('resize', align);
    return () => removeEventListener('resize', align);
  });
  // The browser takes a cell under a heading to be in view.
  const uncover = ({ target }: Event): void => {
    // Scrolling under a pointer would make its click miss.
    if (!(target instanceof HTMLButtonElement) || target.matches(':active') || !strip.current) return;
    target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const covered = strip.current.getBoundingClientRect().bottom + 4 - target.getBoundingClientRect().top;
    if (covered > 0) scrollBy(0, -covered);
  };
  return (
    <div ref={frame} onScrollCapture={align} onFocusCapture={uncover}>
      <div class="headings" aria-hidden="true">
        <div ref={strip}>
          {names.map((name) => (
            <span key={name} style={{ '--letters': name.length }}>
              {name}
            </span>
          ))}
        </div>
      </div>
      {children}
    </div>
  );
}
