import type { ComponentChildren, JSX } from 'preact';
import type { TeamView } from '../../../server/shared/api.ts';
import { refreshMs } from '../../../server/shared/refresh.ts';
import type { MembershipView } from '../../../server/shared/staff-api.ts';
import { Aside } from '../../components/notices.tsx';
import { t } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { Deadlines } from './deadlines.tsx';
import { OtherDeliveries } from './deliveries.tsx';
import type { Destination } from './outbox.ts';

interface TeamScreenProps {
  readonly title: string;
  /** Where this page sends files, and so shows what became of them. */
  readonly sendsTo?: Destination;
  readonly children: (view: TeamView) => ComponentChildren;
}

/** A page about the reader's own team. A student who has none yet is told what to do. */
export function TeamScreen({ title, sendsTo, children }: TeamScreenProps): JSX.Element {
  return (
    <Screen title={title}>
      <OtherDeliveries except={sendsTo} />
      {useSession().team === null ? <NoTeam /> : <WithTeam>{children}</WithTeam>}
    </Screen>
  );
}

function WithTeam({ children }: Pick<TeamScreenProps, 'children'>): JSX.Element {
  const live = useLive<TeamView>('team', ({ submissions }) => refreshMs(submissions));
  return (
    <>
      {live.data?.seesFinals && (
        <Aside>
          {t('final.begun')} <a href={linkTo(['final'])}>{t('final.see')}</a>
        </Aside>
      )}
      <Loaded live={live}>{children}</Loaded>
    </>
  );
}

function NoTeam(): JSX.Element {
  const live = useLive<MembershipView>('teams/mine');
  return (
    <div class="stack narrow">
      <section>
        <p>{t('home.no-team')}</p>
        <p class="links">
          <a href={linkTo(['team'])}>{t('home.to-teams')}</a>
          <a href={linkTo(['task'])}>{t('home.read-task')}</a>
        </p>
      </section>
      <Loaded live={live}>{({ course }) => <Deadlines course={course} />}</Loaded>
    </div>
  );
}
