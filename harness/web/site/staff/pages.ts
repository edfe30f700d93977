import { addStaffSentences, t } from '../../locale.ts';
import type { Page } from '../router.ts';
import { RunPage } from '../student/run-page.tsx';
import { TaskPage } from '../student/task-page.tsx';
import { UploadPage } from '../student/upload-page.tsx';
import { StaffFinalPage } from './final-page.tsx';
import { GradesPage } from './grades-page.tsx';
import { LogPage } from './log-page.tsx';
import { MarkPage } from './marking/mark-page.tsx';
import { MarkingPage } from './marking/marking-page.tsx';
import { OverviewPage } from './overview-page.tsx';
import { PeoplePage } from './people-page.tsx';
import { PersonPage } from './person-page.tsx';
import { ReviewPage } from './review-page.tsx';
import { SettingsPage } from './settings-page.tsx';
import { PairPage, SimilarPage } from './similar-page.tsx';
import { SourcePage } from './source-page.tsx';
import { TeamPage } from './team-page.tsx';
import { TeamsPage } from './teams-page.tsx';
import { UploadsPage } from './uploads-page.tsx';

export async function loadStaffPages(): Promise<readonly Page[]> {
  await addStaffSentences(async (locale) => (await import(`../../../messages/locales/${locale}.ts`)).staff);
  return STAFF_PAGES;
}

/** In the order of the navigation. */
const STAFF_PAGES: readonly Page[] = [
  { path: '', view: OverviewPage, label: () => t('staff.overview') },
  { path: 'teams', view: TeamsPage, label: () => t('staff.teams') },
  { path: 'teams/:team', view: TeamPage },
  { path: 'uploads', view: UploadsPage, label: () => t('upload.list') },
  { path: 'uploads/:id', view: UploadPage },
  { path: 'uploads/:id/runs/:instance', view: RunPage },
  { path: 'uploads/:id/source', view: SourcePage },
  { path: 'review', view: ReviewPage, label: () => t('staff.review') },
  { path: 'similar', view: SimilarPage, label: () => t('similar.title') },
  { path: 'similar/:a/:b', view: PairPage },
  { path: 'final', view: StaffFinalPage, label: () => t('final.title'), isFor: ({ hasFinals }) => hasFinals },
  { path: 'marking', view: MarkingPage, label: () => t('marking.title'), isFor: ({ hasReport }) => hasReport },
  { path: 'marking/:team', view: MarkPage },
  { path: 'grades', view: GradesPage, label: () => t('grade.all') },
  { path: 'people', view: PeoplePage, label: () => t('staff.people') },
  { path: 'people/:id', view: PersonPage },
  { path: 'task', view: TaskPage, label: () => t('task.title') },
  { path: 'settings', view: SettingsPage, label: () => t('staff.settings') },
  { path: 'log', view: LogPage, label: () => t('staff.log') },
];
