import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { message } from '../../../../messages/message.ts';
import type { SheetView, TeamMarks } from '../../../../server/shared/grades-api.ts';
import { addPoints } from '../../../../support/sum.ts';
import { Alert, Aside, Badge } from '../../../components/notices.tsx';
import { t, translate } from '../../../locale.ts';
import { Outcome, useAction } from '../../forms.tsx';
import { useLive } from '../../requests.ts';
import { linkTo, type PageProps } from '../../router.ts';
import { Loaded, Screen } from '../../screen.tsx';
import { clockText } from '../../student/clock.ts';
import { TeamLink } from '../links.tsx';
import { type Draft, storedAt, useDraft } from './drafts.ts';
import { MarkField } from './mark-field.tsx';
import { marksRoute, openNextUnmarked, pointsIn, saveMarks } from './save-marks.ts';

interface Props {
  readonly view: TeamMarks;
}

/** One team's report beside the rubric. */
export function MarkPage({ params: { team } }: PageProps): JSX.Element {
  const live = useLive<TeamMarks>(marksRoute(team));
  return (
    <Screen title={t('marking.of-team', { team })} actions={<a href={linkTo(['marking'])}>{t('marking.all')}</a>}>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <Paper view={view} />
            <MarkForm view={view} />
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function Paper({ view: { team, paper, paperHash } }: Props): JSX.Element {
  const address = `api/staff/reports/${paperHash}`;
  return (
    <section class="beside">
      <p class="links">
        <TeamLink team={team} />
        {paper === null ? (
          <span class="muted">{t('marking.no-paper')}</span>
        ) : (
          <>
            <a href={address} target="_blank" rel="noreferrer">
              {t('marking.open-paper')}
            </a>
            {paper.late && <Badge tone="failed">{t('marking.late')}</Badge>}
            <span class="muted small">
              {t('count.pages', { count: paper.pages })} ·{' '}
              {t('upload.by', { member: paper.memberName, time: clockText(paper.received) })}{' '}
              {paper.remarks.map(translate).join(' ')}
            </span>
          </>
        )}
      </p>
      {paper && (
        <iframe
          key={paperHash}
          class="paper"
          title={t('marking.paper', { team })}
          src={`${address}#navpanes=0&view=FitH`}
        />
      )}
    </section>
  );
}

function MarkForm({ view: polled }: Props): JSX.Element {
  // A save's answer is newer than the last poll, until the next one comes.
  const [saved, setSaved] = useState<{ readonly view: TeamMarks; readonly over: TeamMarks }>();
  const view = saved?.over === polled ? saved.view : polled;
  const draft = useDraft(view.team);
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('input, textarea')?.focus({ preventScroll: true }), []);

  const save = (goesOn: boolean): void =>
    action.start(async () => {
      await saveMarks(view, draft, (after) => setSaved({ view: after, over: polled }));
      return message(goesOn && !(await openNextUnmarked(view.team)) ? 'marking.saved-last' : 'marking.saved');
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
    event.preventDefault();
    save(true);
  };
  // On the window, since the focus leaves the form when a button that had it goes away.
  useLayoutEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    save(false);
  };
  return (
    <section>
      <form ref={form} class="marks" onSubmit={onSubmit}>
        <Aside>{view.readers.length > 0 && t('marking.also-open', { names: view.readers.join(', ') })}</Aside>
        <Aside>{view.isPublished && t('marking.published')}</Aside>
        <Alert>{view.isReplaced && t('marking.replaced')}</Alert>
        <Sheet view={view} draft={draft} sheet={view} student={null} />
        <p>
          <strong>{t('marking.sum', { points: sumText(view, draft), outOf: view.outOf })}</strong>
        </p>
        <Members view={view} draft={draft} />
        <div class="controls">
          <button type="button" class="primary" onClick={() => save(true)}>
            {t('marking.save-next')}
          </button>
          <button type="submit">{t('marking.save')}</button>
          {draft.edits.length > 0 && (
            <button type="button" onClick={() => draft.change(() => [])}>
              {t('marking.discard')}
            </button>
          )}
        </div>
        {(action.failed || action.busy || draft.edits.length === 0) && <Outcome action={action} />}
        <p class="muted small">
          {draft.edits.length > 0 && t('marking.draft-kept')} {t('marking.keys')}
        </p>
      </form>
    </section>
  );
}

interface SheetProps extends Props {
  readonly draft: Draft;
  readonly sheet: SheetView;
  readonly student: string | null;
}

function Sheet({ sheet: { whole, excused }, ...props }: SheetProps): JSX.Element {
  return (
    <>
      <Aside>{excused ? t('marking.excused') : whole !== null && t('marking.whole', { points: whole })}</Aside>
      {props.view.criteria.map((criterion) => (
        <MarkField key={criterion.name} {...props} criterion={criterion} />
      ))}
      <MarkField {...props} />
    </>
  );
}

function Members({ view, draft }: Pick<SheetProps, 'view' | 'draft'>): JSX.Element | null {
  const hasOwn = ({ marks, comment, whole, excused }: SheetView): boolean =>
    comment !== '' || whole !== null || excused || Object.values(marks).some((points) => points !== null);
  const isUsed = view.members.some(hasOwn) || draft.edits.some(({ student }) => student !== null);
  const [isOpen, setOpen] = useState(isUsed);
  if (view.members.length < 2 && !isUsed && !isOpen) return null;
  return (
    <details open={isOpen || isUsed} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t('marking.members')}</summary>
      <p class="muted small">{t('marking.members-hint')}</p>
      {view.members.map((member) => (
        <fieldset key={member.id} class="marks">
          <legend>
            <bdi>{member.name ? `${member.name} (${member.id})` : member.id}</bdi>
          </legend>
          <Sheet view={view} draft={draft} sheet={member} student={member.id} />
        </fieldset>
      ))}
    </details>
  );
}

/** The team's mark as the form now stands. */
function sumText(view: TeamMarks, draft: Draft): string {
  const given = view.criteria.map(({ name }) => {
    const place = { student: null, criterion: name };
    return pointsIn(draft.at(place)?.typed ?? storedAt(view, place) ?? '');
  });
  if (given.every((points) => points === null)) return String(view.whole ?? '–');
  const sum = addPoints(given.map((points) => points ?? Number.NaN));
  return Number.isNaN(sum) ? '–' : String(sum);
}
