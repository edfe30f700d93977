// Leftover debugging lines can fill megabytes on every instance. Only what a verdict rests on needs to be stored.
import { joinExcerpt } from '../execution/launcher.ts';
import type { Instance } from '../problems/problem.ts';
import type { JobContext, PlayedJob } from './play-job.ts';

const KIB = 1024;
const ALWAYS_WHOLE = 256 * KIB;
const [HEAD, TAIL] = [48 * KIB, 16 * KIB];

export function excerptOf(output: Buffer): Buffer {
  return Buffer.from(joinExcerpt(output.subarray(0, HEAD), output.length - HEAD - TAIL, output.subarray(-TAIL)));
}

/** An excerpt to store in place of a long output, if no checker read that or the excerpt shows the very same fault. */
export async function sufficientExcerpt(
  { task, problem, signal }: JobContext,
  instance: Instance,
  { run: { stdout, failure }, outcome }: PlayedJob,
): Promise<Buffer | undefined> {
  if (task.outputName !== 'output' || stdout === null || stdout.length <= ALWAYS_WHOLE) return undefined;
  if (failure) return excerptOf(stdout);
  if (outcome.value !== null || !problem.namesFirstFault) return undefined;
  const excerpt = excerptOf(stdout);
  const { verdict, detail } = await problem.check(instance, excerpt, signal);
  return verdict === outcome.verdict && detail === outcome.detail ? excerpt : undefined;
}
