// Staff can change settings on the server's page. The flags and tournament.yaml that started the server then say
// something older, and starting it again with them must not take the change back.
import { CHOICE_NAMES, type Choices, kebabCase } from '../settings/choices.ts';
import type { Settings } from '../store/facts.ts';
import type { Listener } from './listener.ts';
import type { Options } from './options.ts';

const OF_TEAM = 'exceptions: ';

/** The options with the page's changes laid over them, and the list of those changes to store. */
export function withAmendments(
  options: Options,
  stored: Settings | undefined,
  { warn }: Listener,
): Pick<Settings, 'amended'> & { options: Options } {
  if (stored === undefined) return { options, amended: {} };
  const [given, held] = [flattened(options), flattened(stored)];
  if (options.amending) {
    const touched = [
      ...given.keys(),
      ...[...held.keys()].filter((key) => options.exceptions && key.startsWith(OF_TEAM)),
    ];
    const changed = touched.filter((key) => textOf(given.get(key)) !== textOf(held.get(key)));
    const replaced = Object.fromEntries(changed.map((key) => [key, textOf(held.get(key))]));
    return { options, amended: { ...replaced, ...stored.amended } };
  }

  const kept = Object.entries(stored.amended).filter(([key, replaced]) => {
    if (!given.has(key)) return true;
    if (textOf(given.get(key)) === textOf(held.get(key))) return false;
    const stands = textOf(given.get(key)) === replaced && (options.serving || key.startsWith(OF_TEAM));
    const name = key.startsWith(OF_TEAM) ? `the exception for ${key.slice(OF_TEAM.length)}` : kebabCase(key);
    const change = `${name} was set to ${textOf(held.get(key))} on the staff's page`;
    warn(`${change}, ${stands ? `which stands over the older ${replaced}` : 'and this command overrides that'}`);
    return stands;
  });
  const standing = kept.map(([key]) => key);
  const exceptions = new Map(Object.entries(options.exceptions ?? {}));
  for (const team of standing.filter((key) => key.startsWith(OF_TEAM)).map((key) => key.slice(OF_TEAM.length))) {
    if (Object.hasOwn(stored.exceptions, team)) exceptions.set(team, stored.exceptions[team]);
    else exceptions.delete(team);
  }
  const leftToStored = Object.fromEntries(
    CHOICE_NAMES.filter((name) => standing.includes(name)).map((name) => [name, undefined]),
  );
  return {
    options: { ...options, ...leftToStored, exceptions: options.exceptions && Object.fromEntries(exceptions) },
    amended: Object.fromEntries(kept),
  };
}

/** Each choice that is set, with each team's exception apart. */
function flattened(choices: Partial<Choices>): Map<string, unknown> {
  const plain = CHOICE_NAMES.filter((name) => name !== 'exceptions' && choices[name] !== undefined);
  return new Map<string, unknown>([
    ...plain.map((name) => [name, choices[name]] as const),
    ...Object.entries(choices.exceptions ?? {}).map(([team, exception]) => [OF_TEAM + team, exception] as const),
  ]);
}

function textOf(value: unknown): string {
  return JSON.stringify(value) ?? 'nothing';
}
