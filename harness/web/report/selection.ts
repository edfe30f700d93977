import type { PageData } from '../../report/html/page-data.ts';

/** The run on show, as positions in the page's teams and instances. */
export interface Selection {
  readonly team: number;
  readonly instance: number;
}

export interface ViewProps {
  readonly data: PageData;
  readonly selection: Selection;
}

export interface ControlProps extends ViewProps {
  /** With `reveal`, the page also scrolls to the run. */
  readonly select: (selection: Selection, reveal?: boolean) => void;
}
