// For the edit loop: the tests that start no process or server, less the solvers' and the simulations.
import { defineConfig } from 'vitest/config';
import whole from './vitest.config.ts';

export default defineConfig({
  test: {
    ...whole.test,
    include: ['harness/**/*.test.ts'],
    exclude: ['**/{sequential,statistics}.test.ts'],
    provide: { leftOut: ['process', 'server'] },
    // Each worker loads the harness once, and not once for each file.
    isolate: false,
    reporters: 'dot',
  },
});
