// Changes the rules on grades and access one at a time, and lists each change that no test notices.
export default {
  mutate: [
    'harness/scoring/{score-values,instance-scores,full-marks,scaling,equal-values,known-value}.ts',
    'harness/course/{lateness,last-upload,choose-submissions}.ts',
    'harness/server/{shared/roles,accounts/people,routes/asked,views/secret-detail,views/final-view}.ts',
    'harness/store/{samples,finals}.ts',
  ],
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.ts', related: false },
  // The wording of a message is no rule.
  mutator: { excludedMutations: ['StringLiteral'] },
  // Stryker would read it with an older TypeScript's API, and needs nothing from it.
  tsconfigFile: 'none',
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
  timeoutMS: 60_000,
};
