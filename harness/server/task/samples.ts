import { extname } from 'node:path';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { samplesOf } from '../../store/samples.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import { safeFileName } from '../../support/safe-file-name.ts';
import type { Classroom } from '../classroom.ts';
import type { Handout } from './handout.ts';

export interface Sample {
  readonly name: string;
  readonly input: Handout;
  readonly answer: Handout | undefined;
}

/** The samples that are in play. */
export function sampleInstances({ settings, live }: Classroom): StoredInstance[] {
  const names = samplesOf(settings);
  return live.now().state.instances.filter(({ name }) => names.has(name));
}

/**
 * The samples, or every instance where teams answer them with files. An answer file is given only where it is a sample's
 * expected output. Any other may hold what only the checker should know.
 */
export function sampleFiles(classroom: Classroom): Sample[] {
  const open = instanceReader(classroom.folder);
  const samples = new Set(sampleInstances(classroom));
  const arePublic = taskOf(classroom.settings).handsIn === 'answers';
  return (arePublic ? classroom.live.now().state.instances : [...samples]).map((stored) => {
    const { name, origin, answer } = stored;
    const stem = safeFileName(name);
    const extension = extname(origin);
    const { text, answerText } = open(stored);
    const isExpected = answer !== null && samples.has(stored) && classroom.tournament.problem.needsAnswers;
    return {
      name,
      input: { name: stem.endsWith(extension) ? stem : stem + extension, content: text },
      answer: isExpected ? { name: `${stem}.ans`, content: answerText } : undefined,
    };
  });
}
