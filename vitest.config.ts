import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{harness,solvers}/**/*.test.ts'],
    globalSetup: ['harness/testing/build-first.ts', 'harness/testing/public-install.ts'],
    setupFiles: ['harness/testing/setup.ts'],
    // Tests compile and run real programs, which a busy machine slows down.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
