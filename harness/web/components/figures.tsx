import type { ComponentChildren, JSX } from 'preact';

interface FigureProps {
  readonly name: string;
  readonly value: ComponentChildren;
}

/** A row of named figures. */
export function Figures({ children }: { readonly children: ComponentChildren }): JSX.Element {
  return <dl class="figures">{children}</dl>;
}

export function Figure({ name, value }: FigureProps): JSX.Element {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
