// How an interactor is started under each protocol, and the record that is kept of its ending.
import * as z from 'zod';
import type { Host } from '../../execution/host.ts';
import { standInCommand } from '../../execution/interaction.ts';
import type { Ending } from '../../execution/launcher.ts';
import type { RunLimits } from '../../execution/limits.ts';
import { INSIDE } from '../../execution/sandbox.ts';
import type { Command, Slot } from '../../execution/slot.ts';
import type { BuiltProgram } from '../../programs/build/builder.ts';
import type { Program } from '../../programs/build/program.ts';
import { type Call, callCommand, type Reply } from './call.ts';
import { type CallFolder, FEEDBACK } from './call-folder.ts';
import { PROTOCOLS } from './protocols.ts';

export const INTERACTOR_PROTOCOLS = ['kattis', 'testlib', 'score-line'] as const;

/** All that any machine needs to run a problem's interactor on one instance, but for the instance's text. */
export interface Interactor {
  readonly program: Program;
  readonly protocol: (typeof INTERACTOR_PROTOCOLS)[number];
  /** After those of its protocol. */
  readonly args: readonly string[];
  readonly answer: { readonly hash: string; readonly text: Buffer };
  readonly limits: RunLimits;
  readonly keepsTranscript?: boolean;
}

/** The file in which a testlib interactor leaves something for the checker. */
const OUTPUT_FILE = 'output';
const KEPT_OF_STDOUT = 16 * 1024;

/** Runs the program's command against the interactor. There is a reply unless the program failed first. */
export async function interact(
  slot: Slot,
  program: Command,
  interactor: Interactor & { readonly built: BuiltProgram; readonly input: Buffer },
  host: Host,
  folder: CallFolder,
): Promise<{ ending: Ending; reply: Buffer | undefined }> {
  const { protocol, keepsTranscript = false } = interactor;
  const call = callOf(interactor, interactor.input, host);
  const ended = await slot.interact({
    program,
    interactor: callCommand(interactor, call, host, folder),
    standInFolder: protocol === 'score-line' ? folder.path : undefined,
    keepsTranscript,
  });
  if (ended.interactor === null) return { ending: ended.program, reply: undefined };
  const stdout = protocol === 'testlib' ? folder.whole(OUTPUT_FILE) : ended.interactor.stdout.subarray(-KEPT_OF_STDOUT);
  const reply = { ending: { ...ended.interactor, stdout }, feedback: folder.feedback(call.feedback ?? []) };
  return { ending: ended.program, reply: encodeReply(reply) };
}

function callOf({ protocol, args, answer }: Interactor, input: Buffer, { sandbox, supervisorPath }: Host): Call {
  const files = { input, answer: answer.text };
  switch (protocol) {
    case 'kattis':
      return {
        files,
        args: (pathOf) => [...['input', 'answer', `${FEEDBACK}/`].map(pathOf), ...args],
        feedback: PROTOCOLS.kattis.feedback,
      };
    case 'testlib':
      return {
        files,
        args: (pathOf) => [...['input', `${FEEDBACK}/${OUTPUT_FILE}`, 'answer'].map(pathOf), ...args],
        feedback: [],
      };
    case 'score-line':
      return {
        input,
        args: (pathOf) => standInCommand(sandbox ? INSIDE.supervisor : (supervisorPath ?? ''), pathOf('')),
      };
  }
}

/** Run directories hold this. It leaves out what was measured, so that equal endings are one file. */
const STORED_REPLY = z.object({
  ending: z.object({
    stoppedBy: z.enum(['cpu', 'wall', 'memory', 'output', 'processes']).nullable(),
    startError: z.string().nullable(),
    exitCode: z.int().nullable(),
    signal: z.string().nullable(),
    stderr: z.string(),
  }),
  feedback: z.record(z.string(), z.string().optional()),
});

/** A line of JSON, and then the interactor's output. */
function encodeReply(reply: Reply): Buffer {
  return Buffer.concat([Buffer.from(`${JSON.stringify(STORED_REPLY.parse(reply))}\n`), reply.ending.stdout]);
}

/** Undefined if these bytes are no reply. */
export function decodeReply(stored: Buffer): Reply | undefined {
  const lineEnd = stored.indexOf(10) + 1;
  try {
    const { ending, feedback } = STORED_REPLY.parse(JSON.parse(stored.toString('utf8', 0, lineEnd)));
    return { ending: { ...ending, stdout: stored.subarray(lineEnd) }, feedback };
  } catch {
    return undefined;
  }
}
