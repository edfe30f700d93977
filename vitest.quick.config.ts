// For the edit loop: the tests that start no process or server, less the solvers' and the simulations.
import { defineConfig } from 'vitest/config';
import whole from './vitest.config.ts';

export default defineConfig({
  test: {
    ...whole.test,
    include: ['harness/**/*.test.ts'],
    exclude: ['**/{sequential,statistics,portability}.test.ts'],
    provide: { leftOut: ['process', 'server'] },
    // Each worker loads the harness once. A file that mocks a module, as the test of portability does, cannot share it.
    isolate: false,
    reporters: 'dot',
  },
});
