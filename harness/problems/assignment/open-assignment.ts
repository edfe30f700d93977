import { contentHash } from '../../support/hash.ts';
import { checkOutput } from '../checkers/check-output.ts';
import { ProgramCaller } from '../checkers/program-caller.ts';
import type { CallerOptions } from '../checkers/trust.ts';
import { listTestData } from '../kattis/test-data.ts';
import type { Problem } from '../problem.ts';
import { assignmentOf } from './assignment.ts';
import { cleanText } from './clean-text.ts';
import { listInstances } from './list-instances.ts';
import { drawWith, generatorWith } from './optional-parts.ts';

/** Raise it when a protocol is read differently, and stored outputs are checked again. */
const PROTOCOLS_VERSION = 1;

/** A course's own problem, from the files that a run directory keeps of it. Nothing runs until it is asked to. */
export function openAssignment(files: ReadonlyMap<string, Buffer>, options: CallerOptions): Problem {
  const assignment = assignmentOf(files);
  const { name, objective, valueName, protocol, args, invalid, programs, defaults } = assignment;
  const caller = new ProgramCaller(assignment, options);
  const bestKnown = new Map(assignment.bestKnown.map((known) => [known.name, known]));
  return {
    name,
    fingerprint: contentHash(JSON.stringify([PROTOCOLS_VERSION, programs.checker.key, protocol, args, invalid])),
    objective,
    valueName,
    lossScoresZero: false,
    files,
    defaults,
    defaultInstances: undefined,
    listInstances: assignment.layout === 'kattis' ? listTestData : listInstances,
    load: (file) => ({ text: cleanText(file), size: '' }),
    async prepare(slots) {
      if (slots) caller.share(slots);
      await caller.build('checker');
    },
    async check(instance, output, signal) {
      const checked = await checkOutput(assignment, caller, instance, output);
      signal.throwIfAborted();
      return checked;
    },
    close: () => caller.close(),
    generator: programs.generator && generatorWith(caller, assignment),
    draw: programs.drawing && ((instance, output) => drawWith(caller, instance, output)),
    knownBound({ name, hash }) {
      const known = bestKnown.get(name);
      return known && (known.hash ?? hash) === hash ? { limit: null, best: known.value } : undefined;
    },
  };
}
