// The settings that the table lets staff change, as a form.
import { resolve } from 'node:path';
import { teamNameOf } from '../../course/student.ts';
import { message } from '../../messages/message.ts';
import { firstNames } from '../../messages/names.ts';
import { DEFAULT_CHOICES, NONE, PAGE_SETTINGS, type PageSettings } from '../../settings/choices.ts';
import { settingsChangeableBy } from '../../settings/describe.ts';
import type { Settings } from '../../store/facts.ts';
import { instancesCalled, samplesOf } from '../../store/samples.ts';
import { groupBy } from '../../support/group-by.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Me } from '../shared/api.ts';
import { isIn } from '../shared/roles.ts';
import type { SettingField, SettingsView, Value, Values } from '../shared/staff-api.ts';
import { courseView, foldersOf } from '../views/course-view.ts';
import { timeForForm, timeFromForm } from './form-values.ts';

const FIELDS = settingsChangeableBy('instructor');
const TIMES: readonly string[] = ['deadline', 'reportDeadline'];
/** These have controls of their own. */
const NOT_IN_FORM: readonly string[] = ['exceptions', 'samples', 'leaderboard'];

export function settingsView({ live, settings }: Classroom, me: Me): SettingsView {
  const samples = samplesOf(settings);
  const values = formValuesOf(settings);
  return {
    course: courseView(live.now()),
    fields: FIELDS.filter(({ name }) => name in values).map(
      (field): SettingField => ({
        ...field,
        value: values[field.name],
        isTime: TIMES.includes(field.name),
        mayChange: mayChange(me, field.name),
      }),
    ),
    instances: live.now().state.instances.map(({ name }) => ({ name, sample: samples.has(name) })),
    folders: Object.values(foldersOf(settings)).flatMap((folder) => (folder ? resolve(folder) : [])),
  };
}

export function formValuesOf(settings: Settings): Values {
  const stored: Readonly<Record<string, unknown>> = settings;
  const names = FIELDS.filter(
    ({ name, field }) => !NOT_IN_FORM.includes(name) && !['list', 'map'].includes(field.kind),
  );
  return Object.fromEntries(
    names.map(({ name }) => {
      const value = stored[name] as Value | undefined;
      return [name, TIMES.includes(name) ? timeForForm(value?.toString(), settings) : (value ?? null)];
    }),
  );
}

/** Checks the values of a form, and that this person may change them. */
export function settingsFromForm(given: Readonly<Record<string, unknown>>, me: Me, settings: Settings): PageSettings {
  const values = Object.entries(given).map(([name, value]) => [
    name,
    value === null ? NONE : TIMES.includes(name) && typeof value === 'string' ? timeFromForm(value, settings) : value,
  ]);
  const changes = PAGE_SETTINGS.omit({ exceptions: true }).parse(Object.fromEntries(values));
  if (!Object.keys(changes).every((name) => mayChange(me, name)))
    throw new Refusal(403, message('staff.instructors-only'));
  if (typeof changes.teamSize === 'number') requireRoom(changes.teamSize, settings);
  return changes;
}

/** A roster with a larger team would be refused at the next start. */
function requireRoom(teamSize: number, { roster }: Settings): void {
  const larger = [...groupBy(roster, teamNameOf)].flatMap(([team, { length }]) => (length > teamSize ? team : []));
  if (larger.length > 0) throw new Refusal(422, message('staff.teams-too-large', { teams: firstNames(larger) }));
}

/** The changes as they would be stored, for a preview. */
export function asStored(changes: PageSettings): Partial<Settings> {
  const defaults: Readonly<Record<string, unknown>> = DEFAULT_CHOICES;
  return Object.fromEntries(
    Object.entries(changes).map(([name, value]) => [name, value === NONE ? defaults[name] : value]),
  );
}

/** Opens and closes single instances. A pattern such as `sample-*` also covers those to come, so it stays if it can. */
export function samplesAfter({ samples, instances }: Settings, changes: Readonly<Record<string, boolean>>): string[] {
  const kept = samples.flatMap((sample) => {
    const names = instancesCalled(sample, instances).map(({ name }) => name);
    return names.some((name) => changes[name] === false) ? names.filter((name) => changes[name] !== false) : sample;
  });
  const opened = instances.map(({ name }) => name).filter((name) => changes[name] === true);
  return [...new Set([...kept, ...opened])];
}

function mayChange(me: Me, name: string): boolean {
  return isIn(FIELDS.find((field) => field.name === name)?.role === 'assistant' ? 'staff' : 'instructors', me);
}
