import { NEEDS_SUPERVISOR } from '../../execution/interaction.ts';
import { InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { checkInteraction, checkOutput, extraArgs } from '../checkers/check-output.ts';
import type { Interactor } from '../checkers/interactor.ts';
import { ProgramCaller } from '../checkers/program-caller.ts';
import type { CallerOptions } from '../checkers/trust.ts';
import { callGrader } from '../kattis/grader.ts';
import { listTestData } from '../kattis/test-data.ts';
import type { Problem } from '../problem.ts';
import { type Assignment, assignmentOf } from './assignment.ts';
import { cleanText } from './clean-text.ts';
import { listInstances } from './list-instances.ts';
import { drawWith, generatorWith } from './optional-parts.ts';

/** Raise it when a protocol is read differently, and stored outputs are checked again. */
const PROTOCOLS_VERSION = 1;

/** A course's own problem, from the files that a run directory keeps of it. Nothing runs until it is asked to. */
export function openAssignment(files: ReadonlyMap<string, Buffer>, options: CallerOptions): Problem {
  const assignment = assignmentOf(files);
  const { name, objective, valueName, programs, defaults, groups } = assignment;
  const { interactor } = programs;
  const caller = new ProgramCaller(assignment, options);
  const bestKnown = new Map(assignment.bestKnown.map((known) => [known.name, known]));
  return {
    name,
    fingerprint: fingerprintOf(assignment),
    objective,
    valueName,
    lossScoresZero: false,
    groups: groups && { rules: groups, grader: programs.grader?.key ?? null },
    files,
    defaults,
    defaultInstances: undefined,
    listInstances: assignment.layout === 'kattis' ? listTestData : listInstances,
    load: (file) => ({ text: cleanText(file), size: '' }),
    async prepare(slots) {
      if (slots) caller.share(slots);
      if (interactor && slots?.host.supervisorPath === null) throw new InputError(NEEDS_SUPERVISOR);
      for (const role of ['checker', 'interactor', 'grader'] as const) if (programs[role]) await caller.build(role);
    },
    interactor:
      interactor &&
      ((instance) => ({
        program: interactor,
        protocol: assignment.protocol as Interactor['protocol'],
        args: extraArgs(assignment, instance),
        answer: { hash: contentHash(instance.answerText()), text: instance.answerText() },
        limits: caller.limits,
      })),
    needsAnswers: assignment.comparison !== undefined,
    namesFirstFault: assignment.comparison !== undefined,
    async check(instance, output, signal) {
      const checked = await (interactor ? checkInteraction : checkOutput)(assignment, caller, instance, output);
      signal.throwIfAborted();
      return checked;
    },
    grade: programs.grader && ((args, input) => callGrader(caller, args, input)),
    close: () => caller.close(),
    generator: programs.generator && generatorWith(caller, assignment),
    draw: programs.drawing && ((instance, output) => drawWith(caller, instance, output)),
    knownBound({ name, hash }) {
      const known = bestKnown.get(name);
      return known && (known.hash ?? hash) === hash ? { limit: null, best: known.value } : undefined;
    },
  };
}

/** Parts that release 2 did not have come last, and only where they are used, so that its results stay current. */
function fingerprintOf({ programs, protocol, args, invalid, comparison }: Assignment): string {
  const later = [programs.interactor?.key, comparison].filter((part) => part !== undefined);
  return contentHash(JSON.stringify([PROTOCOLS_VERSION, programs.checker?.key, protocol, args, invalid, ...later]));
}
