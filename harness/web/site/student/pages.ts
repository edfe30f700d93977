import type { Page } from '../router.ts';
import { TeamPage } from './team-page.tsx';

/** In the order of the navigation. */
export const STUDENT_PAGES: readonly Page[] = [{ path: '', view: TeamPage }];
