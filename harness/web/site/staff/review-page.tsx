import type { JSX } from 'preact';
import type { Finding } from '../../../results/api.ts';
import type { ReviewView } from '../../../server/shared/api.ts';
import { Card } from '../../components/card.tsx';
import { FindingItem } from '../../components/finding.tsx';
import { Aside } from '../../components/notices.tsx';
import { currentLocale, t } from '../../locale.ts';
import { Form } from '../forms.tsx';
import { ask, useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { TeamLink } from './links.tsx';
import { ReasonField } from './rulings.tsx';

const MOST_LINKS = 12;
/** Accepting one of these would leave runs without a score, so the server refuses. */
const NEED_RUNS = ['judge-error', 'runs-missing', 'baseline-failed'];

export function ReviewPage(): JSX.Element {
  const live = useLive<ReviewView>('findings');
  return (
    <Screen title={t('staff.review')}>
      <Loaded live={live}>
        {({ findings, accepted }) => (
          <>
            <Card title={t('review.open')}>
              <p role="status">
                {t('overview.to-decide', { count: findings.filter(({ level }) => level === 'decide').length })}
              </p>
              <p class="muted">{t('review.hint')}</p>
              <OpenFindings findings={findings} />
            </Card>
            {accepted.length > 0 && (
              <Card title={t('review.accepted')}>
                <ul class="findings">
                  {accepted.map((finding) => (
                    <FindingItem
                      key={finding.id}
                      finding={{ ...finding, level: 'note', remedy: '' }}
                      label={t('review.level.accepted')}
                    >
                      <Aside>{t('review.accepted-by', finding.accepted)}</Aside>
                      <Decide id={finding.id} action="reopen" />
                    </FindingItem>
                  ))}
                </ul>
              </Card>
            )}
          </>
        )}
      </Loaded>
    </Screen>
  );
}

export function OpenFindings({ findings }: { readonly findings: readonly Finding[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <>
      {currentLocale() !== 'en' && <p class="muted small">{t('review.in-english')}</p>}
      <ul class="findings">
        {findings.map((finding) => (
          <FindingItem key={finding.id} finding={finding} label={t(`review.level.${finding.level}`)}>
            <p class="controls">
              {finding.teams.slice(0, MOST_LINKS).map((team) => (
                <TeamLink key={team} team={team} />
              ))}
            </p>
            {NEED_RUNS.includes(finding.code) ? (
              <a href={linkTo([])}>{t('review.see-overview')}</a>
            ) : (
              <Decide id={finding.id} action="accept" />
            )}
          </FindingItem>
        ))}
      </ul>
    </>
  );
}

function Decide({ id, action }: { readonly id: string; readonly action: 'accept' | 'reopen' }): JSX.Element {
  const send = (fields: FormData): Promise<string> =>
    ask(`findings/${id}/${action}`, 'POST', { reason: fields.get('reason') }).then(() => '');
  return (
    <details>
      <summary>{t(`review.${action}-this`)}</summary>
      <Form button={t(`review.${action}`)} send={send}>
        <ReasonField />
      </Form>
    </details>
  );
}
