import type { Message } from '../messages/message.ts';
import type { FileSettings, GivenSettings } from './choices.ts';
import { CHOICE_NAMES, type ChoiceName, type Choices, DEFAULT_CHOICES, NONE } from './choices.ts';
import { keepPageChanges, type ReplacedValues, recordPageChanges, type WithPageChanges } from './page-changes.ts';

/** The choices of a revision, with what the next one needs to know of where they came from. */
export type ResolvedChoices = Choices & {
  /** Those that a user chose. The others follow the assignment or the default. */
  readonly chosen: string[];
  readonly amended: ReplacedValues;
};

export interface Sources {
  /** What `flagsOverFile` gives, or the changes made on the page. */
  readonly given: Partial<Choices>;
  readonly givenBy?: 'run' | 'serve' | 'page';
  /** The settings that `run` got as flags. A flag may ask for the old limits on purpose; an unedited file does not. */
  readonly runFlags?: readonly string[];
  readonly stored?: ResolvedChoices;
  readonly assignment?: Partial<Choices>;
}

export interface Resolution {
  readonly choices: ResolvedChoices;
  /** Those whose value comes from the stored choices. */
  readonly kept: readonly ChoiceName[];
  /** One for each change on the page that a flag or the file disagrees with. */
  readonly warnings: readonly Message[];
}

/** What is given now. This is apart from `resolveChoices` because it also says which directory holds the stored values. */
export function flagsOverFile<Given extends GivenSettings>(flags: Given, file: FileSettings): Given {
  return { ...file, ...flags };
}

/**
 * A value that is given now wins over the stored one. But a change on the staff's page stays when the file, or a flag of
 * `serve`, still gives the value that it replaced. What nobody has chosen follows the assignment, or else the default.
 */
export function resolveChoices(sources: Sources): Resolution {
  const { stored, assignment } = sources;
  const { given, amended, warnings } = withPageChanges(sources);
  const kept = CHOICE_NAMES.filter((name) => given[name] === undefined && stored?.chosen.includes(name));
  const chosenValue = (name: ChoiceName): unknown => {
    const value = kept.includes(name) ? stored?.[name] : given[name];
    return value === NONE ? undefined : value;
  };
  const values = CHOICE_NAMES.map((name) => [name, chosenValue(name) ?? assignment?.[name] ?? DEFAULT_CHOICES[name]]);
  const choices = {
    ...(Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Choices),
    chosen: CHOICE_NAMES.filter((name) => chosenValue(name) !== undefined),
    amended,
  };
  return { choices, kept, warnings };
}

function withPageChanges({ given, givenBy, runFlags = [], stored }: Sources): WithPageChanges {
  if (stored === undefined) return { given, amended: {}, warnings: [] };
  return givenBy === 'page' ? recordPageChanges(given, stored) : keepPageChanges(given, stored, runFlags);
}
