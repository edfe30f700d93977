import type { Range } from '../support/range.ts';

/** Which instance to make. What is left out has the generator's default. */
export interface Wanted {
  readonly seed: number;
  readonly family?: string | undefined;
  readonly sizes?: Readonly<Record<string, number | undefined>>;
}

export interface Generator {
  /** Each family's summary by its name, the default first. Empty where there is one kind of instance. */
  readonly families: Readonly<Record<string, string>>;
  /** What else may be chosen. Each is a flag of `generate` and a key of its manifest. */
  readonly sizes: Readonly<Record<string, { readonly summary: string; readonly range: Range }>>;
  /** The instance's name, which differs wherever the instances do. */
  nameOf(wanted: Wanted): string;
  /** The same request gives the same bytes. */
  generate(wanted: Wanted): Promise<Buffer>;
}

/** In one tournament, and from one `generate`. */
export const MOST_INSTANCES = 100_000;
