import type { Page } from '../router.ts';
import { StaffPage } from './staff-page.tsx';

/** In the order of the navigation. */
export const STAFF_PAGES: readonly Page[] = [{ path: '', view: StaffPage }];
