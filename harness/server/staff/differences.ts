import { isDeepStrictEqual } from 'node:util';
import { CHOICE_NAMES } from '../../settings/choices.ts';
import type { DecisionOf } from '../../store/decisions.ts';
import type { Settings } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { finalsOf, samplesOf } from '../../store/samples.ts';

export type Difference = DecisionOf<'amendment'>['changes'][number];

/** A change of any other setting, or of the roster, instances, baseline or problem, gets its list of who moved. */
const MOVE_NO_GRADE = [
  'interval',
  'samples',
  'leaderboard',
  'reportDeadline',
  'reportPages',
  'rubric',
  'uploadQuota',
  'diskQuota',
  'teamSize',
  'staff',
];

/** What two revisions differ in, for the log. Of the long lists it gives only the items that one has and the other lacks. */
export function differencesBetween(before: Settings, after: Settings, submissions: Facts['submissions']): Difference[] {
  const choices = CHOICE_NAMES.filter((name) => name !== 'samples');
  const lists = Object.entries({
    samples: (settings: Settings) => new Map([...samplesOf(settings)].map((name) => [name, name])),
    instances: (settings: Settings) =>
      new Map(
        settings.instances.map(({ name, hash, answer }) => [
          name + hash + answer,
          finalsOf(settings).has(name) ? 'a final instance' : name,
        ]),
      ),
    roster: ({ roster }: Settings) =>
      new Map(roster.map(({ id, team }) => [`${id} ${team}`, team && team !== id ? `${id} (${team})` : id])),
    baseline: ({ lineUp }: Settings) =>
      new Map(
        lineUp
          .flatMap((id) => submissions.get(id) ?? [])
          .filter(({ source }) => source === 'baseline')
          .map(({ id, origin }) => [String(id), origin]),
      ),
    problem: ({ problem }: Settings) => new Map([[problem.fingerprint, problem.name]]),
  }).map(([name, itemsOf]) => {
    const [old, now] = [itemsOf(before), itemsOf(after)];
    return { name, before: onlyIn(old, now), after: onlyIn(now, old) };
  });
  return [
    ...differencesIn(choices, before, after),
    ...lists.filter((list) => list.before.length + list.after.length > 0),
  ];
}

export function differencesIn<Name extends string>(
  names: readonly Name[],
  before: Partial<Record<Name, unknown>>,
  after: Partial<Record<Name, unknown>>,
): Difference[] {
  const asJson = (value: unknown): Difference['before'] => JSON.parse(JSON.stringify(value ?? null));
  return names
    .map((name) => ({ name, before: asJson(before[name]), after: asJson(after[name]) }))
    .filter((change) => !isDeepStrictEqual(change.before, change.after));
}

export function mayMoveGrades(names: readonly string[]): boolean {
  return names.some((name) => !MOVE_NO_GRADE.includes(name));
}

function onlyIn(one: ReadonlyMap<string, string>, other: ReadonlyMap<string, string>): string[] {
  return [...one].filter(([key]) => !other.has(key)).map(([, shown]) => shown);
}
