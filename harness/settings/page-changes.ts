// Staff can change settings on the server's page. The flags and tournament.yaml that started the server still give the
// old values, so each change is stored with the value that it replaced. That tells an old value from a new one.
import { type Message, message } from '../messages/message.ts';
import { CHOICE_NAMES, type Choices, kebabCase } from './choices.ts';

/** For each setting that the page changed, the value that it replaced, as JSON. Each team's exception has its own key. */
export type ReplacedValues = Readonly<Record<string, string>>;

type Stored = Choices & { readonly amended: ReplacedValues };

export interface WithPageChanges {
  /** The given choices, without those that a change on the page wins over. */
  readonly given: Partial<Choices>;
  readonly amended: ReplacedValues;
  readonly warnings: readonly Message[];
}

const EXCEPTION_KEY = 'exceptions: ';

/** For changes that come from the page. A setting that is changed twice keeps the value that it had before both. */
export function recordPageChanges(changes: Partial<Choices>, stored: Stored): WithPageChanges {
  const before = jsonByKey(stored);
  const after = jsonByKey({ ...stored, ...withoutUndefined(changes) });
  const changed = [...new Set([...after.keys(), ...before.keys()])].filter((key) => after.get(key) !== before.get(key));
  const replaced = Object.fromEntries(changed.map((key) => [key, before.get(key) ?? 'nothing']));
  return { given: changes, amended: { ...replaced, ...stored.amended }, warnings: [] };
}

/** For choices that come from flags or a file. Those named in `deliberate` win even with the value that was replaced. */
export function keepPageChanges(
  given: Partial<Choices>,
  stored: Stored,
  deliberate: readonly string[],
): WithPageChanges {
  const [givenValues, pageValues] = [jsonByKey(given), jsonByKey(stored)];
  const amended: Record<string, string> = {};
  const warnings: Message[] = [];
  for (const [key, replaced] of Object.entries(stored.amended)) {
    const [givenValue, pageValue = 'nothing'] = [givenValues.get(key), pageValues.get(key)];
    if (givenValue === pageValue) continue;
    const team = teamOf(key);
    const isOutdated = givenValue === replaced && !deliberate.includes(key);
    if (givenValue === undefined || isOutdated) amended[key] = replaced;
    if (givenValue === undefined) continue;
    const name = team === undefined ? kebabCase(key) : message('warning.exception-of', { team });
    warnings.push(
      isOutdated
        ? message('warning.page-change-kept', { name, value: pageValue, older: replaced })
        : message('warning.page-change-lost', { name, value: pageValue }),
    );
  }
  return { given: withStoredValues(given, stored, Object.keys(amended)), amended, warnings };
}

/** Leaves these keys to their stored values. Exceptions are given as a whole, so the stored ones are put among them. */
function withStoredValues(given: Partial<Choices>, stored: Stored, keys: readonly string[]): Partial<Choices> {
  const others = Object.fromEntries(Object.entries(given).filter(([name]) => !keys.includes(name)));
  if (given.exceptions === undefined) return others;
  const exceptions = new Map(Object.entries(given.exceptions));
  for (const team of keys.flatMap((key) => teamOf(key) ?? [])) {
    if (Object.hasOwn(stored.exceptions, team)) exceptions.set(team, stored.exceptions[team]);
    else exceptions.delete(team);
  }
  return { ...others, exceptions: Object.fromEntries(exceptions) };
}

function jsonByKey(choices: Partial<Choices>): Map<string, string> {
  const names = CHOICE_NAMES.filter((name) => name !== 'exceptions' && choices[name] !== undefined);
  const entries = [
    ...names.map((name) => [name, choices[name]] as const),
    ...Object.entries(choices.exceptions ?? {}).map(([team, exception]) => [EXCEPTION_KEY + team, exception] as const),
  ];
  return new Map(entries.map(([key, value]) => [key, JSON.stringify(value)]));
}

function teamOf(key: string): string | undefined {
  return key.startsWith(EXCEPTION_KEY) ? key.slice(EXCEPTION_KEY.length) : undefined;
}

function withoutUndefined(choices: Partial<Choices>): Partial<Choices> {
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}
