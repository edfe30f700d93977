import { failed, type Task } from './task.ts';
import { spokenBy } from './transcript.ts';

/** A program talks to the problem's interactor, which alone reads the instance. Whoever fails first decides. */
export const interactive: Task = {
  handsIn: 'program',
  outputName: 'transcript',
  refusalOf: ({ interactor }) => (interactor ? undefined : 'it has no "interactor"'),
  // Another interactor would have said other things, so the program must run again.
  dependsOn: (_, checker) => [checker],
  checksStoredOutput: false,
  inputBehind: (_, transcript) => spokenBy('interactor', transcript),
  async play({ problem, instance, isWatched, signal, run }) {
    const interactor = problem.interactor?.(instance);
    const evidence = await run(interactor && { ...interactor, keepsTranscript: isWatched });
    const { failure, reply } = evidence;
    if (failure && !reply) return failed(evidence, failure);
    const outcome = await problem.check(instance, reply ?? Buffer.alloc(0), signal);
    // A program that was accepted must still end well. One that was not may have crashed because the interactor left.
    return failure && outcome.value !== null ? failed(evidence, failure) : { ...evidence, failure: null, outcome };
  },
};
