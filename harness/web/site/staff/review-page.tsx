import type { JSX } from 'preact';
import { messagesIn, type Text } from '../../../messages/message.ts';
import type { Finding } from '../../../results/api.ts';
import type { FindingText, ReviewView } from '../../../server/shared/api.ts';
import { Card } from '../../components/card.tsx';
import { FindingItem, type Link } from '../../components/finding.tsx';
import { Aside } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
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
        {({ findings, accepted, findingTexts }) => (
          <>
            <Card title={t('review.open')}>
              <p role="status">
                {t('overview.to-decide', { count: findings.filter(({ level }) => level === 'decide').length })}
              </p>
              <p class="muted">{t('review.hint')}</p>
              <OpenFindings findings={findings} findingTexts={findingTexts} />
            </Card>
            {accepted.length > 0 && (
              <Card title={t('review.accepted')}>
                <ul class="findings">
                  {accepted.map((finding) => (
                    <FindingItem
                      key={finding.id}
                      finding={{
                        id: finding.id,
                        level: 'note',
                        message: translate(findingTexts[finding.id].message),
                        remedy: '',
                      }}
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

export function OpenFindings({ findings, findingTexts }: Omit<ReviewView, 'accepted'>): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <ul class="findings">
      {findings.map((finding) => (
        <OpenFinding key={finding.id} finding={finding} text={findingTexts[finding.id]} />
      ))}
    </ul>
  );
}

function OpenFinding({
  finding: { id, code, level },
  text,
}: {
  readonly finding: Finding;
  readonly text: FindingText;
}): JSX.Element {
  const links = linksIn(text.remedy);
  const linked = [location.hash, ...links.map(({ href }) => href)];
  const teams = text.teams.filter((team) => !linked.includes(linkTo(['teams', team])));
  return (
    <FindingItem
      finding={{ id, level, message: translate(text.message), remedy: translate(text.remedy) }}
      label={t(`review.level.${level}`)}
      links={links}
    >
      <p class="controls">
        {teams.slice(0, MOST_LINKS).map((team) => (
          <TeamLink key={team} team={team} />
        ))}
      </p>
      {NEED_RUNS.includes(code) ? (
        <a href={linkTo([])}>{t('review.see-overview')}</a>
      ) : (
        <Decide id={id} action="accept" />
      )}
    </FindingItem>
  );
}

function linksIn(remedy: Text): Link[] {
  return messagesIn(remedy)
    .filter(({ code }) => code === 'part.link')
    .map((link) => ({ words: translate(link), href: `#/${link.args?.address}` }));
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
