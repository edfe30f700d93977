import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { english } from '../../../messages/english.ts';
import { message } from '../../../messages/message.ts';
import { shownVerdict, verdictText } from '../../../messages/shown-verdict.ts';
import { groupLines } from '../../../report/group-lines.ts';
import { textTable } from '../../../report/text-table.ts';
import { Refusal } from '../../../server/http/refusal.ts';
import type { SubmissionView } from '../../../server/shared/api.ts';
import { LIMITS } from '../../../server/shared/limits.ts';
import {
  countsMessage,
  points,
  runRemarks,
  statusMessage,
  timeText,
  valueText,
  worseMessage,
} from '../../../server/shared/wording.ts';
import { atPath, HarnessError, InputError } from '../../../support/errors.ts';
import { inert, inertLines } from '../../../support/inert-text.ts';
import { plural } from '../../../support/plural.ts';
import { MIB } from '../../../support/sizes.ts';
import { EXIT } from '../../exit.ts';
import { note, print, printJson, warn } from '../../output.ts';
import { ClassClient } from './client.ts';

export interface SubmitFlags {
  readonly server: URL;
  readonly token?: string;
  readonly json?: boolean;
}

export async function submit(path: string, flags: SubmitFlags): Promise<void> {
  const isPaper = /\.pdf$/i.test(path);
  const content = readUpload(path, isPaper ? LIMITS.paperMiB : LIMITS.uploadMiB);
  const address = new URL(flags.server.pathname, flags.server.origin);
  const client = new ClassClient(address, await tokenFrom(flags));
  try {
    await (isPaper ? submitPaper : submitProgram)(client, basename(path), content, flags.json ?? false);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if ([401, 403, 404].includes(error.status)) throw new InputError(`${address}: ${error.message}`);
    note(`${path} was not handed in. ${error.message}`);
    process.exitCode = EXIT.rejected;
  }
}

function readUpload(path: string, mostMiB: number): Buffer {
  const file = atPath(path, () => statSync(path));
  if (!file.isFile()) throw new InputError(`${path}: not a file; put a folder in a zip archive, and submit that`);
  if (file.size > mostMiB * MIB) throw new InputError(`${path}: larger than ${mostMiB} MiB, the limit`);
  return atPath(path, () => readFileSync(path));
}

async function tokenFrom({ token, server }: SubmitFlags): Promise<string> {
  const given = token || (server.hash.includes('token=') && server.hash) || process.env.DEPOT_JUDGE_TOKEN;
  const bare = (given || (await askForToken())).replace(/^.*#token=/, '').trim();
  if (!/^[!-~]+$/.test(bare))
    throw new InputError('that is not a token; copy it again from the message that staff sent');
  return bare;
}

async function askForToken(): Promise<string> {
  if (!process.stdin.isTTY) throw new InputError('no token: set DEPOT_JUDGE_TOKEN, or give --token');
  process.stderr.write('Your token or sign-in link (not shown): ');
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  terminal.on('SIGINT', () => process.exit(EXIT.interrupted));
  const answer = await terminal.question('');
  terminal.close();
  note('');
  return answer;
}

async function submitPaper(client: ClassClient, name: string, content: Buffer, json: boolean): Promise<void> {
  const paper = await client.submitPaper(name, content);
  for (const text of paper.notes) warn(text);
  if (paper.late) warn("it came after the report's deadline, and is marked late");
  if (json) printJson(paper);
  else print(inert(`Report received at ${paper.received.clock}: ${plural(paper.pages, 'page')}.`));
}

async function submitProgram(client: ClassClient, name: string, content: Buffer, json: boolean): Promise<void> {
  const { id, late } = await client.submit(name, content);
  note(`Received as upload ${id}${late ? ', after the deadline' : ''}. It is judged even if you stop waiting.`);
  let said = '';
  const view = await client
    .judged(id, (progress) => {
      if (english(statusMessage(progress)) !== said) note(english(statusMessage(progress)));
      said = english(statusMessage(progress));
    })
    .catch((error: unknown) => {
      if (error instanceof HarnessError) error.message += `\nUpload ${id} is safe; see its result on the page later.`;
      throw error;
    });
  if (json) printJson(view);
  else print(resultText(view));
  if (view.runs.some(({ verdict }) => verdict === 'judge-error'))
    throw new HarnessError('some runs could not be judged, so the total is provisional; staff can see which');
}

function resultText(view: SubmissionView): string {
  const table = textTable(
    [
      ['instance', 'left'],
      ['verdict', 'left'],
      [view.valueName, 'right'],
      ['time', 'right'],
      ['points', 'right'],
    ],
    view.runs.map((run) => [
      run.instance,
      english(verdictText(shownVerdict(run))),
      valueText(run.value),
      timeText(run.cpuMs),
      points(run.score ?? null),
    ]),
  );
  const reasons = [...new Set(view.runs.map(({ detail }) => detail).filter(Boolean))].map((reason) => {
    const [first, ...others] = view.runs.filter(({ detail }) => detail === reason);
    return inert(`${first.instance}${others.length > 0 ? ` and ${others.length} more` : ''}: ${reason}`);
  });
  const remarks = view.runs.flatMap((run) =>
    runRemarks(run).map((remark) => inert(`${run.instance}: ${english(remark)}`)),
  );
  const total =
    `Total: ${points(view.total)} of ${view.outOf}. ${english(countsMessage(view))} ${english(worseMessage(view))}`.trim();
  const ending = [total, view.exception, view.isRelative === false ? '' : english(message('upload.points-move'))].map(
    inert,
  );
  return [
    table,
    ...reasons,
    ...groupLines(view.groups ?? []).map(inert),
    ...remarks,
    ...view.notes.map(inert),
    inertLines(view.buildLog.trim()),
    ...ending,
  ]
    .filter(Boolean)
    .join('\n');
}
