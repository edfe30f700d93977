// A program and an interactor, each reading what the other prints. supervisor/joiner.c does the work.
import { HarnessError } from '../support/errors.ts';
import type { Ending, Launch, Launcher } from './launcher.ts';
import { type InnerSupervisor, innerEnding, outerLimits } from './sandboxed-run.ts';
import type { Command } from './slot.ts';

export interface Interaction {
  /** Its `input` is not used. */
  readonly program: Command;
  readonly interactor: Command;
  /** For an interactor that starts the program itself: a folder that it can see, where its stand-in finds ours. */
  readonly standInFolder: string | undefined;
  /** A transcript needs a relay between the two, which makes each exchange slower. */
  readonly keepsTranscript: boolean;
}

export interface InteractionEnding {
  /** Its `stdout` is the transcript, if one was kept. */
  readonly program: Ending;
  /** Null if the program failed first, so that the interactor has no say. */
  readonly interactor: Ending | null;
}

export type SupervisorMaker = (command: Command, role: Launch['role']) => InnerSupervisor;

export const NEEDS_SUPERVISOR =
  "an interactive task needs Linux and a C compiler, to tell the program's time from the interactor's";

/** Of the transcript's start, and again of its end. */
const TRANSCRIPT_BYTES = 16 * 1024;
/** The most that a supervisor excuses for a busy machine. */
const MOST_EXCUSED_MS = 15_000;
const OUTCOME_BYTES = 4 * 8;

/** What an interactor starts in place of the program, given where it sees the supervisor and `standInFolder`. */
export function standInCommand(supervisor: string, folder: string): string[] {
  return [supervisor, 'stand-in', folder];
}

export async function runJoined(
  launcher: Launcher,
  supervisorPath: string,
  { program, interactor, standInFolder = '', keepsTranscript }: Interaction,
  supervisorOf: SupervisorMaker,
): Promise<InteractionEnding> {
  // The interactor must outlast a program that keeps it waiting.
  const wallMs = interactor.limits.wallMs + program.limits.wallMs + MOST_EXCUSED_MS;
  const patient = { ...interactor, limits: { ...interactor.limits, wallMs } };
  const first = supervisorOf({ ...program, input: new Uint8Array() }, 'program');
  const second = supervisorOf(patient, standInFolder === '' ? 'interactor' : 'starter');
  const options = [keepsTranscript ? '1' : '0', standInFolder, String(first.request.length)];
  const outer = await launcher.launch({
    argv: [supervisorPath, 'join', ...options, ...first.argv, '', ...second.argv],
    cwd: '/',
    env: {},
    input: Buffer.concat([first.request, second.request]),
    limits: {
      ...outerLimits(program.limits, patient.limits),
      stderrHead: TRANSCRIPT_BYTES,
      stderrTail: TRANSCRIPT_BYTES,
    },
  });
  const responses = decodeOutcome(outer.stdout);
  // Its exit status might pass for a rejection, though the program has had no part in it.
  if (responses.programWasIgnored && responses.interactor) {
    const lastWords = innerEnding(responses.interactor, outer).stderr.trim().split('\n').at(-1);
    throw new HarnessError(`the interactor ended without starting the program${lastWords && `: ${lastWords}`}`);
  }
  const own = innerEnding(responses.program, outer);
  const other = responses.interactor && innerEnding(responses.interactor, outer);
  const stdout = Buffer.from(keepsTranscript ? outer.stderr : '');
  return { program: { ...own, stdout, waitMs: jointWait(own, other, outer) }, interactor: other };
}

/** The two share a core. The program loses time when either waits for other work, but not when they wait for each other. */
function jointWait(program: Ending, interactor: Ending | null, outer: Ending): number | null {
  if (program.waitMs === null) return null;
  const usedMs = Math.max(outer.cpuMs ?? 0, (program.cpuMs ?? 0) + (interactor?.cpuMs ?? 0));
  return Math.max(0, Math.min(program.waitMs + (interactor?.waitMs ?? 0), program.wallMs - usedMs));
}

/** The layout is that of `outcome` in supervisor/joiner.c. */
function decodeOutcome(output: Buffer): { program: Buffer; interactor: Buffer | null; programWasIgnored: boolean } {
  const header = new Float64Array(OUTCOME_BYTES / 8);
  output.copy(new Uint8Array(header.buffer), 0, 0, OUTCOME_BYTES);
  const [programLength, , interactorWasEnded, wasIgnored] = header;
  const split = OUTCOME_BYTES + programLength;
  return {
    program: output.subarray(OUTCOME_BYTES, split),
    interactor: interactorWasEnded ? null : output.subarray(split),
    programWasIgnored: wasIgnored === 1,
  };
}
