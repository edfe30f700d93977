import { t } from '../../locale.ts';
import type { Page } from '../router.ts';
import { MembershipPage } from './membership-page.tsx';
import { TeamPage } from './team-page.tsx';

/** In the order of the navigation. */
export const STUDENT_PAGES: readonly Page[] = [
  { path: '', view: TeamPage },
  { path: 'team', view: MembershipPage, label: () => t('teams.nav') },
];
