// Only the pure tests beside the rules. A mutant is not active in a command that a test starts, and a server for each
// mutant would take hours.
import { defineConfig } from 'vitest/config';
import whole from './vitest.config.ts';

export default defineConfig({
  test: {
    ...whole.test,
    include: [
      'harness/scoring/*.test.ts',
      'harness/course/{lateness,last-upload,choose-submissions}.test.ts',
      'harness/server/{shared/roles,accounts/*,routes/*,views/*}.test.ts',
      'harness/store/finals.test.ts',
    ],
    exclude: ['**/{sequential,statistics,all-pairs}.test.ts'],
    globalSetup: [],
    provide: { leftOut: ['process', 'server'] },
    isolate: false,
  },
});
