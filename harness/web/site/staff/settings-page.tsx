import type { JSX } from 'preact';
import { message } from '../../../messages/message.ts';
import type { CourseView } from '../../../server/shared/api.ts';
import type { SettingField, SettingsView, Values } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { Aside } from '../../components/notices.tsx';
import { t } from '../../locale.ts';
import { ask, useLive } from '../requests.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { clockText } from '../student/clock.ts';
import { ActionButton } from './action-button.tsx';
import { type EditField, EditForm } from './edit-form.tsx';
import { settingHint, settingLabel, valueText } from './words.ts';

interface Props {
  readonly view: SettingsView;
}

export function SettingsPage(): JSX.Element {
  const live = useLive<SettingsView>('staff/settings');
  const isInstructor = useSession().role === 'instructor';
  return (
    <Screen title={t('staff.settings')}>
      <Aside>{!isInstructor && t('settings.some-locked')}</Aside>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <div class="stack">
              <Group
                title={t('settings.deadlines')}
                hint={t('time.zone', { zone: view.course.timezone })}
                fields={view.fields.filter(({ isTime }) => isTime)}
              />
              <Group
                title={t('settings.handing-in')}
                fields={view.fields.filter(({ isTime, group }) => !isTime && group !== 'Limits')}
              />
              <Group
                title={t('settings.limits')}
                hint={t('settings.limits-hint')}
                fields={view.fields.filter(({ group }) => group === 'Limits')}
              />
              <Samples view={view} disabled={!isInstructor} />
            </div>
            <div class="stack">
              <Leaderboard course={view.course} />
              <JudgeAgain view={view} mayRead={isInstructor} />
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function Group({
  title,
  hint,
  fields,
}: {
  readonly title: string;
  readonly hint?: string;
  readonly fields: readonly SettingField[];
}): JSX.Element {
  return (
    <Card title={title}>
      {hint && <p class="muted">{hint}</p>}
      <EditForm
        route="staff/settings"
        button={t('staff.save')}
        fields={fields.map(editFieldOf)}
        values={Object.fromEntries(fields.map(({ name, value }) => [name, value]))}
        body={(changes, expected) => ({ ...changes, expected })}
      />
    </Card>
  );
}

function editFieldOf({ name, help, field, isTime, mayChange, value }: SettingField): EditField {
  const common = { name, label: settingLabel(name, help), hint: settingHint(name), disabled: !mayChange };
  if (isTime) return { ...common, type: 'datetime-local', rules: { step: /:..:/.test(String(value)) ? 1 : 60 } };
  if (field.kind === 'switch') return { ...common, type: 'checkbox' };
  if (field.kind === 'choice')
    return { ...common, type: 'select', choices: field.choices.map((choice) => [choice, valueText(choice)]) };
  if (field.kind !== 'number') return { ...common, type: 'text' };
  const rules = { min: field.min, max: field.max ?? undefined, required: true };
  return { ...common, type: 'number', rules: { ...rules, step: field.isInteger ? 1 : 'any' } };
}

function Samples({ view: { instances }, disabled }: Props & { readonly disabled: boolean }): JSX.Element {
  const warning = (changes: Values): string | undefined => {
    const opened = Object.keys(changes).filter((name) => changes[name]);
    return opened.length > 0 ? t('settings.opening', { names: opened.join(', ') }) : undefined;
  };
  return (
    <Card title={t('setting.samples')}>
      <p class="muted">{t('setting.samples.hint')}</p>
      <EditForm
        route="staff/settings"
        button={t('staff.save')}
        fields={instances.map(({ name }) => ({ name, label: name, type: 'checkbox', disabled }))}
        values={Object.fromEntries(instances.map(({ name, sample }) => [name, sample]))}
        body={(open) => ({ open })}
        warning={warning}
      />
    </Card>
  );
}

export function leaderboardText({ leaderboard, frozen }: CourseView): string {
  if (leaderboard === 'hidden')
    return frozen ? t('freeze.is-hidden-frozen', { time: clockText(frozen) }) : t('freeze.is-hidden');
  return frozen ? t('freeze.is-frozen', { time: clockText(frozen) }) : t('freeze.is-live');
}

function Leaderboard({ course }: { readonly course: CourseView }): JSX.Element {
  const hidden = course.leaderboard === 'hidden';
  const set = (change: object) => (): Promise<string> => ask('staff/leaderboard', 'POST', change).then(() => '');
  return (
    <Card title={t('board.title')}>
      <p role="status">{leaderboardText(course)}</p>
      <ActionButton
        label={course.frozen ? t('freeze.unfreeze') : t('freeze.freeze')}
        hint={t('freeze.hint')}
        warning={course.frozen ? t('freeze.unfreeze-warning') : undefined}
        act={set({ frozen: !course.frozen })}
      />
      <ActionButton
        label={hidden ? t('freeze.show') : t('freeze.hide')}
        hint={t('freeze.hide-hint')}
        act={set({ hidden: !hidden })}
      />
    </Card>
  );
}

export function judgeAgain(body: object = {}): Promise<ReturnType<typeof message>> {
  return ask('staff/judge-again', 'POST', body).then(() => message('again.started'));
}

function JudgeAgain({ view: { folders }, mayRead }: Props & { readonly mayRead: boolean }): JSX.Element {
  return (
    <Card title={t('again.title')}>
      <ActionButton label={t('again.errors')} hint={t('again.errors-hint')} act={() => judgeAgain()} />
      {mayRead && folders.length > 0 && (
        <ActionButton
          label={t('again.read')}
          hint={t('again.read-hint', { folders: folders.join(', ') })}
          warning={t('again.read-warning')}
          act={() => judgeAgain({ readInstances: true })}
        />
      )}
    </Card>
  );
}
