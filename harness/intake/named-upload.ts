import type { Language } from '../build/languages.ts';
import { namedEntrant } from './named-entrant.ts';
import { IntakeBudget, type Upload } from './upload.ts';

export interface NamedOptions {
  readonly languages: readonly Language[];
  /** The problem's built-in strategies. */
  readonly strategies: readonly string[];
  readonly warn: (message: string) => void;
}

/** A built-in strategy's name, a source file, a team's folder or archive, or an executable. */
export async function readNamedUpload(given: string, { languages, warn }: NamedOptions): Promise<Upload> {
  const { name, origin, program, notes } = await namedEntrant(given, { languages, budget: new IntakeBudget() }, warn);
  return {
    source: 'named',
    origin,
    uploader: { label: name, ids: [], name: null, team: null },
    receivedAt: null,
    sequence: null,
    markedLate: false,
    files: program?.files ?? [],
    unused: [],
    fault: null,
    notes,
    program: program ?? undefined,
  };
}
