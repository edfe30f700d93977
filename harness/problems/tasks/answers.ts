import { because } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import { holdsAnswers } from '../../programs/prepare/answers-program.ts';
import { bestOf } from '../../scoring/best-value.ts';
import { MIB } from '../../support/sizes.ts';
import { cleanText } from '../assignment/clean-text.ts';
import { matchAnswers } from './answer-files.ts';
import { batch } from './batch.ts';
import { type Attempt, failed, type Judged, type Task } from './task.ts';

/** Each costs a call of the checker, and more would be guessing. */
const MOST_FOR_ONE_INSTANCE = 8;

/** An upload holds a file for each instance, and nothing of it runs. A baseline may still be a program. */
export const answers: Task = {
  handsIn: 'answers',
  outputName: 'answer',
  refusalOf: batch.refusalOf,
  // Two instances with the same text still take different files.
  dependsOn: (instanceName) => [instanceName],
  // A new checker may prefer another of the files for one instance.
  checksStoredOutput: false,
  inputBehind: batch.inputBehind,
  async play(attempt) {
    const { program, instance, instanceNames, problem } = attempt;
    if (!holdsAnswers(program.recipe)) return await batch.play(attempt);
    const files = matchAnswers(program.files, instanceNames).byInstance.get(instance.name) ?? [];
    const nothing = { failure: null, stdout: null };
    if (files.length === 0) {
      const reason =
        program.recipe.rejectionReason ??
        program.recipe.rejection ??
        message('answers.missing', { instance: instance.name });
      return failed(nothing, { verdict: 'no-answer', ...because(reason) });
    }
    if (files.length > MOST_FOR_ONE_INSTANCE) {
      const reason = message('answers.too-many', { count: files.length, most: MOST_FOR_ONE_INSTANCE });
      return failed(nothing, { verdict: 'no-answer', ...because(reason) });
    }
    const judged = await Promise.all(files.map(({ content }) => checkFile(content, attempt)));
    // The file that the checker failed on may have been the best.
    const undecided = judged.find(({ outcome }) => outcome.verdict === 'judge-error');
    return undecided ?? bestOf(judged, ({ outcome }) => outcome.value, problem.objective) ?? judged[0];
  },
};

async function checkFile(content: Buffer, { problem, instance, outputLimitMiB, signal }: Attempt): Promise<Judged> {
  const evidence = { failure: null, stdout: cleanText(content) };
  if (evidence.stdout.length <= outputLimitMiB * MIB)
    return { ...evidence, outcome: await problem.check(instance, evidence.stdout, signal) };
  const reason = message('answers.too-large', { mib: outputLimitMiB });
  return failed({ failure: null, stdout: null }, { verdict: 'output-limit', ...because(reason) });
}
