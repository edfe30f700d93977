import { t } from '../../locale.ts';
import type { Page } from '../router.ts';
import { FinalPage } from './final-page.tsx';
import { GradePage } from './grade-page.tsx';
import { HomePage } from './home-page.tsx';
import { LeaderboardPage } from './leaderboard-page.tsx';
import { MembershipPage } from './membership-page.tsx';
import { PaperPage } from './paper-page.tsx';
import { RunPage } from './run-page.tsx';
import { TaskPage } from './task-page.tsx';
import { TrialPage } from './trial-page.tsx';
import { UploadPage } from './upload-page.tsx';
import { UploadsPage } from './uploads-page.tsx';

/** In the order of the navigation. */
export const STUDENT_PAGES: readonly Page[] = [
  { path: '', view: HomePage, label: () => t('home.title') },
  { path: 'task', view: TaskPage, label: () => t('task.title') },
  { path: 'try', view: TrialPage, label: () => t('trial.title'), isFor: ({ hasSamples }) => hasSamples },
  { path: 'uploads', view: UploadsPage, label: () => t('upload.list') },
  { path: 'uploads/:id', view: UploadPage },
  { path: 'uploads/:id/runs/:instance', view: RunPage },
  { path: 'leaderboard', view: LeaderboardPage, label: () => t('board.title') },
  { path: 'final', view: FinalPage, label: () => t('final.title'), isFor: ({ hasFinals }) => hasFinals },
  { path: 'report', view: PaperPage, label: () => t('paper.title'), isFor: ({ hasReport }) => hasReport },
  { path: 'grade', view: GradePage, label: () => t('grade.title') },
  { path: 'team', view: MembershipPage, label: () => t('teams.nav') },
];
