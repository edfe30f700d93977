import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { foldName } from '../../../support/fold-name.ts';

interface Search {
  readonly box: JSX.Element;
  readonly matches: (...texts: ReadonlyArray<string | null>) => boolean;
}

/** A box that narrows a list as one types. */
export function useSearch(label: string): Search {
  const [typed, setTyped] = useState('');
  const wanted = foldName(typed.trim());
  return {
    box: (
      <input
        class="search"
        type="search"
        aria-label={label}
        placeholder={label}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
    ),
    matches: (...texts) => texts.some((text) => foldName(text ?? '').includes(wanted)),
  };
}
