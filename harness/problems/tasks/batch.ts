import { failed, type Task } from './task.ts';

/** A program reads an instance and prints an answer. */
export const batch: Task = {
  handsIn: 'program',
  outputName: 'output',
  refusalOf: ({ interactor }) => (interactor ? 'it has an interactor, so its task is interactive' : undefined),
  dependsOn: () => [],
  checksStoredOutput: true,
  inputBehind: (instance) => instance.text(),
  async play({ problem, instance, signal, run }) {
    const evidence = await run();
    if (evidence.failure) return failed(evidence, evidence.failure);
    return { ...evidence, outcome: await problem.check(instance, evidence.stdout ?? Buffer.alloc(0), signal) };
  },
};
