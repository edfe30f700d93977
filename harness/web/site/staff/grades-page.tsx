import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { message, type Text } from '../../../messages/message.ts';
import type { FilledView, GradesView } from '../../../server/shared/grades-api.ts';
import { points } from '../../../server/shared/wording.ts';
import { capitalised } from '../../../support/capitalised.ts';
import { Card } from '../../components/card.tsx';
import { Aside } from '../../components/notices.tsx';
import { type Column, Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { Field, Form } from '../forms.tsx';
import { ask, saveBlob, useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { clockText } from '../student/clock.ts';
import { ActionButton } from './action-button.tsx';
import { Downloads } from './overview-page.tsx';

interface Props {
  readonly view: GradesView;
}

export function GradesPage(): JSX.Element {
  const live = useLive<GradesView>('staff/grades');
  return (
    <Screen title={t('grade.all')}>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <div class="stack">
              <Publishing view={view} />
              {view.grades.length > 0 && <Grades view={view} />}
            </div>
            <div class="stack">
              <Downloads />
              <Fill />
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function Publishing({ view: { published, findings, reason, grades } }: Props): JSX.Element {
  const isInstructor = useSession().role === 'instructor';
  const count = grades.filter(({ total }) => total === null).length;
  const send = (method: string, outcome: Text) => (): Promise<Text> => ask('publish', method, {}).then(() => outcome);
  const action = published
    ? {
        label: t('publish.withdraw'),
        warning: t('publish.withdraw-warning'),
        act: send('DELETE', message('publish.withdrawn')),
      }
    : {
        label: t('publish.button'),
        warning: t('publish.warning', { count }),
        act: send('POST', message('publish.done')),
      };
  return (
    <Card title={t('publish.title')}>
      <p>
        {published ? t('publish.since', { by: published.by, time: clockText(published.when) }) : t('publish.not-yet')}
      </p>
      <Aside>{capitalised(translate(reason))}</Aside>
      {findings > 0 && (
        <p class="banner">
          <a href={linkTo(['review'])}>{t('overview.to-decide', { count: findings })}</a>
        </p>
      )}
      {isInstructor ? <ActionButton {...action} /> : <p class="muted">{t('publish.instructors')}</p>}
    </Card>
  );
}

function Grades({ view: { grades, outOf } }: Props): JSX.Element {
  const figure = (part: 'program' | 'report' | 'total'): Column<GradesView['grades'][number]> => ({
    title: `${t(`grade.${part}`)} / ${outOf[part]}`,
    kind: 'number',
    key: (grade) => grade[part] ?? -1,
    cell: (grade) => points(grade[part]),
  });
  return (
    <section>
      <Table
        title={t('grade.all')}
        rows={grades}
        rowKey={({ student }) => student}
        columns={[
          { title: t('grade.student'), kind: 'name', key: ({ name }) => name, cell: ({ name }) => <bdi>{name}</bdi> },
          {
            title: t('board.team'),
            wideOnly: true,
            key: ({ team }) => team,
            cell: ({ team }) => (
              <a href={linkTo(['marking', team])}>
                <bdi>{team}</bdi>
              </a>
            ),
          },
          figure('program'),
          outOf.report > 0 && figure('report'),
          grades.some(({ bonus }) => bonus > 0) && {
            title: t('decision.bonus'),
            kind: 'number',
            cell: ({ bonus }) => bonus || '',
          },
          figure('total'),
        ]}
      />
    </section>
  );
}

function Fill(): JSX.Element {
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const send = async (fields: FormData): Promise<Text> => {
    setWarnings([]);
    const query = new URLSearchParams({ column: String(fields.get('column')) });
    const {
      name,
      base64,
      filled: count,
      isTotal,
      outOf,
      warnings,
    } = await ask<FilledView>(`staff/fill?${query}`, 'POST', fields);
    saveBlob(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]), name);
    setWarnings(warnings);
    return message(isTotal ? 'fill.totals' : 'fill.programs', { count, outOf });
  };
  return (
    <Card title={t('fill.title')}>
      <Form button={t('fill.button')} send={send}>
        <Field label={t('fill.file')}>{(control) => <input {...control} type="file" name="file" required />}</Field>
        <Field label={t('fill.column')}>{(control) => <input {...control} type="text" name="column" required />}</Field>
      </Form>
      {warnings.map((warning) => (
        <Aside key={warning}>
          <span lang="en">{warning}</span>
        </Aside>
      ))}
    </Card>
  );
}
