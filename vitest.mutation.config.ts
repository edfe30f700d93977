// A mutant is active only in the test's own process, so tests that start the command cannot find one.
import { defineConfig } from 'vitest/config';
import whole from './vitest.config.ts';

export default defineConfig({
  test: {
    ...whole.test,
    include: ['harness/{scoring,course,results,server}/**/*.test.ts'],
    exclude: ['**/{sequential,statistics}.test.ts'],
    globalSetup: [],
    provide: { leftOut: ['process'] },
  },
});
