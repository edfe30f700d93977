import type { JSX } from 'preact';
import type { PageTeam } from '../../report/html/page-data.ts';
import { Aside } from '../components/notices.tsx';
import { t } from '../locale.ts';
import { show } from './show.ts';

/** Who is in a team, what staff did to its total, and what else it must be told. */
export function TeamNotes({ team }: { readonly team: PageTeam }): JSX.Element {
  return (
    <>
      {team.members.length > 0 && <p class="muted">{t('report.members', { members: team.members })}</p>}
      {team.adjustments.map(show).map((adjustment) => (
        <p class="banner" key={adjustment}>
          {adjustment}
        </p>
      ))}
      {team.notes.map(show).map((note) => (
        <Aside key={note}>{note}</Aside>
      ))}
    </>
  );
}
